import { preparedSql } from '../../../platform/database/prepared.ts';
import { sql } from '../../../platform/database/scope.ts';
import { batched } from '../../../platform/loader.ts';
import { sharedFetch } from '../../../platform/shared-fetch.ts';
import { toAmount } from '../money/money.ts';
import { ledgerEntries } from './ledger.ts';

export interface Money {
  amount: string;
  currency: string;
}

interface Balances {
  /** In the organisation's currency. */
  own: string;
  all: Money[];
}

/** The join always gives a row, so that the organisation's currency is known even with an empty ledger. */
type SumRow = { ownCurrency: string } & (({ customerId: string } & Money) | { customerId: null });

/** What each customer owes, in one statement however many customers a request asks about. */
export const balancesOf = batched<Balances>(
  sharedFetch(async (context, customerIds) => {
    const rows = await preparedSql<SumRow>(
      context,
      (own) => sql`
      select o.currency as "ownCurrency", e.customer_id as "customerId", e.currency, sum(e.amount)::text as amount
      from ${own({ table: 'directory.organizations' })} o
      left join ${own(ledgerEntries)} e on e.customer_id = any(${customerIds}::uuid[])
      group by o.currency, e.customer_id, e.currency
      order by e.currency`,
    );

    const byCustomer = new Map<string, Money[]>(customerIds.map((id) => [id, []]));
    for (const row of rows) {
      if (row.customerId === null) continue;
      byCustomer
        .get(row.customerId)
        ?.push({ currency: row.currency, amount: toAmount(row.amount, row.currency) });
    }

    const ownCurrency = rows[0]?.ownCurrency ?? '';
    return (customerId) => {
      const all = byCustomer.get(customerId) ?? [];
      return {
        all,
        own: all.find(({ currency }) => currency === ownCurrency)?.amount ?? toAmount('0', ownCurrency),
      };
    };
  }),
);
