import type { Transaction } from '../../../platform/context.ts';
import type { Invoice } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export const ledgerEntries = new Entity({
  model: 'LedgerEntry',
  table: 'billing.ledger_entries',
  permission: 'billing:read',
  label: (entry) => entry.kind,
  // An entry follows from a document, and the document is what the audit log records.
  isAudited: false,
});

export async function bookInvoice(tx: Transaction, invoice: Invoice): Promise<void> {
  await ledgerEntries.create(tx, {
    kind: 'INVOICE',
    invoiceId: invoice.id,
    customerId: invoice.customerId,
    billingAccountId: invoice.billingAccountId,
    currency: invoice.currency,
    amount: invoice.gross,
    bookedOn: invoice.issuedOn,
  });
}
