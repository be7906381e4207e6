import { DAY } from '../../../platform/clock.ts';
import type { RecurringCharge } from '../../../platform/database/generated/client.ts';
import { addDays } from '../../../platform/dates.ts';

// Which days of a recurring charge are to be billed, and when. Billing goes by days, not by a count of periods,
// so a change of schedule or a discarded proforma can neither repeat a day nor skip one.

/** Both days count. */
export interface Days {
  startsOn: Date;
  endsOn: Date;
}

/** Null is no end. */
export interface OpenDays {
  startsOn: Date;
  endsOn: Date | null;
}

export type Cycle = Pick<RecurringCharge, 'frequency' | 'startsOn' | 'billingDay'>;

export interface Plan extends Cycle, Pick<RecurringCharge, 'timing' | 'endsOn'> {
  suspensions: OpenDays[];
}

/** Unbroken days within one period. */
export interface Stretch extends Days {
  /** The length of the whole period, which the price is for. */
  periodDays: number;
  billsOn: Date;
}

const MONTHS = { MONTHLY: 1, QUARTERLY: 3, HALF_YEARLY: 6, YEARLY: 12 };

export const countDays = ({ startsOn, endsOn }: Days): number =>
  (endsOn.getTime() - startsOn.getTime()) / DAY + 1;

const monthOf = (date: Date) => date.getUTCFullYear() * 12 + date.getUTCMonth();

/** A month that has no such day gives its last. */
const dayIn = (month: number, day: number) =>
  new Date(Math.min(Date.UTC(2000, month - 24_000, day), Date.UTC(2000, month - 24_000 + 1, 0)));

/** The whole period that holds a day. Periods are counted from the first billing day on or after the start. */
export function periodOf({ frequency, startsOn, billingDay }: Cycle, date: Date): Days {
  if (frequency === 'WEEKLY') {
    const first = addDays(date, -((date.getUTCDay() - (billingDay ?? startsOn.getUTCDay()) + 7) % 7));
    return { startsOn: first, endsOn: addDays(first, 6) };
  }

  const [months, day] = [MONTHS[frequency], billingDay ?? startsOn.getUTCDate()];
  const anchor = monthOf(startsOn) + (dayIn(monthOf(startsOn), day) < startsOn ? 1 : 0);
  const near = anchor + Math.floor((monthOf(date) - anchor) / months) * months;
  const month = dayIn(near, day) > date ? near - months : near;
  return { startsOn: dayIn(month, day), endsOn: addDays(dayIn(month + months, day), -1) };
}

/** What is left of `days` outside the holes, in order. */
function without(days: OpenDays, holes: OpenDays[]): OpenDays[] {
  const left: OpenDays[] = [];
  let { startsOn } = days;

  for (const hole of holes.toSorted((a, b) => a.startsOn.getTime() - b.startsOn.getTime())) {
    if (days.endsOn && hole.startsOn > days.endsOn) break;
    if (hole.startsOn > startsOn) left.push({ startsOn, endsOn: addDays(hole.startsOn, -1) });
    if (!hole.endsOn) return left;
    if (hole.endsOn >= startsOn) startsOn = addDays(hole.endsOn, 1);
  }

  return days.endsOn && startsOn > days.endsOn ? left : [...left, { startsOn, endsOn: days.endsOn }];
}

const earlier = (date: Date, limit: Date | null) => (limit && limit < date ? limit : date);

/** In order of `billsOn`, and endless for a charge that is. */
export function* unbilledStretches(plan: Plan, billed: Days[]): Generator<Stretch, undefined> {
  for (const days of without(plan, [...plan.suspensions, ...billed])) {
    let { startsOn } = days;

    while (!days.endsOn || startsOn <= days.endsOn) {
      const period = periodOf(plan, startsOn);
      const endsOn = earlier(period.endsOn, days.endsOn);
      const billsOn =
        plan.timing === 'IN_ADVANCE' ? startsOn : addDays(earlier(period.endsOn, plan.endsOn), 1);

      yield { startsOn, endsOn, periodDays: countDays(period), billsOn };
      startsOn = addDays(endsOn, 1);
    }
  }
}

export function dueStretches(plan: Plan, billed: Days[], upTo: Date): Stretch[] {
  const due: Stretch[] = [];

  for (const stretch of unbilledStretches(plan, billed)) {
    if (stretch.billsOn > upTo) break;
    due.push(stretch);
  }

  return due;
}

/** How many of these billed days the charge no longer runs on. */
export function unusedDays(plan: Plan, billed: Days): number {
  return without(billed, without(plan, plan.suspensions)).reduce(
    (total, { startsOn, endsOn }) => total + countDays({ startsOn, endsOn: endsOn ?? billed.endsOn }),
    0,
  );
}
