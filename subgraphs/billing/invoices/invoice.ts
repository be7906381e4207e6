import type { Invoice } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { loadOne } from '../../../platform/loader.ts';
import { toAmount } from '../money/money.ts';
import type { Totals, VatSubtotal } from '../money/totals.ts';

export const invoices = new Entity({
  model: 'Invoice',
  table: 'billing.invoices',
  permission: 'billing:read',
  label: (invoice) => invoice.number,
  search: ['number', 'reference'],
});

export const invoiceOfProforma = loadOne<Invoice>(
  (context, ids) => context.db.invoice.findMany({ where: { proformaId: { in: ids } } }),
  (invoice) => invoice.proformaId,
);

/** The totals as they were at issue. They are never worked out again. */
export function storedTotals({ net, vat, gross, vatBreakdown, currency }: Invoice): Totals {
  return {
    net: toAmount(net, currency),
    vat: toAmount(vat, currency),
    gross: toAmount(gross, currency),
    vatBreakdown: vatBreakdown as VatSubtotal[],
  };
}
