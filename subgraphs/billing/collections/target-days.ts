import { DAY } from '../../../platform/clock.ts';
import { addDays, isoDate } from '../../../platform/dates.ts';

const FIXED_CLOSURES = ['01-01', '05-01', '12-25', '12-26'];

/** Western Easter, by Gauss's rule with Lichtenberg's correction. */
export function easterOf(year: number): Date {
  const century = Math.floor(year / 100);
  const leaps = Math.floor((3 * century + 3) / 4);
  const cycle = year % 19;
  const moon = (19 * cycle + 15 + leaps - Math.floor((8 * century + 13) / 25)) % 30;
  const fullMoon = new Date(Date.UTC(year, 2, 21 + moon - Math.floor((moon + Math.floor(cycle / 11)) / 29)));
  return addDays(fullMoon, 7 - fullMoon.getUTCDay());
}

/** Whether the euro's settlement system is open: not at weekends, nor on its six holidays. */
export function isTargetDay(day: Date): boolean {
  const afterEaster = (day.getTime() - easterOf(day.getUTCFullYear()).getTime()) / DAY;
  return (
    day.getUTCDay() % 6 !== 0 &&
    afterEaster !== -2 &&
    afterEaster !== 1 &&
    !FIXED_CLOSURES.includes(isoDate(day).slice(5))
  );
}

export function targetDayFrom(day: Date): Date {
  return isTargetDay(day) ? day : targetDayFrom(addDays(day, 1));
}

/** The customer has their notice, and the bank has the file for one whole business day before. */
export function earliestCollectionDay(today: Date, noticeDays: number): Date {
  const afterBank = addDays(targetDayFrom(today), 1);
  return targetDayFrom(new Date(Math.max(afterBank.getTime(), addDays(today, noticeDays).getTime())));
}
