import type { VatCategory } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { invalidField } from '../../../platform/errors.ts';

export interface Vat {
  vatRate: string;
  vatCategory: VatCategory;
}

/** The VAT of a line that says nothing about it. */
export function vatAt(vatRate: string): Vat {
  return { vatRate, vatCategory: exact(vatRate).isZero() ? 'ZERO' : 'STANDARD' };
}

/**
 * Completes a rate or a category that was given alone. STANDARD has a rate above 0, and every other
 * category has 0. `current` is what the line has now, if it exists.
 */
export function settleVat(given: Partial<Vat>, defaultRate: string, current = vatAt(defaultRate)): Vat {
  const { vatRate, vatCategory } = given;
  if (vatCategory === undefined) {
    return vatRate === undefined || exact(vatRate).eq(current.vatRate) ? current : vatAt(vatRate);
  }

  if (vatCategory !== 'STANDARD') {
    if (vatRate === undefined || exact(vatRate).isZero()) return { vatCategory, vatRate: '0' };
    throw invalidField('vatRate', 'Only the standard VAT category has a rate above 0.');
  }

  const rate = vatRate ?? (current.vatCategory === 'STANDARD' ? current.vatRate : defaultRate);
  if (exact(rate).isZero()) {
    throw invalidField('vatRate', 'The standard VAT category needs a rate above 0.');
  }
  return { vatCategory, vatRate: rate };
}
