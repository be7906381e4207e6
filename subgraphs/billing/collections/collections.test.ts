import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays, isoDate } from '../../../platform/dates.ts';
import { MANDATE_MOVES } from '../mandates/mandate.ts';
import { REFUND_MOVES } from '../refunds/refund.ts';
import { ATTEMPT_MOVES } from './attempt.ts';
import { sepaText } from './sepa-text.ts';
import { earliestCollectionDay, easterOf, isTargetDay } from './target-days.ts';

it.each(['1981-04-19', '2000-04-23', '2008-03-23', '2027-03-28', '2038-04-25', '2049-04-18', '2076-04-19'])(
  'has Easter on %s',
  (day) => {
    expect(isoDate(easterOf(Number(day.slice(0, 4))))).toBe(day);
  },
);

it.each([
  ['2027-03-25', 1, '2027-03-30'],
  ['2026-12-24', 1, '2026-12-28'],
  ['2027-01-09', 1, '2027-01-12'],
  ['2026-12-18', 14, '2027-01-04'],
])('collects a file of %s with %i days of notice on %s', (today, notice, day) => {
  expect(isoDate(earliestCollectionDay(new Date(today), notice))).toBe(day);
});

it('always collects on a business day, after the notice and within a week of it', () => {
  fc.assert(
    fc.property(fc.nat(40_000), fc.integer({ min: 1, max: 60 }), (count, notice) => {
      const today = addDays(new Date(0), count);
      const day = earliestCollectionDay(today, notice);
      expect(isTargetDay(day) && day >= addDays(today, notice) && day <= addDays(today, notice + 7)).toBe(
        true,
      );
    }),
    { seed: 9 },
  );
});

it('writes any text in SEPA characters, within its length', () => {
  expect(sepaText('Çelik & Fils_BV, Straße', 70)).toBe('Celik + Fils BV, Strasse');
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 60 }), (text) => {
      expect(sepaText(text, 35)).toMatch(/^[A-Za-z\d/?:().,'+ -]{0,35}$/);
    }),
    { seed: 9 },
  );
});

it.each([MANDATE_MOVES, ATTEMPT_MOVES, REFUND_MOVES])('can reach every status from the first', (moves) => {
  const reached = new Set([Object.keys(moves)[0]]);
  for (const status of reached) for (const next of moves[status]) reached.add(next);
  expect(reached).toEqual(new Set(Object.keys(moves)));
});
