import { systemCaller } from '../../../platform/access/caller.ts';
import { continuing, type Transaction } from '../../../platform/context.ts';
import type { BillingAccount, BillingRun } from '../../../platform/database/generated/client.ts';
import { withSavepoint } from '../../../platform/database/savepoint.ts';
import { sql } from '../../../platform/database/scope.ts';
import type { NewRow } from '../../../platform/entities/model.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { billingAccounts } from '../accounts/account.ts';
import { issueInvoice } from '../invoices/issue-invoice.ts';
import { sampleIssuerFor } from '../invoices/sample-data.ts';
import { totalsOf } from '../money/totals.ts';
import { holdWork } from '../work/support.ts';
import { customersLackingAccount, NO_ACCOUNT } from '../work/work-account.ts';
import { queueMail } from './mail-invoice.ts';
import { byProforma, planAccounts, problemOf, type AccountPlan } from './plan.ts';
import type { PlannedLine } from './planned-line.ts';
import { accountsAfter, billingRuns } from './run.ts';
import { writeProforma } from './write-proforma.ts';

/** Few enough that the invoice numbers, which a batch holds until it commits, are soon free for others. */
const BATCH_SIZE = 25;

type Result = Omit<NewRow<'BillingRunResult'>, 'billingRunId' | 'problems'> & { problems: string[] };

async function lockNextAccounts(tx: Transaction, run: BillingRun): Promise<BillingAccount[]> {
  const next = await tx.db.billingAccount.findMany({
    where: accountsAfter(run, run.lastAccountId),
    orderBy: { id: 'asc' },
    take: BATCH_SIZE,
    select: { id: true },
  });
  const ids = next.map(({ id }) => id);

  await tx.db.$sql(
    (own) =>
      sql`select 1 from ${own(billingAccounts)} a where id = any(${ids}::uuid[]) order by id for no key update`,
  );
  return tx.db.billingAccount.findMany({ where: { id: { in: ids } }, orderBy: { id: 'asc' } });
}

async function billLines(
  tx: Transaction,
  { id, mode }: BillingRun,
  account: BillingAccount,
  lines: PlannedLine[],
) {
  const { currency } = account;
  const proforma = await writeProforma(tx, account, lines);
  if (mode !== 'PROFORMAS') await issueInvoice(tx, proforma.id, await sampleIssuerFor(tx, account));
  if (mode === 'MAILED_INVOICES') await queueMail(tx, id, proforma.id);

  const { net, gross } = totalsOf(
    lines.map(({ line }) => line),
    currency,
  );
  return { proformaId: proforma.id, currency, net, gross };
}

/** A failure undoes this account alone, invoice numbers included. */
async function billAccount(
  tx: Transaction,
  run: BillingRun,
  { account, lines, problems }: AccountPlan,
): Promise<Result[]> {
  const about = { customerId: account.customerId, billingAccountId: account.id };
  if (lines.length === 0) return [{ ...about, problems }];

  try {
    return await withSavepoint(tx, async () => {
      const results: Result[] = [];
      for (const part of byProforma(lines)) {
        results.push({
          ...about,
          ...(await billLines(tx, run, account, part)),
          problems: results.length === 0 ? problems : [],
        });
      }
      return results;
    });
  } catch (error) {
    return [{ ...about, problems: [...problems, problemOf(tx, error)] }];
  }
}

async function billBatch(tx: Transaction, run: BillingRun): Promise<void> {
  const accounts = await lockNextAccounts(tx, run);
  const results: Result[] = [];
  for (const plan of await planAccounts(tx, accounts, run.upTo, holdWork))
    results.push(...(await billAccount(tx, run, plan)));

  const isFinished = accounts.length === 0;
  if (isFinished && !run.billingAccountId) {
    for (const customerId of await customersLackingAccount(tx, run.upTo))
      results.push({ customerId, problems: [NO_ACCOUNT] });
  }
  await tx.db.billingRunResult.createMany({
    data: results.map((result) => ({ ...result, billingRunId: run.id })),
  });

  const checkedCount = run.checkedCount + accounts.length;
  const progressed = await tx.db.billingRun.update({
    where: { id: run.id },
    data: {
      lastAccountId: accounts.at(-1)?.id,
      checkedCount,
      accountCount: isFinished ? checkedCount : Math.max(run.accountCount, checkedCount),
      billedCount: run.billedCount + results.filter(({ proformaId }) => proformaId).length,
      problemCount: run.problemCount + results.filter(({ problems }) => problems.length > 0).length,
    },
  });

  if (isFinished) {
    await billingRuns.update(tx, progressed, { status: 'FINISHED', finishedAt: tx.clock.now() }, 'finished');
  } else {
    await billingRuns.announce(tx, progressed, 'progressed');
    await queueBatch(tx, run);
  }
}

/** A batch, the run's place and the next batch's job commit together, so a killed worker loses and repeats nothing. */
export const continueRun: Job<{ id: string }> = {
  name: 'billing.continueRun',
  run: (context, { id }) =>
    context.transaction(async (tx) => {
      const run = await billingRuns.lockIfPresent(tx, id);
      if (run?.status !== 'RUNNING') return;

      await billBatch(continuing(tx, { caller: systemCaller(tx.organizationId, run.startedById) }), run);
    }),
};

export const queueBatch = (tx: Transaction, { id }: BillingRun): Promise<void> =>
  enqueue(tx, continueRun, { id }, { key: id });
