import { Decimal } from 'decimal.js';
import { exact, type Figure } from '../../../platform/decimal.ts';
import { sum, toAmount, toPrice } from './money.ts';
import { isSameVat, lineNet, vatOn, type PricedLine, type VatSubtotal } from './totals.ts';

const UNIT_PRICE_DECIMALS = 6;

export interface Amounts {
  net: string;
  vat: string;
  gross: string;
}

/** The price of `baseQuantity` units with its VAT, to six decimals. It informs; no total is built from it. */
function unitAmounts(price: Decimal, vatRate: Figure, currency: string): Amounts {
  const rounded = (value: Decimal) => toPrice(value.toDecimalPlaces(UNIT_PRICE_DECIMALS), currency);
  const [net, vat] = [rounded(price), rounded(price.times(exact(vatRate)).dividedBy(100))];
  return { net, vat, gross: toPrice(sum([net, vat]), currency) };
}

export function unitBeforeDiscount(line: PricedLine, currency: string): Amounts {
  return unitAmounts(exact(line.unitPrice), line.vatRate, currency);
}

/** A discount on the whole line is spread over its units. */
export function unitAfterDiscount(line: PricedLine, currency: string): Amounts {
  const units = exact(line.quantity).dividedBy(exact(line.baseQuantity));
  const spread = units.isZero() ? units : exact(line.discountAmount).dividedBy(units);
  const price = exact(line.unitPrice)
    .times(exact('100').minus(exact(line.discountPercent)))
    .dividedBy(100);
  return unitAmounts(price.minus(spread), line.vatRate, currency);
}

/**
 * Shares out each VAT subtotal over its lines, so that they add up to it exactly: a line gets what it adds to
 * the rounded VAT of the lines so far, and the last one whatever is left.
 */
export function lineAmounts(lines: PricedLine[], subtotals: VatSubtotal[], currency: string): Amounts[] {
  const amounts = new Map<PricedLine, Amounts>();
  for (const subtotal of subtotals) {
    const group = lines.filter((line) => isSameVat(line, subtotal));
    let [netSoFar, vatSoFar] = [exact('0'), '0'];
    for (const line of group) {
      const net = lineNet(line, currency);
      netSoFar = netSoFar.plus(net);
      const upToHere = line === group.at(-1) ? subtotal.vat : vatOn(netSoFar, subtotal.vatRate, currency);
      const vat = toAmount(exact(upToHere).minus(vatSoFar), currency);
      amounts.set(line, { net, vat, gross: toAmount(sum([net, vat]), currency) });
      vatSoFar = upToHere;
    }
  }
  return lines.flatMap((line) => amounts.get(line) ?? []);
}
