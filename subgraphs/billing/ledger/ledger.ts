import { Decimal } from 'decimal.js';
import type { Transaction } from '../../../platform/context.ts';
import type { Invoice, Payment } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export const ledgerEntries = new Entity({
  model: 'LedgerEntry',
  table: 'billing.ledger_entries',
  permission: 'billing:read',
  label: (entry) => entry.kind,
  // An entry follows from a document, and the document is what the audit log records.
  isAudited: false,
});

/** What a document adds to the customer's debt. A credit note's totals are positive, as they are printed. */
function owedFor({ kind, gross }: Invoice): Decimal {
  return kind === 'CREDIT_NOTE' ? exact(gross).negated() : exact(gross);
}

export async function bookInvoice(tx: Transaction, invoice: Invoice): Promise<void> {
  const { id: invoiceId, kind, customerId, billingAccountId, currency, issuedOn } = invoice;
  const amount = owedFor(invoice).toFixed();
  await ledgerEntries.create(tx, {
    kind,
    invoiceId,
    customerId,
    billingAccountId,
    currency,
    amount,
    bookedOn: issuedOn,
  });
  await tx.db.invoiceBalance.createMany({ data: { invoiceId, billingAccountId, openAmount: amount } });
}

/** Books money that moved. `moved` is the whole payment, unless it is a refund of a part. */
export async function bookPayment(
  tx: Transaction,
  payment: Payment,
  kind: 'PAYMENT' | 'PAYMENT_REVERSAL' | 'REFUND' | 'REFUND_REVERSAL',
  bookedOn: Date,
  moved = payment.amount,
): Promise<void> {
  const { id: paymentId, customerId, billingAccountId, currency } = payment;
  const amount = kind === 'PAYMENT' || kind === 'REFUND_REVERSAL' ? moved.negated() : moved;
  await ledgerEntries.create(tx, {
    kind,
    paymentId,
    customerId,
    billingAccountId,
    currency,
    amount,
    bookedOn,
  });
}
