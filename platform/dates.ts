import { DAY } from './clock.ts';

// A calendar date is held as midnight UTC, as a `date` column gives it.

export function dateIn(timeZone: string, instant: Date): Date {
  const parts = new Intl.DateTimeFormat('en', { timeZone }).formatToParts(instant);
  const part = (type: Intl.DateTimeFormatPartTypes) =>
    Number(parts.find((each) => each.type === type)?.value);
  return new Date(Date.UTC(part('year'), part('month') - 1, part('day')));
}

export function addDays(date: Date, days: number): Date {
  return new Date(date.getTime() + days * DAY);
}
