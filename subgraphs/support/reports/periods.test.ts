import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DAY, HOUR } from '../../../platform/clock.ts';
import { addDays } from '../../../platform/dates.ts';
import { startOf, startsWithin } from '../../../platform/periods.ts';
import { lastPeriodDue } from './periods.ts';

const days = fc.nat(30_000).map((count) => new Date(count * DAY));

it('lists the interval of every day in a period, once and in order', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('DAY', 'WEEK', 'MONTH', 'YEAR'),
      days,
      fc.nat(800),
      (interval, from, length) => {
        const ofEachDay = Array.from(
          { length: length + 1 },
          (_, index) => +startOf(interval, addDays(from, index)),
        );
        const starts = [...startsWithin(interval, { from, to: addDays(from, length) })];
        expect(starts.map(Number)).toEqual([...new Set(ofEachDay)]);
      },
    ),
    { seed: 1 },
  );
});

it('makes a week due from the set hour of the Monday after it, for seven days', () => {
  fc.assert(
    fc.property(fc.nat(23), fc.integer({ min: 1000, max: 500_000 }), (hour, hours) => {
      const { from, to } = lastPeriodDue('WEEK', hour, new Date(hours * HOUR));
      const sinceDue = hours * HOUR - (to.getTime() + DAY + hour * HOUR);
      expect([from.getUTCDay(), to - from]).toEqual([1, 6 * DAY]);
      expect(sinceDue).toBeGreaterThanOrEqual(0);
      expect(sinceDue).toBeLessThan(7 * DAY);
    }),
    { seed: 1 },
  );
});
