import type { Figures } from './figures.ts';
import type { Period } from '../../../platform/periods.ts';

const days = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

export const formatDay = (day: Date): string => days.format(day);

export function formatPeriod({ from, to }: Period): string {
  return from < to ? `${formatDay(from)} to ${formatDay(to)}` : formatDay(from);
}

export function formatMinutes(minutes: number): string {
  const whole = Math.round(minutes);
  const [hours, rest] = [Math.trunc(whole / 60), whole % 60];
  return [hours > 0 && `${hours} h`, (rest > 0 || hours === 0) && `${rest} min`].filter(Boolean).join(' ');
}

/** The figures that a report opens with, as labels and values. Averages of nothing are left out. */
export function summaryOf(figures: Figures): [label: string, value: string][] {
  const { medianFirstResponseMinutes: response, medianResolutionMinutes: resolution } = figures;
  const lines: [string, string | null][] = [
    ['Tickets opened', String(figures.opened)],
    ['Tickets closed', String(figures.closed)],
    ['Median first response', response === null ? null : formatMinutes(response)],
    ['Median resolution', resolution === null ? null : formatMinutes(resolution)],
    ['Time worked', formatMinutes(figures.minutesWorked)],
  ];
  return lines.filter((line): line is [string, string] => line[1] !== null);
}
