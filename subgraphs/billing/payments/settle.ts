import { Decimal } from 'decimal.js';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Invoice } from '../../../platform/database/generated/client.ts';
import { exact, Exact } from '../../../platform/decimal.ts';
import { allocateWhatFits, type Source } from './allocate.ts';

// The allocations that Ledgerdesk makes by itself. The caller holds the lock on the billing account.

/** Pays the account's open invoices from a source, earliest due first. */
export async function payOldestFirst(
  tx: Transaction,
  billingAccountId: string,
  source: Source,
): Promise<void> {
  const open = await tx.db.invoice.findMany({
    where: { billingAccountId, balance: { openAmount: { gt: 0 } } },
    orderBy: [{ dueOn: 'asc' }, { id: 'asc' }],
    select: { id: true },
  });
  for (const { id } of open) if (!(await allocateWhatFits(tx, source, id))) return;
}

/** What `applyCredit` would pay of a new invoice with this total. */
export async function creditAvailableFor(
  { db }: Context,
  billingAccountId: string,
  gross: string,
): Promise<Decimal> {
  const credits = await db.invoiceBalance.aggregate({
    where: { billingAccountId, openAmount: { lt: 0 } },
    _sum: { openAmount: true },
  });
  const paid = await db.payment.aggregate({
    where: { billingAccountId, unallocatedAmount: { gt: 0 } },
    _sum: { unallocatedAmount: true },
  });
  const unused = exact(paid._sum.unallocatedAmount ?? '0').minus(exact(credits._sum.openAmount ?? '0'));
  return unused.clamp(0, Exact.max(gross, 0));
}

/** Pays a new invoice from the credit notes, and then the payments, that the account has not used yet. */
export async function applyCredit(tx: Transaction, { id, billingAccountId }: Invoice): Promise<void> {
  const orderBy = { id: 'asc' } as const;
  const credits = await tx.db.invoiceBalance.findMany({
    where: { billingAccountId, openAmount: { lt: 0 } },
    orderBy,
  });
  const paid = await tx.db.payment.findMany({
    where: { billingAccountId, unallocatedAmount: { gt: 0 } },
    orderBy,
  });
  const sources = [
    ...credits.map(({ invoiceId }) => ({ creditId: invoiceId })),
    ...paid.map((payment) => ({ paymentId: payment.id })),
  ];
  for (const source of sources) if (!(await allocateWhatFits(tx, source, id))) return;
}

/** Sets an invoice and its credit notes against each other. One that takes back a deduction is itself a debt. */
export async function offsetCreditNotes(tx: Transaction, invoice: Invoice): Promise<void> {
  const family = await tx.db.invoiceBalance.findMany({
    where: {
      openAmount: { not: 0 },
      invoice: { OR: [{ id: invoice.id }, { creditedInvoiceId: invoice.id }] },
    },
    orderBy: { id: 'asc' },
  });
  for (const credit of family.filter(({ openAmount }) => openAmount.lt(0)))
    for (const debt of family.filter(({ openAmount }) => openAmount.gt(0)))
      await allocateWhatFits(tx, { creditId: credit.invoiceId }, debt.invoiceId);
}
