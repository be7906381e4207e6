import type { Context } from '../../../platform/context.ts';
import type { SaleType } from '../../../platform/database/generated/client.ts';
import { sql } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import { stepsWithin, type Interval, type Period } from '../../../platform/periods.ts';
import { invoices } from '../invoices/invoice.ts';
import { ledgerEntries } from '../ledger/ledger.ts';
import { sum, toAmount } from '../money/money.ts';
import { sales } from '../sales/sale.ts';

export type RevenueFigures = Record<'net' | 'initial' | 'recurring' | 'consumption' | 'received', string>;

export interface Revenue {
  currency: string;
  totals: RevenueFigures;
  history: { startsOn: Date; figures: RevenueFigures }[];
}

interface Sum {
  startsOn: Date;
  type: SaleType | 'RECEIVED';
  amount: string;
}

function figuresOf(sums: Sum[], currency: string): RevenueFigures {
  const of = (...types: Sum['type'][]) =>
    toAmount(sum(sums.filter(({ type }) => types.includes(type)).map(({ amount }) => amount)), currency);
  return {
    net: of('INITIAL', 'RECURRING', 'CONSUMPTION'),
    initial: of('INITIAL'),
    recurring: of('RECURRING'),
    consumption: of('CONSUMPTION'),
    received: of('RECEIVED'),
  };
}

/** Sales less credits by their day of issue, and payments less reversals by their day of booking. */
export async function revenueOf(
  context: Context,
  currency: string,
  period: Period,
  interval: Interval,
): Promise<Revenue> {
  const starts = stepsWithin(interval, period);
  const [from, to] = [isoDate(period.from), isoDate(period.to)];
  const sums = await context.db.$sql<Sum>(
    (own) => sql`
      select date_trunc(${interval}, day::timestamp)::date as "startsOn", type, sum(amount)::text as amount
      from (
        select i.issued_on as day, s.type::text, case i.kind when 'CREDIT_NOTE' then -s.net else s.net end as amount
        from ${own(invoices)} i join ${own(sales)} s on s.invoice_id = i.id where i.currency = ${currency}
        union all
        select booked_on, 'RECEIVED', -amount from ${own(ledgerEntries)} e
        where payment_id is not null and currency = ${currency}
      ) booked
      where day between ${from}::date and ${to}::date
      group by 1, 2`,
  );
  const history = starts.map((startsOn) => ({
    startsOn,
    figures: figuresOf(
      sums.filter((each) => each.startsOn.getTime() === startsOn.getTime()),
      currency,
    ),
  }));
  return { currency, totals: figuresOf(sums, currency), history };
}
