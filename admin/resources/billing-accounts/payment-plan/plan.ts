import type { BillingAccountRecordFragment as Account } from '../../../api/generated/graphql.ts';

export type Plan = NonNullable<Account['paymentPlan']>;

/** What belongs to one bank account, and does not carry over to another. */
export const NO_MANDATE = { bic: null, mandateReference: null, signatureDate: null };

export function isAnotherIban(plan: Plan | null | undefined, typed: unknown): boolean {
  const iban = typeof typed === 'string' ? typed.replace(/\s/g, '').toUpperCase() : '';
  return Boolean(plan?.iban) && iban !== plan?.iban;
}
