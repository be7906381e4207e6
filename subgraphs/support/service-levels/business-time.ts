import { DAY } from '../../../platform/clock.ts';
import type { BusinessCalendar } from '../../../platform/database/generated/client.ts';
import {
  afterWorkingTime,
  workingTimeBetween,
  type Shift,
  type WorkingHours,
} from '../../../platform/working-hours.ts';

export type Holiday = { date: string; name: string; isObservance: boolean };
export type Calendar = Pick<BusinessCalendar, 'timeZone' | 'shifts' | 'holidays'>;

export interface Pause {
  startedAt: Date;
  endedAt: Date;
}

/** Null is round the clock. */
export type Hours = WorkingHours | null;

const FIVE_YEARS = 1827 * DAY;

export function hoursOf(calendar: Calendar | null): Hours {
  if (!calendar) return null;
  const daysOff = (calendar.holidays as Holiday[]).filter(({ isObservance }) => !isObservance);
  return {
    timeZone: calendar.timeZone,
    shifts: calendar.shifts as Shift[],
    exceptions: new Map(daysOff.map(({ date }) => [date, []])),
  };
}

/** In milliseconds. */
export function businessTimeBetween(hours: Hours, from: Date, until: Date): number {
  if (until <= from) return 0;
  return hours ? workingTimeBetween(hours, from, until) : until.getTime() - from.getTime();
}

function afterBusinessTime(hours: Hours, from: Date, duration: number): Date {
  if (!hours) return new Date(from.getTime() + duration);
  return afterWorkingTime(hours, from, duration) ?? new Date(from.getTime() + FIVE_YEARS);
}

/** When `duration` milliseconds of business time have passed outside the pauses, which come in order. */
export function dueAfter(hours: Hours, openedAt: Date, duration: number, pauses: Pause[]): Date {
  let [from, left] = [openedAt, duration];
  for (const { startedAt, endedAt } of pauses) {
    // Business time is never more than elapsed time, so a short run cannot use up what is left.
    if (startedAt.getTime() - from.getTime() >= left) {
      const due = afterBusinessTime(hours, from, left);
      if (due <= startedAt) return due;
    }
    left -= businessTimeBetween(hours, from, startedAt);
    if (endedAt > from) from = endedAt;
  }
  return afterBusinessTime(hours, from, left);
}
