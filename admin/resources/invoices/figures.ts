import type { InvoiceKind } from '../../api/generated/graphql.ts';
import { formatMoney } from '../../components/format.ts';
import { locale } from '../../components/locale.ts';

const MAX_DECIMALS = 6;

export const FIGURES = { fontVariantNumeric: 'tabular-nums', whiteSpace: 'nowrap' } as const;

/** Shows every decimal that the API gave, even where the browser would round this currency further. */
export function formatAmount(amount: string, currency: string): string {
  return formatMoney(amount, currency, MAX_DECIMALS);
}

export function formatPercent(percentage: string): string {
  const options = { style: 'unit', unit: 'percent', maximumFractionDigits: MAX_DECIMALS } as const;
  return new Intl.NumberFormat(locale, options).format(percentage as `${number}`);
}

/** On the text, so that no digit passes through a float. */
export function negated(amount: string): string {
  if (Number(amount) === 0) return amount;
  return amount.startsWith('-') ? amount.slice(1) : `-${amount}`;
}

/** A credit note's figures are positive as printed, and negative beside those of invoices. */
export const signedFor = (kind: InvoiceKind, amount: string): string =>
  kind === 'CREDIT_NOTE' ? negated(amount) : amount;

export const inGroupsOfFour = (code: string): string => code.replace(/.{4}(?=.)/g, '$&\u00a0');
