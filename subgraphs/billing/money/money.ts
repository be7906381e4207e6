import { Decimal } from 'decimal.js';
import { Exact, exact, type Figure } from '../../../platform/decimal.ts';

export function sum(figures: Figure[]): Decimal {
  return figures.reduce<Decimal>((total, figure) => total.plus(exact(figure)), new Exact(0));
}

// From ISO 4217. `Intl` knows how amounts are displayed, which differs and changes between runtimes.
const CURRENCIES_BY_DECIMALS = {
  0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  3: 'BHD IQD JOD KWD LYD OMR TND',
  4: 'CLF UYW',
};

const DECIMALS = new Map(
  Object.entries(CURRENCIES_BY_DECIMALS).flatMap(([decimals, codes]) =>
    codes.split(' ').map((code) => [code, Number(decimals)] as const),
  ),
);

/** How many decimals the currency's minor unit has. */
export function decimalsOf(currency: string): number {
  return DECIMALS.get(currency) ?? 2;
}

/** The only place where money is rounded: to the minor unit, halves away from zero. */
export function toAmount(figure: Figure, currency: string): string {
  const decimals = decimalsOf(currency);
  return exact(figure).toDecimalPlaces(decimals, Decimal.ROUND_HALF_UP).toFixed(decimals);
}

/** A unit price keeps all its decimals, and has at least those of its currency. */
export function toPrice(figure: Figure, currency: string): string {
  const price = exact(figure);
  return price.toFixed(Math.max(price.decimalPlaces(), decimalsOf(currency)));
}
