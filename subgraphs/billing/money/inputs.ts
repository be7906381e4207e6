import type { VatCategory } from '../../../platform/database/generated/client.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { decimal } from '../../../platform/input/fields.ts';
import { exact } from './money.ts';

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

export const amount = figure(12, 4).refine(isNotNegative, 'This cannot be negative.');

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
