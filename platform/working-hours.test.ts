import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from './clock.ts';
import {
  afterWorkingTime,
  availabilityAt,
  isWorkingAt,
  stretchesBetween,
  workingTimeBetween,
} from './working-hours.ts';

const shift = (dayOfWeek, startTime, endTime) => ({ dayOfWeek, startTime, endTime });
const hoursOf = (shifts, timeZone = 'UTC', exceptions = {}) => ({
  timeZone,
  shifts,
  exceptions: new Map(Object.entries(exceptions)),
});
const OFFICE = hoursOf([1, 2, 3, 4, 5].map((day) => shift(day, '09:00', '17:00')));
const at = (text) => new Date(`${text}Z`);

it('moves a skipped time forward by the gap, and takes the first of a repeated one', () => {
  const hours = hoursOf([shift(0, '02:30', '05:00')], 'Europe/Brussels');
  expect(availabilityAt(hours, at('2026-03-28T12:00')).nextShiftStart).toEqual(at('2026-03-29T01:30'));
  expect(availabilityAt(hours, at('2026-10-24T12:00')).nextShiftStart).toEqual(at('2026-10-25T00:30'));
});

it('gives hours that never stop no end, unless a day off is coming', () => {
  const always = [0, 1, 2, 3, 4, 5, 6].map((day) => shift(day, '00:00', '24:00'));
  expect(availabilityAt(hoursOf(always), at('2026-01-01T00:00'))).toEqual({
    isWorking: true,
    nextShiftStart: null,
    nextShiftEnd: null,
  });
  expect(
    availabilityAt(hoursOf(always, 'UTC', { '2026-06-01': [] }), at('2026-01-01T00:00')).nextShiftEnd,
  ).toEqual(at('2026-06-01T00:00'));
  expect(availabilityAt(hoursOf([]), at('2026-01-01T00:00'))).toEqual({
    isWorking: false,
    nextShiftStart: null,
    nextShiftEnd: null,
  });
});

it('counts working time over a weekend, and ends a full day at closing time', () => {
  expect(afterWorkingTime(OFFICE, at('2026-10-23T13:00'), 8 * HOUR)).toEqual(at('2026-10-26T13:00'));
  expect(afterWorkingTime(OFFICE, at('2026-10-23T06:00'), 8 * HOUR)).toEqual(at('2026-10-23T17:00'));
  expect(afterWorkingTime(hoursOf([]), at('2026-10-23T06:00'), 1)).toBeNull();
});

/** Days on which a zone's clocks change: by an hour, by half an hour, at midnight, and by a whole day. */
const CHANGES = [
  ['Europe/Brussels', '2026-03-29'],
  ['Europe/Brussels', '2026-10-25'],
  ['America/New_York', '2026-11-01'],
  ['America/Santiago', '2026-09-06'],
  ['America/Santiago', '2026-04-05'],
  ['Australia/Lord_Howe', '2026-10-04'],
  ['Australia/Lord_Howe', '2026-04-05'],
  ['Pacific/Apia', '2011-12-30'],
  ['Asia/Kathmandu', '2026-06-01'],
  ['Pacific/Kiritimati', '2026-06-01'],
];
const MINUTES = 8 * 1440;

/** The oracle knows only what the wall clock showed at each minute. */
function clockAround([timeZone, date]) {
  const origin = Date.parse(date) - 4 * DAY;
  const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  const quarters = Array.from({ length: MINUTES / 15 }, (_, index) =>
    Date.parse(`${format.format(origin + index * 15 * MINUTE).replace(' ', 'T')}Z`),
  );
  const shown = Array.from(
    { length: MINUTES },
    (_, minute) => quarters[Math.floor(minute / 15)] + (minute % 15) * MINUTE,
  );

  function minuteOf(local) {
    const first = shown.findIndex((time) => time >= local);
    if (first <= 0) return first === 0 ? 0 : MINUTES;
    // Skipped: count on from the last minute before the gap, as if the clock had not jumped.
    return shown[first] === local ? first : first - 1 + (local - shown[first - 1]) / MINUTE;
  }
  return { timeZone, origin, minuteOf };
}

function workedMinutes({ origin, minuteOf }, { shifts, exceptions }) {
  const worked = new Array(MINUTES).fill(false);
  const offset = (time) => Number(time.slice(0, 2)) * HOUR + Number(time.slice(3)) * MINUTE;
  for (let day = origin - 2 * DAY; day < origin + 10 * DAY; day += DAY) {
    const spans =
      exceptions.get(new Date(day).toISOString().slice(0, 10)) ??
      shifts.filter(({ dayOfWeek }) => dayOfWeek === new Date(day).getUTCDay());
    for (const { startTime, endTime } of spans) {
      worked.fill(
        true,
        minuteOf(day + offset(startTime)),
        minuteOf(day + offset(endTime) + (endTime < startTime ? DAY : 0)),
      );
    }
  }
  return worked;
}

it('agrees with a minute-by-minute oracle, across zones and clock changes', () => {
  const clocks = CHANGES.map(clockAround);
  const time = fc
    .tuple(fc.oneof(fc.nat(3), fc.nat(23)), fc.constantFrom('00', '00', '15', '30', '59'))
    .map(([hour, minute]) => `${String(hour).padStart(2, '0')}:${minute}`);
  const span = fc.record({ startTime: time, endTime: fc.oneof(time, fc.constant('24:00')) });
  const shifts = fc.array(
    fc.tuple(span, fc.nat(6)).map(([times, dayOfWeek]) => ({ ...times, dayOfWeek })),
    { maxLength: 14, size: 'max' },
  );
  const exceptions = fc.array(fc.tuple(fc.nat(7), fc.array(span, { maxLength: 2 })), { maxLength: 3 });

  fc.assert(
    fc.property(
      fc.constantFrom(...clocks),
      shifts,
      exceptions,
      fc.integer({ min: 2 * 1440, max: 5 * 1440 }),
      (clock, weekly, special, now) => {
        const instant = (minute) => new Date(clock.origin + minute * MINUTE);
        const dated = special.map(([day, spans]) => [
          instant(day * 1440)
            .toISOString()
            .slice(0, 10),
          spans,
        ]);
        const hours = hoursOf(weekly, clock.timeZone, Object.fromEntries(dated));
        const worked = workedMinutes(clock, hours);

        const found = new Array(MINUTES).fill(false);
        for (const { start, end } of stretchesBetween(hours, instant(0), instant(MINUTES)))
          found.fill(true, (start - clock.origin) / MINUTE, (end - clock.origin) / MINUTE);
        expect(found.findIndex((value, minute) => value !== worked[minute])).toBe(-1);

        const start = worked.indexOf(true, now);
        const end = start < 0 ? -1 : worked.indexOf(false, start);
        const availability = availabilityAt(hours, instant(now));
        expect([availability.isWorking, isWorkingAt(hours, instant(now))]).toEqual([
          worked[now],
          worked[now],
        ]);
        if (start >= 0) expect(availability.nextShiftStart).toEqual(worked[now] ? null : instant(start));
        if (end >= 0) expect(availability.nextShiftEnd).toEqual(instant(end));

        const total = worked.slice(now).filter(Boolean).length * MINUTE;
        expect(workingTimeBetween(hours, instant(now), instant(MINUTES))).toBe(total);
        if (total > 0)
          expect(afterWorkingTime(hours, instant(now), total)).toEqual(instant(worked.lastIndexOf(true) + 1));
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});
