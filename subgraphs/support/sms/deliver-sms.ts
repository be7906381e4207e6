import { fromNow, HOUR, MINUTE, SECOND } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { SmsDelivery } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { NO_SMS_PROVIDER, smsDeliveries } from './delivery.ts';
import { fetchSmsOutcome, submitSms, type Outcome } from './provider.ts';

/** The waits before each further attempt, while the provider certainly has not taken the message. */
const RETRY_WAITS = [10 * SECOND, MINUTE, 5 * MINUTE, 15 * MINUTE, HOUR];
/** The waits before each question about a message that it has taken. */
const CHECK_WAITS = [15 * SECOND, 2 * MINUTE, 15 * MINUTE, 2 * HOUR, 24 * HOUR];

/** Null once its message or ticket is deleted. */
export async function lockDelivery(tx: Transaction, id: string): Promise<SmsDelivery | null> {
  await lockName(tx, `sms:${id}`);
  return smsDeliveries.load(tx, id);
}

/** Commits `SENDING` before the provider hears of the message, so that a repeat of the job cannot send it again. */
async function claim(tx: Transaction, id: string): Promise<SmsDelivery | null> {
  const delivery = await lockDelivery(tx, id);
  if (delivery?.status === 'SENDING') {
    const lastError = 'Ledgerdesk stopped while it was sending.';
    await smsDeliveries.update(tx, delivery, { status: 'UNKNOWN', lastError });
  }
  if (delivery?.status !== 'WAITING') return null;
  return smsDeliveries.update(tx, delivery, { status: 'SENDING', attempts: delivery.attempts + 1 });
}

async function settle(tx: Transaction, id: string, outcome: Outcome): Promise<void> {
  const delivery = await lockDelivery(tx, id);
  if (!delivery) return;
  const { providerId } = outcome;
  const wait = RETRY_WAITS[delivery.attempts - 1];
  const status = outcome.status === 'WAITING' && !wait ? 'FAILED' : outcome.status;
  await smsDeliveries.update(tx, delivery, {
    ...outcome,
    status,
    sentAt: providerId ? tx.clock.now() : null,
  });

  if (status === 'WAITING' && wait) await enqueue(tx, deliverSms, { id }, { runAt: fromNow(tx.clock, wait) });
  if (status === 'SENT' && providerId) await checkLater(tx, { id, providerId, round: 0 });
}

export const deliverSms: Job<{ id: string }> = {
  name: 'support.deliverSms',
  async run(context, { id }) {
    const delivery = await context.transaction((tx) => claim(tx, id));
    if (!delivery) return;
    const { sms } = context.services.settings;
    const outcome: Outcome = sms
      ? await submitSms(sms, delivery.phone, delivery.text)
      : { status: 'FAILED', lastError: NO_SMS_PROVIDER };
    await context.transaction((tx) => settle(tx, id, outcome));
  },
};

interface Check {
  id: string;
  providerId: string;
  round: number;
}

async function checkLater(tx: Transaction, check: Check): Promise<void> {
  const wait = CHECK_WAITS[check.round];
  if (wait) await enqueue(tx, checkSms, check, { key: check.id, runAt: fromNow(tx.clock, wait) });
}

/** Asks rather than waits for a callback, so that it also works where the provider cannot reach Ledgerdesk. */
export const checkSms: Job<Check> = {
  name: 'support.checkSms',
  async run(context, { id, providerId, round }) {
    const { sms } = context.services.settings;
    const outcome = sms && (await fetchSmsOutcome(sms, providerId));
    await context.transaction(async (tx) => {
      const delivery = await lockDelivery(tx, id);
      if (delivery?.status !== 'SENT' || delivery.providerId !== providerId) return;
      if (outcome && outcome.status !== 'SENT') await smsDeliveries.update(tx, delivery, outcome);
      else await checkLater(tx, { id, providerId, round: round + 1 });
    });
  },
};
