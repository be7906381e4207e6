import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isoDate } from '../../../platform/dates.ts';
import { splitEvenly } from './split.ts';

const rhythms = fc.record({
  count: fc.integer({ min: 1, max: 60 }),
  every: fc.integer({ min: 1, max: 12 }),
  interval: fc.constantFrom('WEEK', 'MONTH'),
  firstDueOn: fc.integer({ min: 20_000, max: 30_000 }).map((days) => new Date(days * 86_400_000)),
});

it('gives parts that add up exactly, largest first, and differ by one minor unit at most', () => {
  const currencies = fc.constantFrom(['EUR', 2], ['JPY', 0], ['KWD', 3]);
  fc.assert(
    fc.property(fc.bigInt(60n, 10n ** 15n), currencies, rhythms, (units, [currency, decimals], rhythm) => {
      const parts = splitEvenly(`${units}e-${decimals}`, currency, rhythm).map(({ amount }) =>
        BigInt(amount.replace('.', '')),
      );

      expect(parts).toHaveLength(rhythm.count);
      expect(parts.reduce((total, part) => total + part)).toBe(units);
      expect([0n, 1n]).toContain(parts[0] - parts.at(-1));
      expect(parts).toEqual(parts.toSorted((a, b) => Number(b - a)));
    }),
    { seed: 9 },
  );
});

it('keeps the day of the month, or takes the last day of a shorter one', () => {
  const monthOf = (day) => day.getUTCFullYear() * 12 + day.getUTCMonth();
  fc.assert(
    fc.property(rhythms, (rhythm) => {
      const { firstDueOn: first, every } = rhythm;
      for (const [index, { dueOn }] of splitEvenly('100', 'EUR', {
        ...rhythm,
        interval: 'MONTH',
      }).entries()) {
        const isLast = new Date(dueOn.getTime() + 86_400_000).getUTCDate() === 1;
        expect(monthOf(dueOn) - monthOf(first)).toBe(index * every);
        expect(
          dueOn.getUTCDate() === first.getUTCDate() || (isLast && dueOn.getUTCDate() < first.getUTCDate()),
        ).toBe(true);
      }
    }),
    { seed: 9 },
  );
});

it.each([
  ['MONTH', 1, ['2032-01-31', '2032-02-29', '2032-03-31']],
  ['WEEK', 2, ['2032-01-31', '2032-02-14', '2032-02-28']],
])('counts each %s from the first day', (interval, every, days) => {
  const parts = splitEvenly('100', 'EUR', { count: 3, interval, every, firstDueOn: new Date(days[0]) });
  expect(parts.map(({ dueOn }) => isoDate(dueOn))).toEqual(days);
  expect(parts.map(({ amount }) => amount)).toEqual(['33.34', '33.33', '33.33']);
});
