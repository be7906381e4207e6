import type { Transaction } from '../../../platform/context.ts';
import type { Invoice, ProformaLine, Sale } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { loadMany } from '../../../platform/loader.ts';
import { lineNet } from '../money/totals.ts';

export const sales = new Entity({
  model: 'Sale',
  table: 'billing.sales',
  permission: 'billing:read',
  label: (sale) => sale.description,
});

export const salesOfInvoice = loadMany<Sale>(
  (context, ids) =>
    context.db.sale.findMany({ where: { invoiceId: { in: ids } }, orderBy: { position: 'asc' } }),
  (sale) => sale.invoiceId,
);

/** Freezes the lines. They are part of the invoice, whose audit entry and event stand for them. */
export async function recordSales(tx: Transaction, invoice: Invoice, lines: ProformaLine[]): Promise<void> {
  await tx.db.sale.createMany({
    data: lines.map((line, index) => ({
      invoiceId: invoice.id,
      position: index + 1,
      description: line.description,
      quantity: line.quantity,
      unitPrice: line.unitPrice,
      baseQuantity: line.baseQuantity,
      discountPercent: line.discountPercent,
      discountAmount: line.discountAmount,
      vatRate: line.vatRate,
      vatCategory: line.vatCategory,
      net: lineNet(line, invoice.currency),
    })),
  });
}
