import type { Context } from '../../../platform/context.ts';
import { sql, type OwnRows, type Sql } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import { loadOne } from '../../../platform/loader.ts';
import { invoices } from '../invoices/invoice.ts';
import { instalments } from './instalment.ts';

/**
 * Each unpaid invoice `i`, joined to one row `owed (due_on, amount)` for each day on which some of it is due.
 * What a plan does not cover, as when an earlier payment has come back, keeps the invoice's own due date.
 */
export const owedParts = (own: OwnRows): Sql => sql`
  ${own({ table: 'billing.invoice_balances' })} b
  join ${own(invoices)} i on i.id = b.invoice_id and b.open_amount > 0
  cross join lateral (
    select due_on, least(amount, b.open_amount - later) as amount
    from (
      select due_on, amount, sum(amount) over (order by due_on desc) - amount as later
      from ${own(instalments)} part where invoice_id = i.id) part
    where b.open_amount > later
    union all
    select least(i.due_on, min(due_on)), b.open_amount - coalesce(sum(amount), 0)
    from ${own(instalments)} part where invoice_id = i.id
    having b.open_amount > coalesce(sum(amount), 0)) owed`;

const earliestOwed = loadOne<{ id: string; dueOn: Date }>(
  ({ db }, ids) =>
    db.$sql(
      (own) => sql`
        select i.id, min(owed.due_on) as "dueOn" from ${owedParts(own)}
        where i.id = any(${ids}::uuid[]) group by i.id`,
    ),
  ({ id }) => id,
);

/** The day on which the earliest unpaid part of an invoice is due. Null if nothing is unpaid. */
export async function nextDueOnOf(context: Context, invoiceId: string): Promise<Date | null> {
  return (await earliestOwed(context, invoiceId))?.dueOn ?? null;
}

/** The ids of the invoices that have a plan, and are behind with it on this day. */
export async function behindWithPlan({ db }: Context, day: Date): Promise<string[]> {
  const rows = await db.$sql<{ id: string }>(
    (own) => sql`
      select distinct i.id from ${owedParts(own)}
      where owed.due_on < ${isoDate(day)}::date and i.id in (select invoice_id from ${own(instalments)} part)`,
  );
  return rows.map(({ id }) => id);
}
