import type { Context } from '../../../platform/context.ts';
import { sql, type Sql } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import { today } from '../../../platform/today.ts';
import { owedParts } from '../instalments/owed.ts';
import { invoices } from '../invoices/invoice.ts';
import { toAmount } from '../money/money.ts';
import { payments } from '../payments/entities.ts';

export const AGES = [
  'notDue',
  'upTo30Days',
  'upTo60Days',
  'upTo90Days',
  'over90Days',
  'overdue',
  'credit',
  'balance',
] as const;

export type AgedAmounts = Record<(typeof AGES)[number], string>;

export interface AgedDebt {
  currency: string;
  totals: AgedAmounts;
  customerCount: number;
  customers: { customerId: string; amounts: AgedAmounts }[];
}

/** Everything that is open today, by how late it is. Each customer's `balance` is the sum of their ledger. */
export async function agedDebtOf(
  context: Context,
  currency: string,
  first: number,
  offset: number,
): Promise<AgedDebt> {
  const day = isoDate(await today(context));
  const owed = (condition: Sql) => sql`coalesce(sum(amount) filter (where amount > 0 and ${condition}), 0)`;
  const rows = await context.db.$sql<AgedAmounts & { customerId: string | null; count: number }>(
    (own) => sql`
      with open as (
        select i.customer_id, owed.amount, ${day}::date - owed.due_on as late
        from ${owedParts(own)} where i.currency = ${currency}
        union all
        select i.customer_id, b.open_amount, 0
        from ${own({ table: 'billing.invoice_balances' })} b join ${own(invoices)} i on i.id = b.invoice_id
        where b.open_amount < 0 and i.currency = ${currency}
        union all
        select customer_id, -unallocated_amount, 0 from ${own(payments)} p
        where unallocated_amount <> 0 and currency = ${currency}
      ), aged as (
        select customer_id as "customerId", count(distinct customer_id)::int as count,
          ${owed(sql`late <= 0`)} as "notDue",
          ${owed(sql`late between 1 and 30`)} as "upTo30Days",
          ${owed(sql`late between 31 and 60`)} as "upTo60Days",
          ${owed(sql`late between 61 and 90`)} as "upTo90Days",
          ${owed(sql`late > 90`)} as "over90Days",
          ${owed(sql`late > 0`)} as overdue,
          coalesce(sum(amount) filter (where amount < 0), 0) as credit,
          coalesce(sum(amount), 0) as balance
        from open group by rollup (customer_id)
      )
      (select * from aged where "customerId" is null)
      union all
      (select * from aged where "customerId" is not null
        order by overdue desc, balance desc, "customerId" limit ${first} offset ${offset})`,
  );

  const amountsOf = (row?: AgedAmounts) =>
    Object.fromEntries(AGES.map((age) => [age, toAmount(row?.[age] ?? '0', currency)])) as AgedAmounts;
  const all = rows.find(({ customerId }) => customerId === null);
  return {
    currency,
    totals: amountsOf(all),
    customerCount: all?.count ?? 0,
    customers: rows.flatMap((row) =>
      row.customerId ? { customerId: row.customerId, amounts: amountsOf(row) } : [],
    ),
  };
}
