import { DAY, fromNow } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { WebhookDelivery } from '../../../platform/database/generated/client.ts';
import { addDays, isoDate, startOfDay } from '../../../platform/dates.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';

const LOG_DAYS = 30;

export const pruneWebhookLog: Job<null> = {
  name: 'directory.pruneWebhookLog',
  async run({ db, clock }) {
    const where = { status: { not: 'PENDING' }, createdAt: { lt: fromNow(clock, -LOG_DAYS * DAY) } } as const;
    await db.webhookDelivery.deleteMany({ where });
  },
};

/** One job for each day on which there were deliveries, and so none for an organisation that has none. */
export function planPruning(tx: Transaction, { createdAt }: WebhookDelivery): Promise<void> {
  const runAt = addDays(startOfDay(createdAt), LOG_DAYS + 1);
  return enqueue(tx, pruneWebhookLog, null, { key: isoDate(runAt), runAt });
}
