import { can } from '../../../platform/access/caller.ts';
import type { Context } from '../../../platform/context.ts';
import type { PaymentPlan } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { loadOne } from '../../../platform/loader.ts';

export const paymentPlans = new Entity({
  model: 'PaymentPlan',
  table: 'billing.payment_plans',
  permission: 'billing:read',
  label: (plan) => plan.mandateReference ?? 'Payment plan',
  search: ['mandateReference', 'customerReference', 'paymentEmail'],
  secrets: ['iban', 'bic'],
});

export const bankDetailsChanges = new Entity({
  model: 'BankDetailsChange',
  table: 'billing.bank_details_changes',
  permission: 'billing:read',
  label: () => 'Bank details',
  isAudited: false,
});

export const planOfAccount = loadOne<PaymentPlan>(
  (context, ids) => context.db.paymentPlan.findMany({ where: { billingAccountId: { in: ids } } }),
  (plan) => plan.billingAccountId,
);

export const BANK_FIELDS = ['iban', 'bic', 'mandateReference', 'signatureDate'] as const;

export type ChangedField = {
  field: (typeof BANK_FIELDS)[number];
  before: string | null;
  after: string | null;
};

export const maskIban = (iban: string): string =>
  `${iban.slice(0, 2)}${'*'.repeat(iban.length - 6)}${iban.slice(-4)}`;

/** Only those who invoice see whole bank details. The rest see enough to confirm an account with a customer. */
export function shownTo(
  { caller }: Context,
  field: ChangedField['field'],
  value: string | null,
): string | null {
  if (value === null || can(caller, 'billing:write')) return value;
  if (field === 'iban') return maskIban(value);
  return field === 'bic' ? '*'.repeat(value.length) : value;
}
