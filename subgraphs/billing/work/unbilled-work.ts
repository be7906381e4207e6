import type { Context } from '../../../platform/context.ts';
import type { BillingAccount } from '../../../platform/database/generated/client.ts';
import { lineNet } from '../money/totals.ts';
import { planAccount } from '../runs/plan.ts';
import { findWork, type Work } from './support.ts';
import { NO_ACCOUNT, workAccountOf } from './work-account.ts';
import { planWork } from './work-line.ts';

export const MAX_LISTED_WORK = 500;

export interface UnbilledWork extends Work {
  account: BillingAccount | null;
  net: string | null;
  problem: string | null;
}

async function estimate(context: Context, work: Work): Promise<UnbilledWork> {
  const account = work.customerId ? await workAccountOf(context, work.customerId) : null;
  if (!account)
    return {
      ...work,
      account,
      net: null,
      problem: work.customerId ? NO_ACCOUNT : 'Give this ticket a customer.',
    };

  const {
    lines: [planned],
    problems,
  } = await planAccount(context, account, [{ plan: () => planWork(context, account, work) }]);
  return {
    ...work,
    account,
    net: planned ? lineNet(planned.line, account.currency) : null,
    problem: problems[0] ?? null,
  };
}

export async function listUnbilledWork(
  context: Context,
  { customerId, ...only }: { customerId?: string; ticketId?: string; contractId?: string },
): Promise<UnbilledWork[]> {
  const work = await findWork(context, {
    ...only,
    customerIds: customerId ? [customerId] : undefined,
    limit: MAX_LISTED_WORK,
  });
  return Promise.all(work.map((each) => estimate(context, each)));
}
