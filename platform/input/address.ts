import type { z } from 'zod';
import { Prisma } from '../database/generated/client.ts';
import { input } from './define.ts';
import { countryCode, line } from './fields.ts';

export const address = input('AddressInput', 'A postal address.', {
  street: line(200),
  postalCode: line(20),
  city: line(100),
  countryCode: countryCode.describe('ISO 3166-1 alpha-2, like BE.'),
});

export type Address = z.output<typeof address>;

/** For an optional JSON column, which Prisma empties with a value of its own. */
export const optionalAddress = address
  .nullable()
  .transform((value) => value ?? Prisma.DbNull)
  .optional();

/** Gives a JSON column back its type. Only validated addresses are written to one. */
export function storedAddress(column: Prisma.JsonValue): Address | null {
  return column as Address | null;
}
