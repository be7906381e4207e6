import fc from 'fast-check';
import { expect, it } from 'vitest';
import { exact } from '../../../platform/decimal.ts';
import { pointsAfter, renewalsNeeded } from './points.ts';

it('books entries that add up to the total minutes, rounded once', () => {
  const changes = fc.array(fc.integer({ min: -500, max: 500 }), { maxLength: 40 });
  fc.assert(
    fc.property(changes, fc.integer({ min: 1, max: 1440 }), (all, minutesPerPoint) => {
      let [total, booked] = [0, exact('0')];
      for (const change of all) {
        const minutes = Math.max(change, -total);
        booked = booked.plus(pointsAfter(total, { minutes, minutesPerPoint }));
        total += minutes;
      }
      const millionths = (BigInt(total) * 2_000_000n + BigInt(minutesPerPoint)) / BigInt(2 * minutesPerPoint);
      expect(booked.times(1e6).toFixed()).toBe(String(millionths));
    }),
    { seed: 1, numRuns: 200 },
  );
});

it('renews until the balance is above zero, and no further', () => {
  fc.assert(
    fc.property(fc.nat(5000), fc.integer({ min: 1, max: 500 }), (owed, pack) => {
      const count = renewalsNeeded(exact(String(-owed)).div(100), exact(String(pack)).div(100)).toNumber();
      expect(count * pack).toBeGreaterThan(owed);
      expect((count - 1) * pack).toBeLessThanOrEqual(owed);
    }),
    { seed: 1, numRuns: 200 },
  );
});
