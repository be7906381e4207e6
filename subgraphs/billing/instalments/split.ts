import { addDays } from '../../../platform/dates.ts';
import { exact, type Figure } from '../../../platform/decimal.ts';
import { decimalsOf, toAmount } from '../money/money.ts';

export interface Part {
  dueOn: Date;
  amount: string;
}

export interface Rhythm {
  count: number;
  firstDueOn: Date;
  interval: 'WEEK' | 'MONTH';
  every: number;
}

/** A month that has no such day gives its last. */
function addMonths(day: Date, months: number): Date {
  const [year, month] = [day.getUTCFullYear(), day.getUTCMonth() + months];
  return new Date(Math.min(Date.UTC(year, month, day.getUTCDate()), Date.UTC(year, month + 1, 0)));
}

/** Equal parts that add up exactly: the minor units that are left over go to the first ones. */
export function splitEvenly(
  total: Figure,
  currency: string,
  { count, firstDueOn, interval, every }: Rhythm,
): Part[] {
  const unit = exact('10').pow(-decimalsOf(currency));
  const units = exact(total).dividedBy(unit);
  const [each, leftOver] = [units.dividedToIntegerBy(count), units.modulo(count).toNumber()];

  return Array.from({ length: count }, (_, index) => ({
    dueOn:
      interval === 'WEEK' ? addDays(firstDueOn, 7 * every * index) : addMonths(firstDueOn, every * index),
    amount: toAmount(each.plus(index < leftOver ? 1 : 0).times(unit), currency),
  }));
}
