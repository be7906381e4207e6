import type { Context } from '../../../platform/context.ts';
import type { BillingAccount } from '../../../platform/database/generated/client.ts';
import { ApiError } from '../../../platform/errors.ts';
import { maskError } from '../../../platform/mask-error.ts';
import { checkAmounts, MAX_LINES } from '../proforma-lines/change-lines.ts';
import { dueStretches } from '../recurring/calendar.ts';
import { planStretch } from '../recurring/charge-line.ts';
import { billedDaysOf, chargesOfAccount, planOfCharge } from '../recurring/charge.ts';
import { planUsage, unbilledUsage } from '../usage/usage-line.ts';
import type { Work, WorkScope } from '../work/support.ts';
import { workAccountOf } from '../work/work-account.ts';
import { planWork } from '../work/work-line.ts';
import type { PlannedLine } from './planned-line.ts';

export interface AccountPlan {
  account: BillingAccount;
  lines: PlannedLine[];
  /** Why something that is due has no line. It stays due. */
  problems: string[];
}

interface Source {
  /** Names it in a problem. */
  name?: string;
  plan: () => Promise<PlannedLine>;
}

export const workSource = (context: Context, account: BillingAccount, work: Work): Source => ({
  name: work.title,
  plan: () => planWork(context, account, work),
});

/** An error in words for staff. One that is unexpected is logged. */
export function problemOf({ services, requestId }: Context, error: unknown): string {
  const { message, extensions } = maskError(error, services.log, requestId);
  return extensions.fields?.length === 1 ? (extensions.fields[0]?.message ?? message) : message;
}

export async function planAccount(
  context: Context,
  account: BillingAccount,
  sources: Source[],
): Promise<AccountPlan> {
  const outcomes = await Promise.all(
    sources.map(async ({ name, plan }) => {
      try {
        const planned = await plan();
        checkAmounts(planned.line, account.currency);
        return planned;
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        return [name, problemOf(context, error)].filter(Boolean).join(': ');
      }
    }),
  );

  return {
    account,
    lines: outcomes.filter((outcome) => typeof outcome !== 'string'),
    problems: [...new Set(outcomes.filter((outcome) => typeof outcome === 'string'))],
  };
}

async function chargeSources(context: Context, account: BillingAccount, upTo: Date): Promise<Source[]> {
  const byCharge = (await chargesOfAccount(context, account.id)).map(async (charge) => {
    const [plan, billed] = await Promise.all([
      planOfCharge(context, charge),
      billedDaysOf(context, charge.id),
    ]);
    return dueStretches(plan, billed, upTo).map((stretch) => ({
      name: charge.description,
      plan: () => planStretch(context, account, charge, stretch),
    }));
  });
  return (await Promise.all(byCharge)).flat();
}

/**
 * What is due on these accounts, in a number of statements that does not grow with them. It writes nothing, so
 * the preview and the run share it: they differ in whether `readWork` locks what it finds.
 */
export async function planAccounts<Reader extends Context>(
  context: Reader,
  accounts: BillingAccount[],
  upTo: Date,
  readWork: (context: Reader, scope: WorkScope) => Promise<Work[]>,
): Promise<AccountPlan[]> {
  const workAccounts = await Promise.all(
    accounts.map(({ customerId }) => workAccountOf(context, customerId)),
  );
  const takingWork = accounts.filter(({ id }, index) => workAccounts[index]?.id === id);
  const work = await readWork(context, { customerIds: takingWork.map(({ customerId }) => customerId), upTo });
  const usage = await unbilledUsage(
    context,
    accounts.map(({ id }) => id),
    upTo,
  );

  const plans = accounts.map(async (account) =>
    planAccount(context, account, [
      ...(await chargeSources(context, account, upTo)),
      ...usage
        .filter((group) => group.billingAccountId === account.id)
        .map((group) => ({ name: group.description, plan: () => planUsage(context, account, group) })),
      ...(takingWork.includes(account) ? work : [])
        .filter((each) => each.customerId === account.customerId)
        .map((each) => workSource(context, account, each)),
    ]),
  );
  return (await Promise.all(plans)).filter(({ lines, problems }) => lines.length + problems.length > 0);
}

/** More lines than a proforma holds go on to another. */
export function byProforma(lines: PlannedLine[]): PlannedLine[][] {
  return Array.from({ length: Math.ceil(lines.length / MAX_LINES) }, (_, index) =>
    lines.slice(index * MAX_LINES, (index + 1) * MAX_LINES),
  );
}
