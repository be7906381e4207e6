import type { SaleType, VatCategory } from '../../../platform/database/generated/client.ts';
import { exact, type Figure } from '../../../platform/decimal.ts';
import { invalidField } from '../../../platform/errors.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { blankable, decimal, line } from '../../../platform/input/fields.ts';
import { decimalsOf } from './money.ts';

/** `1.50` becomes `1.5`, as a column gives it back, so that saving the same value is no change. */
const figure = (digits: number, decimals: number) =>
  decimal({ digits, decimals }).transform((value) => exact(value).toFixed());

const isNotNegative = (value: string) => exact(value).gte(0);

export const quantity = figure(12, 6);

export const baseQuantity = quantity.refine((value) => exact(value).gt(0), 'This must be more than 0.');

export const unitPrice = figure(12, 6).refine(
  isNotNegative,
  'A price cannot be negative. To deduct something, make its quantity negative.',
);

export const signedAmount = figure(12, 4);

export const amount = signedAmount.refine(isNotNegative, 'This cannot be negative.');

export const positiveAmount = signedAmount.refine((value) => exact(value).gt(0), 'This must be more than 0.');

export const percentage = figure(12, 6).refine(
  (value) => isNotNegative(value) && exact(value).lte(100),
  'Give a percentage from 0 to 100.',
);

export const vatCategory = enumeration<VatCategory>('VatCategory', 'How VAT applies to a line.', {
  STANDARD: 'Taxed at a rate above 0, reduced rates included.',
  ZERO: 'Taxed at 0%.',
  EXEMPT: 'Exempt from VAT.',
  REVERSE_CHARGE: 'The buyer accounts for the VAT.',
  INTRA_COMMUNITY: 'Goods supplied to a business in another EU member state.',
  EXPORT: 'Exported from the EU.',
  OUT_OF_SCOPE: 'Not subject to VAT.',
});

export const saleType = enumeration<SaleType>('SaleType', 'What kind of thing a line bills.', {
  INITIAL: 'Something sold once.',
  RECURRING: 'One period of a recurring charge.',
  CONSUMPTION: 'What was used: usage records, time or points.',
});

export const exemptionReason = blankable(line(500)).describe(
  'The legal ground for charging no VAT. It is printed in place of the standard words.',
);

/** An amount has no more decimals than its currency. It is refused rather than rounded. */
export function checkMinorUnit(value: Figure, currency: string, path: string): void {
  const decimals = decimalsOf(currency);
  if (exact(value).decimalPlaces() > decimals)
    throw invalidField(path, `An amount in ${currency} has ${decimals || 'no'} decimals.`);
}
