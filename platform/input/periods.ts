import { invalidField } from '../errors.ts';
import type { Interval, Period } from '../periods.ts';
import { enumeration } from './define.ts';
import { date } from './fields.ts';

export const day = date.refine((value) => value.getUTCFullYear() >= 1970, 'Give a date from 1970 on.');

export function checkOrder({ from, to }: Partial<Period>, path = 'to'): void {
  if (from && to && to < from) throw invalidField(path, 'This is before the first day.');
}

export const interval = enumeration<Interval>('ReportInterval', 'The length of each step in a history.', {
  DAY: undefined,
  WEEK: 'From Monday.',
  MONTH: undefined,
  YEAR: undefined,
});
