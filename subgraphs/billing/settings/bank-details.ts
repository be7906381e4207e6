import { isValidIBAN } from 'ibantools';
import { line } from '../../../platform/input/fields.ts';

const compact = line(60).overwrite((value) => value.replace(/[\s.-]/g, '').toUpperCase());

export const iban = compact.refine(
  (value) => isValidIBAN(value),
  'This is not a valid IBAN. Check it for a typing mistake.',
);

/** Country, check digits, business code, national number. The check (mod 97) skips the business code. */
function isCreditorId(value: string): boolean {
  if (!/^[A-Z]{2}\d{2}[A-Z0-9]{4,31}$/.test(value)) return false;
  const rearranged = value.slice(7) + value.slice(0, 4);
  return BigInt(rearranged.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))) % 97n === 1n;
}

export const sepaCreditorId = compact.refine(
  isCreditorId,
  'This is not a valid SEPA creditor identifier, like DE98ZZZ09999999999.',
);
