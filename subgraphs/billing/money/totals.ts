import type { VatCategory } from '../../../platform/database/generated/client.ts';
import { exact, type Figure } from '../../../platform/decimal.ts';
import { sum, toAmount } from './money.ts';

// The arithmetic of EN 16931, the European standard for invoices.

export interface PricedLine {
  quantity: Figure;
  unitPrice: Figure;
  baseQuantity: Figure;
  discountPercent: Figure;
  discountAmount: Figure;
  vatRate: Figure;
  vatCategory: VatCategory;
}

export type VatSubtotal = { vatCategory: VatCategory; vatRate: string; net: string; vat: string };

export interface Totals {
  net: string;
  vat: string;
  gross: string;
  vatBreakdown: VatSubtotal[];
}

/** A line is rounded once, as a whole: a discounted unit price is never rounded on the way. */
export function lineNet(line: PricedLine, currency: string): string {
  const discounted = exact(line.quantity)
    .times(exact(line.unitPrice))
    .times(exact('100').minus(exact(line.discountPercent)))
    .dividedBy(exact(line.baseQuantity).times(100));
  return toAmount(exact(toAmount(discounted, currency)).minus(exact(line.discountAmount)), currency);
}

export function vatOn(net: Figure, vatRate: Figure, currency: string): string {
  return toAmount(exact(net).times(exact(vatRate)).dividedBy(100), currency);
}

type Taxed = Pick<PricedLine, 'vatCategory' | 'vatRate'>;

export const isSameVat = (a: Taxed, b: Taxed): boolean =>
  a.vatCategory === b.vatCategory && exact(a.vatRate).eq(exact(b.vatRate));

/** VAT is rounded once for each category and rate, on the sum of its lines. The highest rate comes first. */
function vatBreakdownOf(lines: PricedLine[], currency: string): VatSubtotal[] {
  const groups = new Map<string, { vatCategory: VatCategory; vatRate: string; nets: string[] }>();
  for (const line of lines) {
    const vatRate = exact(line.vatRate).toFixed();
    const key = `${line.vatCategory} ${vatRate}`;
    const group = groups.get(key) ?? { vatCategory: line.vatCategory, vatRate, nets: [] };
    group.nets.push(lineNet(line, currency));
    groups.set(key, group);
  }

  return [...groups.values()]
    .sort((a, b) => exact(b.vatRate).comparedTo(a.vatRate) || a.vatCategory.localeCompare(b.vatCategory))
    .map(({ vatCategory, vatRate, nets }) => {
      const net = sum(nets);
      return { vatCategory, vatRate, net: toAmount(net, currency), vat: vatOn(net, vatRate, currency) };
    });
}

export function totalsOf(lines: PricedLine[], currency: string): Totals {
  return addUp(vatBreakdownOf(lines, currency), currency);
}

export function addUp(vatBreakdown: VatSubtotal[], currency: string): Totals {
  const net = toAmount(sum(vatBreakdown.map((subtotal) => subtotal.net)), currency);
  const vat = toAmount(sum(vatBreakdown.map((subtotal) => subtotal.vat)), currency);
  return { net, vat, gross: toAmount(sum([net, vat]), currency), vatBreakdown };
}
