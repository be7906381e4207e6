import { addDays } from './dates.ts';
import { limitExceeded } from './errors.ts';

const MAX_STEPS = 1000;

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

/** The same, for a history that a caller asked for. */
export function stepsWithin(interval: Interval, period: Period): Date[] {
  const starts: Date[] = [];
  for (const start of startsWithin(interval, period)) {
    if (starts.length === MAX_STEPS) {
      throw limitExceeded(
        'history steps',
        `This exceeds the limit of ${MAX_STEPS} history steps. Choose a longer interval or fewer days.`,
      );
    }
    starts.push(start);
  }
  return starts;
}
