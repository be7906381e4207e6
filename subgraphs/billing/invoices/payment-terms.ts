import type { Context } from '../../../platform/context.ts';
import type {
  BillingSettings,
  Invoice,
  PaymentMethodKind,
  PaymentPlan,
} from '../../../platform/database/generated/client.ts';
import { paymentMethods } from '../payment-methods/payment-method.ts';
import { maskIban } from '../payment-plans/payment-plan.ts';
import { mod97 } from '../settings/bank-details.ts';

/** How an invoice is to be paid, as it was at issue. Everyone can read an invoice, so the IBAN is masked. */
export type PaymentTerms = {
  method: PaymentMethodKind;
  mandateReference: string | null;
  debtorIban: string | null;
  creditorId: string | null;
};

export const BY_TRANSFER: PaymentTerms = {
  method: 'BANK_TRANSFER',
  mandateReference: null,
  debtorIban: null,
  creditorId: null,
};

/** A direct debit is announced only where a signed mandate allows it. Until then, the customer transfers. */
export async function paymentTermsOf(
  context: Context,
  plan: PaymentPlan | null,
  settings: BillingSettings,
): Promise<PaymentTerms> {
  const method = (await paymentMethods.load(context, plan?.paymentMethodId))?.kind ?? 'BANK_TRANSFER';
  if (method !== 'SEPA_DIRECT_DEBIT') return { ...BY_TRANSFER, method };
  if (!plan?.iban || !plan.signatureDate) return BY_TRANSFER;
  return {
    method,
    mandateReference: plan.mandateReference,
    debtorIban: maskIban(plan.iban),
    creditorId: settings.sepaCreditorId,
  };
}

export const storedPaymentTerms = ({ paymentTerms }: Invoice): PaymentTerms =>
  (paymentTerms as PaymentTerms | null) ?? BY_TRANSFER;

/** The invoice's number as an ISO 11649 creditor reference, which banks carry unchanged: `RF93INV000042`. */
export function paymentReferenceOf({ number }: Pick<Invoice, 'number'>): string {
  const reference = number.replace(/[^A-Z\d]/g, '');
  return `RF${String(98 - mod97(`${reference}RF00`)).padStart(2, '0')}${reference}`;
}
