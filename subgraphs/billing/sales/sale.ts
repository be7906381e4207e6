import type { Context, Transaction } from '../../../platform/context.ts';
import type { Invoice, ProformaLine, Sale } from '../../../platform/database/generated/client.ts';
import { exact, type Figure } from '../../../platform/decimal.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { loadMany } from '../../../platform/loader.ts';
import { items } from '../catalogue/entities.ts';
import { lineNet, type PricedLine } from '../money/totals.ts';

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

export const creditsOfSale = loadMany<Sale>(
  (context, ids) =>
    context.db.sale.findMany({ where: { creditedSaleId: { in: ids } }, orderBy: { id: 'asc' } }),
  (credit) => credit.creditedSaleId,
);

/** What a sale keeps of its line, and a credit of its sale. */
const KEPT = [
  'description',
  'label',
  'quantity',
  'unitPrice',
  'baseQuantity',
  'buyingPrice',
  'discountPercent',
  'discountAmount',
  'vatRate',
  'vatCategory',
  'exemptionReason',
  'itemId',
  'type',
  'lineKey',
  'meter',
  'periodStart',
  'periodEnd',
  'ticketId',
  'contractId',
] as const;

type Kept = Pick<Sale, (typeof KEPT)[number]>;

export type NewSale = Omit<Kept, keyof PricedLine> &
  PricedLine &
  Pick<Sale, 'familyId'> & { creditedSaleId?: string };

export const keptOf = (line: Kept): Kept =>
  Object.fromEntries(KEPT.map((column) => [column, line[column]])) as Kept;

export function salesOfLines(context: Context, lines: ProformaLine[]): Promise<NewSale[]> {
  return Promise.all(
    lines.map(async (line) => ({
      ...keptOf(line),
      familyId: (await items.load(context, line.itemId))?.familyId ?? null,
    })),
  );
}

/** Freezes the lines. They are part of the invoice, whose audit entry and event stand for them. */
export async function recordSales(tx: Transaction, invoice: Invoice, lines: NewSale[]): Promise<void> {
  const plain = (figure: Figure) => exact(figure).toFixed();
  await tx.db.sale.createMany({
    data: lines.map((line, index) => ({
      ...line,
      invoiceId: invoice.id,
      position: index + 1,
      quantity: plain(line.quantity),
      unitPrice: plain(line.unitPrice),
      baseQuantity: plain(line.baseQuantity),
      discountPercent: plain(line.discountPercent),
      discountAmount: plain(line.discountAmount),
      vatRate: plain(line.vatRate),
      net: lineNet(line, invoice.currency),
    })),
  });
}
