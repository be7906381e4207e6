import type { Context } from '../../../platform/context.ts';
import type { ChargeSuspension, RecurringCharge } from '../../../platform/database/generated/client.ts';
import { sql } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { loadMany } from '../../../platform/loader.ts';
import type { Days, Plan } from './calendar.ts';

export const recurringCharges = new Entity({
  model: 'RecurringCharge',
  table: 'billing.recurring_charges',
  permission: 'billing:read',
  label: (charge) => charge.description,
  search: ['description'],
});

export const billedPeriods = new Entity({
  model: 'BilledPeriod',
  table: 'billing.billed_periods',
  permission: 'billing:read',
  label: ({ startsOn }) => isoDate(startsOn),
  isAudited: false,
});

export const chargesOfAccount = loadMany<RecurringCharge>(
  ({ db }, ids) =>
    db.recurringCharge.findMany({ where: { billingAccountId: { in: ids } }, orderBy: { id: 'asc' } }),
  (charge) => charge.billingAccountId,
);

export const suspensionsOf = loadMany<ChargeSuspension>(
  ({ db }, ids) =>
    db.chargeSuspension.findMany({ where: { recurringChargeId: { in: ids } }, orderBy: { startsOn: 'asc' } }),
  (suspension) => suspension.recurringChargeId,
);

/** Periods that touch are joined, so that years of billing come back as one row. */
export const billedDaysOf = loadMany<Days & { id: string }>(
  ({ db }, ids) =>
    db.$sql(
      (own) => sql`
        select id, lower(days) as "startsOn", upper(days) - 1 as "endsOn"
        from (
          select recurring_charge_id as id, unnest(range_agg(daterange(starts_on, ends_on, '[]'))) as days
          from ${own(billedPeriods)} p
          where recurring_charge_id = any(${ids}::uuid[])
          group by recurring_charge_id) joined
        order by days`,
    ),
  (days) => days.id,
);

export async function planOfCharge(context: Context, charge: RecurringCharge): Promise<Plan> {
  return { ...charge, suspensions: await suspensionsOf(context, charge.id) };
}

export const chargeKey = (id: string): string => `recurring:${id}`;
