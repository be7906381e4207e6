import type { Context, Transaction } from '../../../../platform/context.ts';
import type { CollectionRun, ProviderAccount } from '../../../../platform/database/generated/client.ts';
import { conflict } from '../../../../platform/errors.ts';
import { collectionRuns } from '../../collections/attempt.ts';
import { writePain008 } from '../../collections/pain-008.ts';
import { call } from './api.ts';
import { dataOfAttempt } from './stored.ts';
import { twikeyAccount } from './subjects.ts';

/** Marks the run first, since a file that reached the bank two ways would be collected twice. */
async function claimRun(tx: Transaction, account: ProviderAccount, id: string) {
  const run = await collectionRuns.lock(tx, id);
  const where = { collectionRunId: id };
  const attempts = await tx.db.paymentAttempt.findMany({
    where,
    orderBy: [{ collectOn: 'asc' }, { id: 'asc' }],
  });
  const [first] = attempts;
  if (account.isTest) throw conflict('A test account cannot collect real money.', 'providerAccountId');
  if (run.cancelledAt) throw conflict('This run is cancelled, and its invoices may be in another.');
  if (!first) throw conflict('This run has no debits.');
  if (attempts.some(({ status }) => status !== 'PENDING'))
    throw conflict('Some of these debits have an outcome, so the bank has this file.');

  const { twikeyAccountId } = dataOfAttempt(first);
  if (twikeyAccountId && twikeyAccountId !== account.id)
    throw conflict('This run was sent through another account.', 'providerAccountId');
  if (twikeyAccountId) return { run, attempts };

  await tx.db.paymentAttempt.updateMany({ where, data: { data: { twikeyAccountId: account.id } } });
  const warning = `This file was offered to ${account.name}. Unless that refused it, neither upload it to the bank nor cancel the run.`;
  return {
    attempts,
    run: await collectionRuns.update(tx, run, { warnings: [...run.warnings, warning] }, 'sentToTwikey'),
  };
}

/** Twikey refuses a file that it has had, so this can be repeated after a lost answer. */
export async function importRun(
  context: Context,
  collectionRunId: string,
  providerAccountId: string,
): Promise<CollectionRun> {
  await collectionRuns.require(context, collectionRunId, 'id');
  const connection = await twikeyAccount(context, providerAccountId);
  const { run, attempts } = await context.transaction((tx) =>
    claimRun(tx, connection.account, collectionRunId),
  );
  const file = { contentType: 'application/xml', bytes: Buffer.from(writePain008(run, attempts, '02')) };
  await call(connection, 'POST /collect/import', { file });
  return run;
}
