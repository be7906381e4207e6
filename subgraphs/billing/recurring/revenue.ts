import type { Context } from '../../../platform/context.ts';
import type { RecurringCharge } from '../../../platform/database/generated/client.ts';
import { sql, type OwnRows } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import { loadOne } from '../../../platform/loader.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { itemPrices, items } from '../catalogue/entities.ts';
import type { Money } from '../ledger/balances.ts';
import { toAmount } from '../money/money.ts';
import { recurringCharges } from './charge.ts';

/** Each charge's price for an average month, unrounded. It is null where an item has no price in the currency. */
const monthly = (own: OwnRows) => sql`
  select c.id, c.starts_on, c.ends_on, a.currency,
    c.quantity * (100 - c.discount_percent)
      * coalesce(c.unit_price, p.selling_price, case when a.currency = o.currency then i.selling_price end)
      * case c.frequency when 'WEEKLY' then 52 when 'MONTHLY' then 12 when 'QUARTERLY' then 4 when 'HALF_YEARLY' then 2 else 1 end
      / (1200 * coalesce(i.base_quantity, 1)) as amount
  from ${own(recurringCharges)} c
  cross join ${own({ table: 'directory.organizations' })} o
  join ${own(billingAccounts)} a on a.id = c.billing_account_id
  left join ${own(items)} i on i.id = c.item_id
  left join ${own(itemPrices)} p on p.price_list_id = a.price_list_id and p.item_id = c.item_id`;

const monthlyOfCharge = loadOne<Money & { id: string }>(
  ({ db }, ids) =>
    db.$sql(
      (own) =>
        sql`select id, currency, amount::text from (${monthly(own)}) m where id = any(${ids}::uuid[]) and amount is not null`,
    ),
  (row) => row.id,
);

export async function monthlyAmountOf(context: Context, { id }: RecurringCharge): Promise<string | null> {
  const row = await monthlyOfCharge(context, id);
  return row && toAmount(row.amount, row.currency);
}

/** Of the charges that run today, before VAT. Each currency's sum is rounded once. */
export async function recurringRevenue(context: Context): Promise<Money[]> {
  const day = isoDate(await today(context));
  const holdsToday = sql`${day}::date between starts_on and coalesce(ends_on, 'infinity')`;
  const rows = await context.db.$sql<Money>(
    (own) => sql`
      select currency, sum(amount)::text as amount
      from (${monthly(own)}) m
      where amount is not null and ${holdsToday} and not exists (
        select from ${own({ table: 'billing.charge_suspensions' })} s where s.recurring_charge_id = m.id and ${holdsToday})
      group by currency
      order by currency`,
  );

  return rows.map(({ amount, currency }) => ({ currency, amount: toAmount(amount, currency) }));
}
