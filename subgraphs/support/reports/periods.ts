import { addDays, startOfDay } from '../../../platform/dates.ts';

/** Calendar dates. Both are included. */
export interface Period {
  from: Date;
  to: Date;
}

export type Interval = 'DAY' | 'WEEK' | 'MONTH' | 'YEAR';

/** Weeks start on Monday. */
export function startOf(interval: Interval, day: Date): Date {
  if (interval === 'DAY') return day;
  if (interval === 'WEEK') return addDays(day, -((day.getUTCDay() + 6) % 7));
  const start = new Date(day);
  start.setUTCMonth(interval === 'MONTH' ? day.getUTCMonth() : 0, 1);
  return start;
}

const LONGEST: Record<Interval, number> = { DAY: 1, WEEK: 7, MONTH: 31, YEAR: 366 };

/** The first day of each interval that the period touches. */
export function* startsWithin(interval: Interval, { from, to }: Period): Generator<Date> {
  for (
    let start = startOf(interval, from);
    start <= to;
    start = startOf(interval, addDays(start, LONGEST[interval]))
  ) {
    yield start;
  }
}

/** The latest whole day or week whose report is due, when the organisation's clock shows `wallClock`. */
export function lastPeriodDue(interval: 'DAY' | 'WEEK', hour: number, wallClock: Date): Period {
  const sendingDay = addDays(startOfDay(wallClock), wallClock.getUTCHours() < hour ? -1 : 0);
  const to = addDays(startOf(interval, sendingDay), -1);
  return { from: startOf(interval, to), to };
}
