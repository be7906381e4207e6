import { locale } from '../../components/locale.ts';

export interface Range {
  start: number;
  end: number;
}

/** The seven days, from Monday, of the week so many weeks from now, in the browser's time zone. */
export function daysOfWeek(now: number, weeksAhead: number): Range[] {
  const today = new Date(now);
  const monday = today.getDate() - ((today.getDay() + 6) % 7) + 7 * weeksAhead;
  const midnight = (day: number) => new Date(today.getFullYear(), today.getMonth(), monday + day).getTime();
  return Array.from({ length: 7 }, (_, day) => ({ start: midnight(day), end: midnight(day + 1) }));
}

export function within(day: Range, stretches: { start: string; end: string }[]): Range[] {
  return stretches
    .map(({ start, end }) => ({
      start: Math.max(Date.parse(start), day.start),
      end: Math.min(Date.parse(end), day.end),
    }))
    .filter(({ start, end }) => start < end);
}

/** The parts of a day that none of these ranges covers. */
export function gapsIn(day: Range, ranges: Range[]): Range[] {
  const gaps: Range[] = [];
  let covered = day.start;
  for (const { start, end } of [
    ...ranges.toSorted((a, b) => a.start - b.start),
    { start: day.end, end: day.end },
  ]) {
    if (start > covered) gaps.push({ start: covered, end: start });
    covered = Math.max(covered, end);
  }
  return gaps;
}

export function isoDateOf({ start }: Range): string {
  const date = new Date(start);
  return new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate())).toISOString().slice(0, 10);
}

/** On the 24-hour clock in which shifts are typed. */
export function timesOf(day: Range, { start, end }: Range): string {
  const time = (at: number) =>
    at === day.end
      ? '24:00'
      : new Date(at).toLocaleTimeString(locale, { timeStyle: 'short', hourCycle: 'h23' });
  return `${time(start)}–${time(end)}`;
}
