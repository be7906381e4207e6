import type { Context } from '../../../platform/context.ts';
import type { BillingRun } from '../../../platform/database/generated/client.ts';
import { addDays, isoDate } from '../../../platform/dates.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { invalidField } from '../../../platform/errors.ts';
import { loadMany } from '../../../platform/loader.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import type { Money } from '../ledger/balances.ts';
import { toAmount } from '../money/money.ts';

export const billingRuns = new Entity({
  model: 'BillingRun',
  table: 'billing.runs',
  permission: 'billing:read',
  label: ({ upTo }) => `Billing up to ${isoDate(upTo)}`,
});

export const runResults = new Entity({
  model: 'BillingRunResult',
  table: 'billing.run_results',
  permission: 'billing:read',
  label: () => 'Billing run result',
  isAudited: false,
});

export type RunRequest = Pick<BillingRun, 'upTo' | 'mode' | 'billingAccountId'>;

const MAX_DAYS_AHEAD = 366;

export async function checkRunRequest(
  context: Context,
  given: Partial<RunRequest> = {},
): Promise<RunRequest> {
  const day = await today(context);
  const { upTo = day, mode = 'PROFORMAS', billingAccountId = null } = given;

  await billingAccounts.requireIfGiven(context, billingAccountId, 'billingAccountId');
  if (upTo > addDays(day, MAX_DAYS_AHEAD)) throw invalidField('upTo', 'A run bills at most a year ahead.');
  return { upTo, mode, billingAccountId };
}

/** The accounts that a run has still to look at. */
export function accountsAfter(
  { billingAccountId }: RunRequest,
  lastId: string | null,
): Where<'BillingAccount'> {
  return { id: { equals: billingAccountId ?? undefined, gt: lastId ?? undefined } };
}

export const totalsOfRun = loadMany<Money & { id: string }>(
  async ({ db }, ids) => {
    const sums = await db.billingRunResult.groupBy({
      by: ['billingRunId', 'currency'],
      where: { billingRunId: { in: ids } },
      _sum: { gross: true },
      orderBy: { currency: 'asc' },
    });
    return sums.flatMap(({ billingRunId: id, currency, _sum: { gross } }) =>
      currency && gross ? { id, currency, amount: toAmount(gross, currency) } : [],
    );
  },
  (total) => total.id,
);
