import { isValidBIC, isValidIBAN } from 'ibantools';
import { line } from '../../../platform/input/fields.ts';

const compact = line(60).overwrite((value) => value.replace(/[\s.-]/g, '').toUpperCase());

export const iban = compact.refine(
  (value) => isValidIBAN(value),
  'This is not a valid IBAN. Check it for a typing mistake.',
);

export const bic = compact.refine((value) => isValidBIC(value), 'This is not a valid BIC, like GEBABEBB.');

export const mandateReference = line(35).regex(
  /^(?!\/)(?!.*\/\/)[A-Za-z\d+?/:().,'-]+(?<!\/)$/,
  "A mandate reference has letters, digits and + ? - : ( ) . , ' only, with single slashes between them.",
);

/** The check of ISO 7064, in which A counts as 10. */
export function mod97(value: string): number {
  return Number(BigInt(value.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))) % 97n);
}

/** Country, check digits, business code, national number. The check (mod 97) skips the business code. */
function isCreditorId(value: string): boolean {
  if (!/^[A-Z]{2}\d{2}[A-Z0-9]{4,31}$/.test(value)) return false;
  return mod97(value.slice(7) + value.slice(0, 4)) === 1;
}

export const sepaCreditorId = compact.refine(
  isCreditorId,
  'This is not a valid SEPA creditor identifier, like DE98ZZZ09999999999.',
);
