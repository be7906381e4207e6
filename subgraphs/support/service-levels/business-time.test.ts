import fc from 'fast-check';
import { expect, it } from 'vitest';
import { HOUR } from '../../../platform/clock.ts';
import { dueAfter, hoursOf } from './business-time.ts';

const ZONES = ['UTC', 'Europe/Brussels', 'America/New_York', 'Australia/Sydney'];
const shifts = [1, 2, 3, 4, 5].map((dayOfWeek) => ({ dayOfWeek, startTime: '09:00', endTime: '17:00' }));
const holidays = [
  { date: '2030-03-29', name: 'Day off', isObservance: false },
  { date: '2030-04-02', name: 'Observance', isObservance: true },
];
const formats = Object.fromEntries(
  ZONES.map((timeZone) => [
    timeZone,
    new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' }),
  ]),
);

function isOfficeHour(timeZone, at) {
  const [date, time] = formats[timeZone].format(at).split(' ');
  return ![0, 6].includes(new Date(date).getUTCDay()) && date !== '2030-03-29' && time >= '09' && time < '17';
}

it('agrees with counting hour by hour, over pauses, holidays and clock changes', () => {
  const at = (hour) => new Date(Date.parse('2030-03-25T00:00Z') + hour * HOUR);
  const property = fc.property(
    fc.constantFrom(null, ...ZONES),
    fc.nat(200),
    fc.integer({ min: 1, max: 60 }),
    fc.array(fc.tuple(fc.nat(60), fc.nat(60)), { maxLength: 6 }),
    (timeZone, opened, target, gaps) => {
      let end = 0;
      const pauses = gaps.map(([run, length]) => ({
        startedAt: at((end += run)),
        endedAt: at((end += length)),
      }));
      let hour = opened;
      for (let counted = 0; counted < target; hour++) {
        const isPaused = pauses.some(({ startedAt, endedAt }) => startedAt <= at(hour) && at(hour) < endedAt);
        if (!isPaused && (!timeZone || isOfficeHour(timeZone, at(hour)))) counted++;
      }

      const hours = hoursOf(timeZone && { timeZone, shifts, holidays });
      expect(dueAfter(hours, at(opened), target * HOUR, pauses)).toEqual(at(hour));
    },
  );
  fc.assert(property, { seed: 20300325, numRuns: 150 });
});
