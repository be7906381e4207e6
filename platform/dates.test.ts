import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dateIn } from './dates.ts';

const HOURS_AHEAD = { 'Pacific/Honolulu': -10, UTC: 0, 'Asia/Kathmandu': 5.75, 'Pacific/Kiritimati': 14 };

it("gives the date on the zone's own clock", () => {
  const anyInstant = fc.date({
    min: new Date('2000-01-01'),
    max: new Date('2100-01-01'),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(anyInstant, fc.constantFrom(...Object.entries(HOURS_AHEAD)), (instant, [zone, hours]) => {
      const onTheWall = new Date(instant.getTime() + hours * 3_600_000).toISOString();
      expect(dateIn(zone, instant)).toEqual(new Date(onTheWall.slice(0, 10)));
    }),
    { seed: 1, numRuns: 200 },
  );
});
