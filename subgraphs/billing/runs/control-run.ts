import type { Transaction } from '../../../platform/context.ts';
import type { BillingRun } from '../../../platform/database/generated/client.ts';
import { conflict } from '../../../platform/errors.ts';
import { sellerOf } from '../invoices/parties.ts';
import { currentSettings } from '../settings/settings.ts';
import { queueBatch } from './run-batch.ts';
import { accountsAfter, billingRuns, checkRunRequest, type RunRequest } from './run.ts';

export async function startRun(tx: Transaction, given?: Partial<RunRequest>): Promise<BillingRun> {
  const request = await checkRunRequest(tx, given);
  // What every invoice would lack is said once, now.
  if (request.mode !== 'PROFORMAS') sellerOf(await currentSettings(tx), []);

  const accountCount = await tx.db.billingAccount.count({ where: accountsAfter(request, null) });
  const run = await billingRuns.create(
    tx,
    { ...request, accountCount, startedById: tx.caller.userId },
    'started',
  );
  await queueBatch(tx, run);
  return run;
}

async function lockUnfinished(tx: Transaction, id: string): Promise<BillingRun> {
  const run = await billingRuns.lock(tx, id);
  if (run.status === 'FINISHED')
    throw conflict('This run has finished. Start another to bill what is due since.');
  return run;
}

/** Waits for the batch that is being billed, so nothing more is billed once it returns. */
export async function pauseRun(tx: Transaction, id: string): Promise<BillingRun> {
  return billingRuns.update(tx, await lockUnfinished(tx, id), { status: 'PAUSED' }, 'paused');
}

export async function resumeRun(tx: Transaction, id: string): Promise<BillingRun> {
  const run = await billingRuns.update(tx, await lockUnfinished(tx, id), { status: 'RUNNING' }, 'resumed');
  await queueBatch(tx, run);
  return run;
}
