import { formatMoney } from '../../components/format.ts';

const MAX_DECIMALS = 6;

export const FIGURES = { fontVariantNumeric: 'tabular-nums', whiteSpace: 'nowrap' } as const;

/** Shows every decimal that the API gave, even where the browser would round this currency further. */
export function formatAmount(amount: string, currency: string): string {
  return formatMoney(amount, currency, MAX_DECIMALS);
}

export function formatPercent(percentage: string): string {
  const options = { style: 'unit', unit: 'percent', maximumFractionDigits: MAX_DECIMALS } as const;
  return new Intl.NumberFormat(undefined, options).format(percentage as `${number}`);
}
