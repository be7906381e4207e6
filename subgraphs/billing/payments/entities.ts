import { Decimal } from 'decimal.js';
import type { Context } from '../../../platform/context.ts';
import type { Allocation, InvoiceBalance } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { loadOne } from '../../../platform/loader.ts';
import { toAmount } from '../money/money.ts';

export const payments = new Entity({
  model: 'Payment',
  table: 'billing.payments',
  permission: 'billing:read',
  label: ({ amount, currency }) => `${toAmount(amount, currency)} ${currency}`,
  search: ['reference', 'note'],
});

export const allocations = new Entity({
  model: 'Allocation',
  table: 'billing.allocations',
  permission: 'billing:read',
  label: ({ amount }) => amount.toFixed(),
});

const balanceOfInvoice = loadOne<InvoiceBalance>(
  (context, ids) => context.db.invoiceBalance.findMany({ where: { invoiceId: { in: ids } } }),
  (balance) => balance.invoiceId,
);

/** Positive while the customer owes on the document, and negative while it holds credit that is not used. */
export async function openAmountOf(context: Context, invoiceId: string): Promise<Decimal> {
  return exact((await balanceOfInvoice(context, invoiceId))?.openAmount ?? '0');
}

export const reversalOfAllocation = loadOne<Allocation>(
  (context, ids) => context.db.allocation.findMany({ where: { reversesId: { in: ids } } }),
  (reversal) => reversal.reversesId,
);
