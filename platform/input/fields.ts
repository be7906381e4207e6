import { domainToASCII } from 'node:url';
import { NIL, validate as isUuid } from 'uuid';
import { z } from 'zod';
import { named } from './define.ts';

const isStorable = (value: string) => !/[\0\p{Surrogate}]/u.test(value);

/** Trimmed text that may be empty and may span lines. */
export const text = (maxLength: number) =>
  z.string().trim().max(maxLength).refine(isStorable, 'This contains a character that cannot be stored.');

/** One line that is not empty. */
export const line = (maxLength: number) =>
  text(maxLength)
    .overwrite((value) => value.replace(/[\r\n\t]+/g, ' '))
    .min(1);

/** A field that can be empty. Forms send an empty string for that, which counts as null. */
export const blankable = <Output>(schema: z.ZodType<Output>) =>
  z
    .preprocess(
      (value) => (typeof value === 'string' && value.trim() === '' ? null : value),
      schema.nullable(),
    )
    .optional();

/** Text that is no UUID becomes one that no row has, so it is "not found" like any other unknown id. */
export const id = named(
  z.string().transform((value) => (isUuid(value) ? value.toLowerCase() : NIL)),
  { kind: 'scalar', name: 'ID' },
);

/** A list of ids with no repeats. */
export const idList = (maxLength: number) =>
  z
    .array(id)
    .max(maxLength)
    .transform((ids) => [...new Set(ids)]);

export const idempotencyKey = line(200)
  .optional()
  .describe(
    'Any unique text. Repeating a request with the same key returns the first result and creates nothing.',
  );

export const email = line(254)
  .toLowerCase()
  .regex(/^[^\s@<>()",;:\\]+@[^\s@<>()",;:\\.]+(\.[^\s@<>()",;:\\.]+)+$/, 'This is not a mail address.');

export const domainName = line(253)
  .overwrite((value) => domainToASCII(value.replace(/^@/, '')) || value)
  .regex(/^([a-z0-9][a-z0-9-]*\.)+[a-z0-9-]{2,}$/, 'Give a domain name, like example.com.');

export const color = z
  .string()
  .regex(/^#[0-9a-f]{6}$/i, 'Give a colour like #1a7f64.')
  .toLowerCase();

/** Keeps the form that `canonical` gives, and refuses what it throws on or has no form for. */
const canonicalized = (canonical: (value: string) => string | undefined, message: string) =>
  line(100).transform((value, context) => {
    try {
      const result = canonical(value);
      if (result) return result;
    } catch {
      // Reported below.
    }
    context.addIssue(message);
    return z.NEVER;
  });

const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
const currencies = new Set(Intl.supportedValuesOf('currency'));

export const language = canonicalized((value) => {
  const locale = new Intl.Locale(value.replace('_', '-'));
  return languageNames.of(locale.language) && locale.baseName;
}, 'Give a language code, like en or fr-BE.');

export const timeZone = canonicalized((value) => {
  const known = new Intl.DateTimeFormat('en', { timeZone: value }).resolvedOptions().timeZone;
  // The runtime answers with old names (Asia/Calcutta for Asia/Kolkata), so only its letter case is taken.
  return known.toLowerCase() === value.toLowerCase() ? known : value;
}, 'Give an IANA time zone, like Europe/Brussels.');

export const currency = canonicalized(
  (value) => (currencies.has(value.toUpperCase()) ? value.toUpperCase() : undefined),
  'Give an ISO 4217 currency code, like EUR.',
);

export const countryCode = canonicalized((value) => {
  const { region } = new Intl.Locale(`und-${value}`);
  return /^[a-z]{2}$/i.test(value) && region && region !== 'ZZ' && regionNames.of(region)
    ? region
    : undefined;
}, 'Give a two-letter country code, like BE.');

export const vatNumber = line(40)
  .overwrite((value) => value.replace(/[\s.-]/g, '').toUpperCase())
  .regex(/^[A-Z0-9+*&]{4,20}$/, 'Give a VAT number, like BE0123456749.');

export const instant = named(
  z.iso
    .datetime({ offset: true, error: 'Give an RFC 3339 instant, like 2030-01-31T09:00:00Z.' })
    .transform((value) => new Date(value)),
  { kind: 'scalar', name: 'DateTime' },
);

/** A calendar date, as midnight UTC, which is how Prisma reads and writes a `date` column. */
export const date = named(
  z.iso.date('Give a date, like 2030-01-31.').transform((value) => new Date(value)),
  { kind: 'scalar', name: 'Date' },
);

/** A decimal number, kept as text. Whole JSON numbers are exact and so are taken too; fractions are not. */
export function decimal({ digits, decimals }: { digits: number; decimals: number }) {
  const expected = 'Give a decimal number as a string, like "12.50".';
  const schema = z.preprocess(
    (value) => (Number.isSafeInteger(value) ? String(value) : value),
    z
      .string({ error: ({ input }) => (input === null ? undefined : expected) })
      .regex(/^-?\d+(\.\d+)?$/, { error: expected, abort: true })
      .regex(new RegExp(`^-?\\d{1,${digits}}(\\.|$)`), `At most ${digits} digits before the point.`)
      .regex(new RegExp(`^[^.]*(\\.\\d{0,${decimals}}0*)?$`), `At most ${decimals} decimals.`),
  );
  return named(schema, { kind: 'scalar', name: 'Decimal' });
}

export const json = named(z.unknown(), { kind: 'scalar', name: 'JSON' });

/** JSON in a URL's query. */
export const jsonParameter = z.string().transform((value, context): unknown => {
  try {
    return JSON.parse(value);
  } catch {
    context.addIssue('This is not JSON.');
    return z.NEVER;
  }
});
