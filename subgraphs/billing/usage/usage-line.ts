import { sql } from '../../../platform/database/scope.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { BillingAccount, UsageRecord } from '../../../platform/database/generated/client.ts';
import { isoDate } from '../../../platform/dates.ts';
import { conflict } from '../../../platform/errors.ts';
import { priceBillable } from '../catalogue/billable.ts';
import type { Days } from '../recurring/calendar.ts';
import type { PlannedLine } from '../runs/planned-line.ts';
import { usageRecords } from './usage-record.ts';

/** Unbilled records of one calendar month that differ in nothing but their day and quantity. */
export type UsageGroup = Days &
  Pick<
    UsageRecord,
    'id' | 'billingAccountId' | 'itemId' | 'description' | 'unitPrice' | 'vatRate' | 'meter' | 'quantity'
  > & { count: number };

/** The database adds them up, so a million records cost no more memory than one. */
export function unbilledUsage({ db }: Context, accountIds: string[], upTo: Date): Promise<UsageGroup[]> {
  return db.$sql(
    (own) => sql`
      select min(id::text) as id, billing_account_id as "billingAccountId", item_id as "itemId", description,
        unit_price as "unitPrice", vat_rate as "vatRate", meter, sum(quantity) as quantity, count(*)::int as count,
        min(used_on) as "startsOn", max(used_on) as "endsOn"
      from ${own(usageRecords)} u
      where billing_account_id = any(${accountIds}::uuid[]) and line_id is null and used_on <= ${isoDate(upTo)}::date
      group by billing_account_id, date_trunc('month', used_on), meter, description, item_id, unit_price, vat_rate
      order by date_trunc('month', used_on), meter nulls first, description, 1`,
  );
}

export async function planUsage(
  context: Context,
  account: BillingAccount,
  usage: UsageGroup,
): Promise<PlannedLine> {
  const { id, meter, startsOn, endsOn } = usage;
  const priced = await priceBillable(context, account, usage);
  return {
    line: {
      ...priced,
      type: 'CONSUMPTION',
      lineKey: `usage:${id}`,
      meter,
      periodStart: startsOn,
      periodEnd: endsOn,
    },
    usage,
  };
}

export async function markUsageBilled(tx: Transaction, usage: UsageGroup, lineId: string): Promise<void> {
  const { billingAccountId, itemId, description, unitPrice, vatRate, meter, startsOn, endsOn } = usage;
  const { count } = await tx.db.usageRecord.updateMany({
    where: {
      billingAccountId,
      itemId,
      description,
      unitPrice,
      vatRate,
      meter,
      lineId: null,
      usedOn: { gte: startsOn, lte: endsOn },
    },
    data: { lineId },
  });
  if (count !== usage.count) throw conflict('The usage changed while it was being billed. Run again.');
}
