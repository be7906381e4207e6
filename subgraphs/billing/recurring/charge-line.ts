import type { Context } from '../../../platform/context.ts';
import type { BillingAccount, RecurringCharge } from '../../../platform/database/generated/client.ts';
import { priceBillable } from '../catalogue/billable.ts';
import { inParts, type PlannedLine } from '../runs/planned-line.ts';
import { countDays, type Stretch } from './calendar.ts';
import { chargeKey } from './charge.ts';

export async function planStretch(
  context: Context,
  account: BillingAccount,
  charge: RecurringCharge,
  stretch: Stretch,
): Promise<PlannedLine> {
  const { startsOn, endsOn, periodDays } = stretch;
  const priced = await priceBillable(context, account, charge);
  const days = countDays(stretch);

  return {
    line: {
      ...priced,
      ...(days < periodDays && {
        ...inParts(priced, days, periodDays),
        label: `Pro rata ${days}/${periodDays}`,
      }),
      type: 'RECURRING',
      lineKey: chargeKey(charge.id),
      periodStart: startsOn,
      periodEnd: endsOn,
    },
    period: { recurringChargeId: charge.id, startsOn, endsOn },
  };
}
