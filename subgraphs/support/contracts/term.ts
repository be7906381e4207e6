import { addDays } from '../../../platform/dates.ts';

/** The last day of the term of so many months that follows the one ending on `endsOn`. */
export function nextTermEnd(endsOn: Date, months: number): Date {
  const start = addDays(endsOn, 1);
  const dayIn = (monthsLater: number, day: number) =>
    Date.UTC(start.getUTCFullYear(), start.getUTCMonth() + monthsLater, day);
  // The day before the same date, or the month's last day where it has no such date.
  return new Date(Math.min(dayIn(months, start.getUTCDate() - 1), dayIn(months + 1, 0)));
}
