import { Decimal } from 'decimal.js';

/** Wide enough that no product of stored values loses a digit before it is rounded on purpose. */
export const Exact = Decimal.clone({ precision: 80 });

/** A decimal string, or the value of a decimal column. */
export type Figure = string | { toFixed(): string };

export function exact(figure: Figure): Decimal {
  return new Exact(typeof figure === 'string' ? figure : figure.toFixed());
}
