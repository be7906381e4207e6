import type { Context } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import type { Period } from '../../../platform/periods.ts';
import { timeZoneOf } from '../../../platform/today.ts';
import { UNDER_WAY, paymentAttempts } from '../collections/attempt.ts';
import { ownCurrency } from '../directory.ts';
import { toAmount } from '../money/money.ts';

export interface Tally {
  count: number;
  amount: string;
}

export type CollectionFigures = Record<'underWay' | 'collected' | 'failed' | 'returned', Tally> & {
  currency: string;
};

/** Each attempt counts once, by what it is now. A link that was never paid is no money under way, and no failure. */
export async function collectionFiguresOf(
  context: Context,
  { from, to }: Period,
): Promise<CollectionFigures[]> {
  const timeZone = await timeZoneOf(context);
  const rows = await context.db.$sql<Tally & { currency: string; status: string }>(
    (own) => sql`
      select currency, case when status::text = any(${UNDER_WAY}::text[]) then 'UNDER_WAY' else status::text end as status,
        count(*)::int as count, sum(amount)::text as amount
      from ${own(paymentAttempts)} a
      where not is_test and status <> 'CANCELLED' and (kind <> 'LINK' or status in ('PAID', 'RETURNED'))
        and (status::text = any(${UNDER_WAY}::text[])
          or (settled_at at time zone ${timeZone})::date between ${isoDate(from)}::date and ${isoDate(to)}::date)
      group by 1, 2 order by 1`,
  );

  const currencies = new Set([await ownCurrency(context), ...rows.map(({ currency }) => currency)]);
  return [...currencies].map((currency) => {
    function tally(status: string): Tally {
      const row = rows.find((each) => each.currency === currency && each.status === status);
      return { count: row?.count ?? 0, amount: toAmount(row?.amount ?? '0', currency) };
    }
    return {
      currency,
      underWay: tally('UNDER_WAY'),
      collected: tally('PAID'),
      failed: tally('FAILED'),
      returned: tally('RETURNED'),
    };
  });
}
