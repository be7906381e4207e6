import { DAY } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Listener } from '../../../platform/events/publish.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { currentWidgetSettings } from '../widget/settings.ts';

/** A shortened retention can expire millions of rows, which one statement would hold locked for long. */
const BATCH_SIZE = 5000;

/** Deletes one batch of each table, and says whether more may be left. */
async function deleteExpired(tx: Transaction): Promise<boolean> {
  const { retentionDays } = await currentWidgetSettings(tx);
  const expired = {
    where: { createdAt: { lt: new Date(tx.clock.now().getTime() - retentionDays * DAY) } },
    limit: BATCH_SIZE,
  };
  const deleted = [await tx.db.helpEvent.deleteMany(expired), await tx.db.helpAnswer.deleteMany(expired)];
  return deleted.some(({ count }) => count === BATCH_SIZE);
}

export async function planNextExpiry(tx: Transaction): Promise<void> {
  // The queue goes by real time. Under a clock that is behind it, tomorrow would be due at once, for ever.
  const runAt = new Date(Math.max(tx.clock.now().getTime(), Date.now()) + DAY);
  await enqueue(tx, expireHelpActivity, null, { key: 'daily', runAt });
}

export function expireNow(context: Context): Promise<void> {
  return context.transaction((tx) => enqueue(tx, expireHelpActivity, null, { key: 'daily' }));
}

/** Each run queues the next: at once while rows are left, and otherwise for the next day. */
export const expireHelpActivity: Job<null> = {
  name: 'knowledge.expireHelpActivity',
  run: (context) =>
    context.transaction(async (tx) => ((await deleteExpired(tx)) ? expireNow(tx) : planNextExpiry(tx))),
};

export const followRetention: Listener = {
  name: 'knowledge.followRetention',
  entity: 'WidgetSettings',
  actions: ['updated'],
  run: expireNow,
};
