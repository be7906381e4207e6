import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { isoDate } from '../dates.ts';
import { guarded, unguarded } from '../formula-guard.ts';
import { decodeText } from './decode.ts';
import { orderShownBy, readDate, readInstant } from './read-date.ts';
import { markShownBy, readNumber } from './read-number.ts';

const seeded = { seed: 7, numRuns: 300 };

it.each([
  ['1 234,50 €', '1234.5'],
  ['€1,234.50', '1234.5'],
  ["1'234.5", '1234.5'],
  ['(4.50)', '-4.5'],
  ['4,50-', '-4.5'],
  ['−4.5', '-4.5'],
  ['1.234.567', '1234567'],
  ['12,34,567.8', '1234567.8'],
  ['0,125', '0.125'],
  ['.5', '0.5'],
  ['12,-', '12'],
  ['1.5E+3', '1500'],
  ['EUR 7', '7'],
])('reads %s as %s', (text, value) => expect(readNumber(text, 'EUR')).toBe(value));

it.each(['1,234', '1.234', '$12', '12 kg', '1,23,4', '1-2', '5%', '--5', 'twelve'])(
  'does not guess at %s',
  (text) => {
    expect(() => readNumber(text, 'EUR')).toThrow(`"${text}"`);
  },
);

it('reads an amount as any locale writes it, or asks', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.nat(4),
      fc.constantFrom('en', 'fr', 'de', 'de-CH', 'nl', 'sv', 'en-IN'),
      (units, decimals, locale) => {
        const value = new Decimal(units).div(10 ** decimals).toFixed();
        const format = new Intl.NumberFormat(locale, { maximumFractionDigits: 6 });
        const mark = format.format(0.5)[1];
        expect(readNumber(format.format(value), 'EUR', mark)).toBe(value);
        expect([undefined, mark]).toContain(markShownBy(format.format(value)));
      },
    ),
    seeded,
  );
});

it('reads a date as any locale writes it, and never proves the wrong order', () => {
  const days = fc.date({ min: new Date('1971-01-01'), max: new Date('2060-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(
      days,
      fc.constantFrom('en-US', 'en-GB', 'fr', 'de', 'nl', 'es'),
      fc.constantFrom('short', 'medium', 'long', 'full'),
      (day, locale, dateStyle) => {
        const text = day.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' });
        const order = locale === 'en-US' ? 'MDY' : 'DMY';
        expect(readDate(text, order)).toBe(isoDate(day));
        expect([undefined, order]).toContain(orderShownBy(text));
      },
    ),
    seeded,
  );
});

it.each([
  ['2026-07-01 14:30', '2026-07-01T12:30:00.000Z'],
  ['2026-07-01T14:30:00.5Z', '2026-07-01T14:30:00.500Z'],
  ['7/13/2026 12:05 AM', '2026-07-12T22:05:00.000Z'],
  ['13 janv. 2026 14h30', '2026-01-13T13:30:00.000Z'],
  ['Tue, 13 Jan 2026 14:30:00 -0500', '2026-01-13T19:30:00.000Z'],
  ['46035.5', '2026-01-13T11:00:00.000Z'],
])('reads the time %s in Brussels', (text, instant) =>
  expect(readInstant(text, 'Europe/Brussels')).toBe(instant),
);

it.each([
  '03/04/2026',
  '2026-02-30',
  '13/13/2026',
  '2026-01-13 25:00',
  '2026-01-13 14:30 EST',
  'March 2026',
  '12',
])('refuses the time %s', (text) => {
  expect(() => readInstant(text, 'UTC')).toThrow(`"${text}"`);
});

it.each([
  ...['windows-1252', 'macintosh', 'cp850', 'utf-16le', 'utf-16be'].map((name) => [
    'name\nSociété Générale\nMüller & Söhne\nGarçon',
    name,
  ]),
  ['name\nŁódź Usługi\nDvořák a synové', 'windows-1250'],
  ['name\nРомашка и партнёры', 'windows-1251'],
])('decodes %j from %s', (text, encoding) =>
  expect(decodeText(iconv.encode(text, encoding)).text).toBe(text),
);

it('takes off exactly the guard that an export puts on', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(..."'=+-@a1") }),
      (text) => unguarded(guarded(text)) === text && !/^[=+\-@]/.test(guarded(text)),
    ),
    seeded,
  );
});
