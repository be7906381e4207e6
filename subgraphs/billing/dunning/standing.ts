import type { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { sql, type OwnRows, type Sql } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { loadOne } from '../../../platform/loader.ts';
import { timeZoneOf, today } from '../../../platform/today.ts';
import { UNDER_WAY, paymentAttempts } from '../collections/attempt.ts';
import { owedParts } from '../instalments/owed.ts';
import { SAMPLE_ISSUER } from '../invoices/sample-data.ts';
import { mandates } from '../mandates/mandate.ts';
import { paymentMethods } from '../payment-methods/payment-method.ts';
import { paymentPlans } from '../payment-plans/payment-plan.ts';
import { allocations, payments } from '../payments/entities.ts';
import { dunningEvents, dunningPauses, dunningSteps } from './entities.ts';

export const dunningState = enumeration('DunningState', 'Where an unpaid invoice stands in dunning.', {
  PAUSED: 'Staff have paused it.',
  PAYMENT_UNDER_WAY: 'Money is being collected for it, so nothing is sent.',
  NOT_DUE: 'It is not overdue.',
  AWAITING_DEBIT: 'It is to be paid by a direct debit that you have not made yet, so nothing is sent.',
  FINISHED: 'It is past the last step.',
  SAMPLE: 'A sample invoice is never dunned.',
  OFF: 'No step is switched on.',
  RUNNING: 'Its next step is taken on `nextStepOn`.',
});

export interface Standing {
  invoiceId: string;
  state: z.output<typeof dunningState>;
  /** Of its earliest unpaid part. */
  dueOn: Date;
  nextStepId: string | null;
  nextStepOn: Date | null;
}

export interface Calendar {
  day: Date;
  timeZone: string;
}

export async function calendarOf(context: Context): Promise<Calendar> {
  const [day, timeZone] = await Promise.all([today(context), timeZoneOf(context)]);
  return { day, timeZone };
}

/** Money that a provider collects on the account as a whole counts too. A link that nobody has used does not. */
const isBeingCollected = (own: OwnRows) => sql`exists (
  select from ${own(paymentAttempts)} a
  where a.billing_account_id = i.billing_account_id and coalesce(a.invoice_id, i.id) = i.id and not is_test
    and status::text = any(${UNDER_WAY}::text[]) and not (a.kind = 'LINK' and status = 'PENDING'))`;

/** A customer who was told not to transfer is not at fault until a debit has failed, or staff have stopped it. */
const awaitsDebit = (own: OwnRows) => sql`(
  i.currency = 'EUR' and setback.day is null
  and exists (
    select from ${own(paymentPlans)} plan
    join ${own(paymentMethods)} method on method.id = plan.payment_method_id and method.kind = 'SEPA_DIRECT_DEBIT'
    join ${own(mandates)} m on m.billing_account_id = plan.billing_account_id
    where plan.billing_account_id = i.billing_account_id
      and m.status = 'ACTIVE' and m.kind <> 'CARD' and not m.is_test and not m.is_scheduled))`;

/** The last day on which a debit of the invoice failed or was stopped, or money that had paid it came back. */
const lastSetback = (own: OwnRows, timeZone: string) => sql`
  select greatest(
    (select max(settled_at at time zone ${timeZone})::date from ${own(paymentAttempts)} a
      where a.invoice_id = i.id and not is_test and a.kind <> 'LINK'
        and (status in ('FAILED', 'RETURNED') or status = 'CANCELLED' and not may_retry)),
    (select max(p.reversed_on) from ${own(allocations)} a join ${own(payments)} p on p.id = a.payment_id
      where a.invoice_id = i.id)) as day`;

/**
 * A step that was added behind where the invoice has got to is passed over, and so is a copy of one that it
 * has had. Steps that are off count only while all are, to tell dunning that is off from dunning that has ended.
 */
const nextStep = (own: OwnRows) => sql`
  select s.id, s.is_active, s.days_after_due from ${own(dunningSteps)} s
  where s.days_after_due >= coalesce(taken.days, 0)
    and (s.is_active or not exists (select from ${own(dunningSteps)} other where is_active))
    and not exists (
      select from ${own(dunningEvents)} e
      where e.invoice_id = i.id and (e.step_id = s.id or e.action = s.action and e.days_after_due = s.days_after_due))
  order by s.days_after_due, s.id limit 1`;

/**
 * A `Standing` for each unpaid invoice `i` that meets the condition. A step waits for its own day, and for its
 * distance from the step before, counted from when that was taken or from a later setback.
 */
export const standings = (own: OwnRows, { day, timeZone }: Calendar, condition: Sql = sql`true`): Sql => sql`
  select i.id as "invoiceId", i.due_on as "dueOn",
    case
      when exists (select from ${own(dunningPauses)} pause where invoice_id = i.id) then 'PAUSED'
      when ${isBeingCollected(own)} then 'PAYMENT_UNDER_WAY'
      when i.due_on >= ${isoDate(day)}::date then 'NOT_DUE'
      when step.id is null and taken.day is not null then 'FINISHED'
      when starts_with(i.number, ${SAMPLE_ISSUER.series}) then 'SAMPLE'
      when ${awaitsDebit(own)} then 'AWAITING_DEBIT'
      when step.is_active then 'RUNNING'
      else 'OFF'
    end as state,
    case when step.is_active then step.id end as "nextStepId",
    case when step.is_active then greatest(
      i.due_on + step.days_after_due,
      greatest(taken.day, setback.day) + step.days_after_due - coalesce(taken.days, 0),
      ${isoDate(day)}::date) end as "nextStepOn"
  from (
    select i.id, i.number, i.currency, i.billing_account_id, min(owed.due_on) as due_on
    from ${owedParts(own)} where ${condition} group by 1, 2, 3, 4) i
  cross join lateral (
    select max(taken_on) as day, max(days_after_due) as days from ${own(dunningEvents)} e where invoice_id = i.id) taken
  cross join lateral (${lastSetback(own, timeZone)}) setback
  left join lateral (${nextStep(own)}) step on true`;

/** Null if nothing is unpaid. */
export const standingOf = loadOne<Standing>(
  async (context, ids) => {
    const calendar = await calendarOf(context);
    return context.db.$sql((own) => standings(own, calendar, sql`i.id = any(${ids}::uuid[])`));
  },
  ({ invoiceId }) => invoiceId,
);
