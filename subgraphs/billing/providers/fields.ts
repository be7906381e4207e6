import { invalidField } from '../../../platform/errors.ts';
import { line } from '../../../platform/input/fields.ts';

/** It goes into a header or a signature, so it has only what can be typed. */
export const credential = line(500).regex(/^[!-~]+$/, 'Give it without spaces, as the provider shows it.');

export function requireEuros(currency: string): void {
  if (currency !== 'EUR')
    throw invalidField('currency', `This can be collected only in euros, and the account is in ${currency}.`);
}
