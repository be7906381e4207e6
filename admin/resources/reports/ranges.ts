import type { ReportInterval } from '../../api/generated/graphql.ts';

export const RANGES = ['month', 'quarter', 'year', 'all', 'custom'] as const;
export type Range = (typeof RANGES)[number];

export interface Days {
  from?: string;
  to?: string;
}

const DAY = 86_400_000;
const isoDate = (time: number) => new Date(time).toISOString().slice(0, 10);

/** Reports count in the organisation's days, not the browser's. */
export function todayIn(timeZone: string): string {
  // Swedish writes dates as ISO 8601 does.
  return new Date().toLocaleDateString('sv', { timeZone });
}

/** Each starts where a step of its chart does, so that the first bar is a whole one. */
export function daysOf(range: Range, today: string): Days {
  const now = new Date(today);
  const starts: Partial<Record<Range, number>> = {
    month: now.getTime() - 29 * DAY,
    quarter: now.getTime() - (12 * 7 + ((now.getUTCDay() + 6) % 7)) * DAY,
    year: Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - 11),
  };
  const start = starts[range];
  return start ? { from: isoDate(start), to: today } : {};
}

export function intervalFor({ from, to }: Days, today: string): ReportInterval {
  const days = from ? (Date.parse(to ?? today) - Date.parse(from)) / DAY : Infinity;
  if (days <= 45) return 'DAY';
  return days <= 200 ? 'WEEK' : 'MONTH';
}
