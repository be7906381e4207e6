import type { Where } from '../../../platform/entities/model.ts';
import type { Plan } from './calendar.ts';

export type ChargeStatus = 'UPCOMING' | 'ACTIVE' | 'SUSPENDED' | 'ENDED';

export function chargeStatusOn(day: Date, { startsOn, endsOn, suspensions }: Plan): ChargeStatus {
  if (endsOn && endsOn < day) return 'ENDED';
  if (startsOn > day) return 'UPCOMING';
  return suspensions.some((each) => each.startsOn <= day && (each.endsOn ?? day) >= day)
    ? 'SUSPENDED'
    : 'ACTIVE';
}

/** The same rule as a condition. */
export function havingChargeStatus(day: Date, status: ChargeStatus): Where<'RecurringCharge'> {
  if (status === 'ENDED') return { endsOn: { lt: day } };
  if (status === 'UPCOMING') return { startsOn: { gt: day } };

  const holdsDay = { startsOn: { lte: day }, OR: [{ endsOn: null }, { endsOn: { gte: day } }] };
  return { ...holdsDay, suspensions: status === 'SUSPENDED' ? { some: holdsDay } : { none: holdsDay } };
}
