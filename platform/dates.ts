import { LRUCache } from 'lru-cache';
import { DAY } from './clock.ts';

// A calendar date is held as midnight UTC, as a `date` column gives it.

export function dateIn(timeZone: string, instant: Date): Date {
  return startOfDay(wallClockIn(timeZone)(instant));
}

export function addDays(date: Date, days: number): Date {
  return new Date(date.getTime() + days * DAY);
}

export const isoDate = (date: Date): string => date.toISOString().slice(0, 10);

/** A formatter takes far longer to make than to use. */
const formats = new LRUCache<string, Intl.DateTimeFormat>({
  max: 100,
  memoMethod: (timeZone) =>
    new Intl.DateTimeFormat('en', {
      timeZone,
      hourCycle: 'h23',
      year: 'numeric',
      month: 'numeric',
      day: 'numeric',
      hour: 'numeric',
      minute: 'numeric',
      second: 'numeric',
    }),
});

/** Gives what a clock in that zone shows at an instant, to the second, in a date's UTC fields. */
export function wallClockIn(timeZone: string): (instant: Date) => Date {
  const format = formats.memo(timeZone);
  return (instant) => {
    const parts = format.formatToParts(instant);
    const part = (type: Intl.DateTimeFormatPartTypes) =>
      Number(parts.find((each) => each.type === type)?.value);
    return new Date(
      Date.UTC(part('year'), part('month') - 1, part('day'), part('hour'), part('minute'), part('second')),
    );
  };
}

export const startOfDay = (date: Date): Date => new Date(Math.floor(date.getTime() / DAY) * DAY);
