import { z } from 'zod';
import { startOfDay } from '../../../../platform/dates.ts';
import { exact, type Figure } from '../../../../platform/decimal.ts';
import type { Address } from '../../../../platform/input/address.ts';
import { sepaText } from '../../collections/sepa-text.ts';
import type { Payer } from '../adapter.ts';
import { storable } from '../provider-error.ts';
import type { Form } from './api.ts';

// How values are written for Twikey, and read from it.

const MESSAGE_LENGTH = 140;

export const eurosOf = (amount: Figure): string => exact(amount).toFixed(2);

export const bankMessage = (words: string): string => sepaText(words, MESSAGE_LENGTH);

export const euros = z.number().transform((value) => eurosOf(String(value)));

/** Text that may be missing or empty. */
export const words = z
  .string()
  .nullish()
  .transform((value) => (value ? storable(value) : null));

export const moment = z
  .string()
  .nullish()
  .transform((value) => (value && !Number.isNaN(Date.parse(value)) ? new Date(value) : null));

/** Twikey gives a day now as a date and now as an instant. */
export const day = moment.transform((value) => value && startOfDay(value));

/** Its manual gives states in both cases. */
export const stateName = z.string().transform((value) => value.toUpperCase());

export const firstOf = <Item>(item: z.ZodType<Item>) =>
  z
    .array(item)
    .min(1)
    .transform((items) => items[0] as Item);

const LANGUAGES = ['en', 'fr', 'nl', 'de', 'pt', 'es', 'it'];
const EMAIL_LENGTH = 70;

/** Twikey takes all four, or none. */
export function addressFields(address: Address | null | undefined): Form {
  if (!address?.street || !address.postalCode || !address.city) return {};
  const { street, postalCode, city, countryCode } = address;
  return { address: street.slice(0, 70), zip: postalCode, city: city.slice(0, 50), country: countryCode };
}

/** A billing account's id is its customer number at Twikey. */
export function customerFields({ billingAccount, customer, address, email }: Payer): Form {
  return {
    customerNumber: billingAccount.id,
    companyName: customer.name.slice(0, 140),
    email: email && email.length <= EMAIL_LENGTH ? email : undefined,
    l: LANGUAGES.find((each) => each === customer.language?.split('-')[0]),
    ...addressFields(address),
  };
}
