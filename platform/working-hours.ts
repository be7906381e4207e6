import { Temporal } from 'temporal-polyfill';
import { DAY } from './clock.ts';

// Calendar arithmetic for anything with weekly hours: an agent's shifts, a company's opening hours.

/** Local times as `HH:MM`. An end before the start falls on the next day, and `24:00` is midnight. */
export type Span = { startTime: string; endTime: string };
/** Sunday is 0. */
export type Shift = Span & { dayOfWeek: number };

export interface WorkingHours {
  timeZone: string;
  shifts: Shift[];
  /** By ISO date: the spans that start on it, in place of its weekly ones. None is a day off. */
  exceptions: ReadonlyMap<string, Span[]>;
}

/** Unbroken working time, from `start` up to but not including `end`. */
export interface Stretch {
  start: Date;
  end: Date;
}

/** A time that a clock change skips moves forward by the gap, and one that repeats is its first occurrence. */
function instantAt(timeZone: string, day: Temporal.PlainDate, time: string): Date {
  const local = time === '24:00' ? day.add({ days: 1 }).toPlainDateTime() : day.toPlainDateTime(time);
  return new Date(local.toZonedDateTime(timeZone, { disambiguation: 'compatible' }).epochMilliseconds);
}

function stretchesStartingOn(
  { timeZone, shifts, exceptions }: WorkingHours,
  day: Temporal.PlainDate,
): Stretch[] {
  const spans =
    exceptions.get(day.toString()) ?? shifts.filter(({ dayOfWeek }) => dayOfWeek === day.dayOfWeek % 7);
  return spans
    .map(({ startTime, endTime }) => ({
      start: instantAt(timeZone, day, startTime),
      end: instantAt(timeZone, endTime < startTime ? day.add({ days: 1 }) : day, endTime),
    }))
    .filter(({ start, end }) => start < end);
}

const later = (a: Date, b: Date) => (a > b ? a : b);
const earlier = (a: Date, b: Date) => (a < b ? a : b);

/** The working time between two instants, in order. Shifts that touch or overlap come as one stretch. */
export function* stretchesBetween(hours: WorkingHours, from: Date, until: Date): Generator<Stretch, void> {
  // Whatever its zone, a day's shifts start within a day of that date in UTC, and last a day or so.
  const firstDay = Math.floor(from.getTime() / DAY) - 3;
  let day = new Temporal.PlainDate(1970, 1, 1).add({ days: firstDay });
  let open: Stretch[] = [];

  for (let midnight = firstDay * DAY; midnight < until.getTime() + DAY; midnight += DAY) {
    const within = stretchesStartingOn(hours, day)
      .map(({ start, end }) => ({ start: later(start, from), end: earlier(end, until) }))
      .filter(({ start, end }) => start < end);
    open = merged([...open, ...within]);
    // No later day's shift can start before this, so what has ended by now is final.
    while (open[0] && open[0].end.getTime() < midnight) yield open.shift() as Stretch;
    day = day.add({ days: 1 });
  }
  yield* open;
}

function merged(stretches: Stretch[]): Stretch[] {
  const result: Stretch[] = [];
  for (const { start, end } of stretches.sort((a, b) => a.start.getTime() - b.start.getTime())) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = later(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

export function isWorkingAt(hours: WorkingHours, at: Date): boolean {
  return !stretchesBetween(hours, at, new Date(at.getTime() + 1)).next().done;
}

export interface Availability {
  isWorking: boolean;
  nextShiftStart: Date | null;
  nextShiftEnd: Date | null;
}

/** Two weeks past the last exception, the weekly pattern has shown all that it has. It looks two years ahead at most. */
function horizonOf({ exceptions }: WorkingHours, at: Date): Date {
  const last = [...exceptions.keys()].reduce(
    (latest, date) => Math.max(latest, Date.parse(date)),
    at.getTime(),
  );
  return new Date(Math.min(last + 16 * DAY, at.getTime() + 731 * DAY));
}

/** Hours that never stop have no end, and hours that never start have neither. */
export function availabilityAt(hours: WorkingHours, at: Date): Availability {
  const horizon = horizonOf(hours, at);
  const [next] = stretchesBetween(hours, at, horizon);
  if (!next) return { isWorking: false, nextShiftStart: null, nextShiftEnd: null };

  const isWorking = next.start <= at;
  return {
    isWorking,
    nextShiftStart: isWorking ? null : next.start,
    nextShiftEnd: next.end < horizon ? next.end : null,
  };
}

/** In milliseconds. */
export function workingTimeBetween(hours: WorkingHours, from: Date, until: Date): number {
  let total = 0;
  for (const { start, end } of stretchesBetween(hours, from, until)) total += end.getTime() - start.getTime();
  return total;
}

/** When so many milliseconds of working time have passed since `from`. Null if that takes over five years. */
export function afterWorkingTime(hours: WorkingHours, from: Date, duration: number): Date | null {
  if (duration <= 0) return from;
  let left = duration;
  // A week at a time, because hours that never stop are one stretch that would be followed to its end.
  for (let week = 0; week < 261; week++) {
    const since = from.getTime() + week * 7 * DAY;
    for (const { start, end } of stretchesBetween(hours, new Date(since), new Date(since + 7 * DAY))) {
      if (end.getTime() - start.getTime() >= left) return new Date(start.getTime() + left);
      left -= end.getTime() - start.getTime();
    }
  }
  return null;
}
