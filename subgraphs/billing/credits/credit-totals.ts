import { exact } from '../../../platform/decimal.ts';
import { sum, toAmount } from '../money/money.ts';
import {
  addUp,
  isSameVat,
  totalsOf,
  vatOn,
  type PricedLine,
  type Totals,
  type VatSubtotal,
} from '../money/totals.ts';

/**
 * The totals of a credit note, given the subtotals of the invoice's earlier ones. Its VAT is what it adds to
 * the rounded VAT of all credits together. So rounding cannot pile up, and the last credit closes to the cent.
 */
export function creditTotalsOf(lines: PricedLine[], earlier: VatSubtotal[], currency: string): Totals {
  const subtotals = totalsOf(lines, currency).vatBreakdown.map((subtotal) => {
    const before = earlier.filter((other) => isSameVat(other, subtotal));
    const together = vatOn(sum([subtotal.net, ...before.map(({ net }) => net)]), subtotal.vatRate, currency);
    return { ...subtotal, vat: toAmount(exact(together).minus(sum(before.map(({ vat }) => vat))), currency) };
  });
  return addUp(subtotals, currency);
}
