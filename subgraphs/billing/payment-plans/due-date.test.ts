import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays, isoDate } from '../../../platform/dates.ts';
import { dueDateOf } from './due-date.ts';

it.each([
  ['NEVER', '2027-03-27'],
  ['AFTER_DELAY', '2027-03-31'],
  ['BEFORE_DELAY', '2027-04-14'],
])('puts 45 days from 2027-02-10, with the end of the month %s, on %s', (endOfMonth, due) => {
  expect(isoDate(dueDateOf({ delayInDays: 45, endOfMonth }, new Date('2027-02-10')))).toBe(due);
});

it('gives at least the delay, and at most 30 days more to reach the end of a month', () => {
  fc.assert(
    fc.property(fc.nat(40_000), fc.nat(365), (day, delayInDays) => {
      const issuedOn = addDays(new Date(0), day);
      const [plain, after, before] = ['NEVER', 'AFTER_DELAY', 'BEFORE_DELAY'].map((endOfMonth) =>
        dueDateOf({ delayInDays, endOfMonth }, issuedOn),
      );
      expect(addDays(after, 1).getUTCDate()).toBe(1);
      expect(addDays(before, 1 - delayInDays).getUTCDate()).toBe(1);
      for (const due of [after, before]) expect(due >= plain && due <= addDays(plain, 30)).toBe(true);
    }),
    { seed: 8 },
  );
});
