import { SECOND, fromNow } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { sha256 } from '../../../platform/secrets.ts';
import { checkRefunds, sendQueuedRefunds } from '../refunds/send-refunds.ts';
import { connectionTo, providerAccounts } from './account.ts';
import type { Cue } from './adapter.ts';
import { checkAttempts, checkMandates } from './check.ts';
import { ROUND_INTERVAL } from './next-check.ts';
import { queueDueDebits } from './queue-debits.ts';
import { Round } from './round.ts';
import { sendQueuedAttempts } from './send.ts';

// All the background work with one provider account runs in one queue, so no two calls of it overlap.

const MAX_CUE_TRIES = 200;

interface Visit {
  accountId: string;
  /** Asks about everything that is under way, however lately it was asked. */
  checksAll?: boolean;
}

const queueOf = (accountId: string) => `provider:${accountId}`;

export function syncSoon(
  tx: Transaction,
  accountId: string,
  { runAt, checksAll }: { runAt?: Date; checksAll?: boolean } = {},
): Promise<void> {
  const key = `${accountId}:${runAt ? 'later' : checksAll ? 'all' : 'now'}`;
  return enqueue(tx, syncProvider, { accountId, checksAll }, { key, runAt, queue: queueOf(accountId) });
}

async function finish({ connection: { context, account }, error, hasMore }: Round): Promise<void> {
  const pause = error?.details.retryAfterSeconds;
  const pausedUntil = pause ? fromNow(context.clock, pause * SECOND) : null;
  const lastError = error?.message ?? null;

  await context.transaction(async (tx) => {
    await tx.db.providerAccount.updateMany({
      where: { id: account.id },
      data: { pausedUntil, lastError, lastSyncedAt: error ? undefined : tx.clock.now() },
    });
    await providerAccounts.announce(tx, account, 'synced');
    if (pausedUntil) await syncSoon(tx, account.id, { runAt: pausedUntil });
    else if (hasMore && !error) await syncSoon(tx, account.id);
  });
}

/** Reads what has changed, asks about what is under way, and then sends what is due. */
export const syncProvider: Job<Visit> = {
  name: 'billing.syncProvider',
  async run(context, { accountId, checksAll = false }) {
    const account = await providerAccounts.load(context, accountId);
    if (!account?.isActive) return;

    const pausedUntil =
      account.pausedUntil && account.pausedUntil > context.clock.now() ? account.pausedUntil : null;
    const runAt = pausedUntil ?? fromNow(context.clock, ROUND_INTERVAL);
    await context.transaction((tx) => syncSoon(tx, accountId, { runAt }));
    if (pausedUntil) return;

    const round = new Round(connectionTo(context, account));
    const { adapter, connection } = round;
    await round.try(() => adapter.readFeeds?.(connection));
    await checkMandates(round, checksAll);
    await checkAttempts(round, checksAll);
    await checkRefunds(round, checksAll);
    if (account.collectsAutomatically) await queueDueDebits(round);
    await sendQueuedAttempts(round);
    await sendQueuedRefunds(round);
    await round.try(() => adapter.finishRound?.(connection));
    await finish(round);
  },
};

interface QueuedCue {
  accountId: string;
  subjectId: string | null;
  cue: Cue;
  tries?: number;
}

export function queueCue(tx: Transaction, cue: QueuedCue, runAt?: Date): Promise<void> {
  const key = sha256(JSON.stringify([cue.accountId, cue.subjectId, cue.cue]));
  return enqueue(tx, followCue, cue, { key, runAt, queue: queueOf(cue.accountId) });
}

/** A cue may be the only mention of a payment, so it is kept until the provider has answered about it. */
export const followCue: Job<QueuedCue> = {
  name: 'billing.followCue',
  async run(context, { tries = 1, ...queued }) {
    const account = await providerAccounts.load(context, queued.accountId);
    if (!account) return;

    const round = new Round(connectionTo(context, account));
    if (account.isActive)
      await round.try(() => round.adapter.followCue?.(round.connection, queued.cue, queued.subjectId));
    const isDone = account.isActive && (!round.error || round.error.outcome === 'refused');

    await context.transaction(async (tx) => {
      if (isDone) await syncSoon(tx, account.id);
      else if (tries < MAX_CUE_TRIES)
        await queueCue(tx, { ...queued, tries: tries + 1 }, fromNow(tx.clock, tries * ROUND_INTERVAL));
    });
  },
};

/** Restarts the rounds of every account, should their chain of jobs ever have been lost. */
export async function resumeRounds(context: Context): Promise<void> {
  for (const { id } of await context.db.providerAccount.findMany({ where: { isActive: true } }))
    await context.transaction((tx) => syncSoon(tx, id));
}
