import { z } from 'zod';
import type { Context, Transaction } from '../../../../platform/context.ts';
import type { Mandate } from '../../../../platform/database/generated/client.ts';
import { startOfDay } from '../../../../platform/dates.ts';
import { exact } from '../../../../platform/decimal.ts';
import { lockMandate, mandates } from '../../mandates/mandate.ts';
import { hasSettled } from '../check.ts';
import { foreignId } from '../http.ts';
import { ask } from './api.ts';
import type { Twikey } from './settings.ts';
import { dataOfMandate, noteOnMandate, numberOf } from './stored.ts';
import {
  attemptOfTransaction,
  lookUpTransactions,
  outcomeOf,
  type TwikeyTransaction,
} from './transactions.ts';
import { bankMessage, day, euros, stateName, words } from './values.ts';

// Keeps `isScheduled` true for as long as a subscription can bring in money that is not booked yet.

const MAX_PAGES = 20;

export const subscriptionAnswer = z.object({
  id: foreignId,
  ref: words,
  state: stateName,
  amount: euros,
  message: words,
  recurrence: words,
  runs: z.int().nullish(),
  stopAfter: z.int().nullish(),
  start: day,
  next: day,
});
export type TwikeySubscription = z.output<typeof subscriptionAnswer>;

export const isRunning = ({ state }: TwikeySubscription): boolean =>
  state !== 'CANCELLED' && state !== 'CLOSED';

export async function subscriptionsOf(connection: Twikey, mandate: Mandate): Promise<TwikeySubscription[]> {
  const answer = z.object({ Subscriptions: z.array(subscriptionAnswer) });
  const found = new Map<string, TwikeySubscription>();
  // The manual does not say whether pages count from 0 or 1, so page 1 may repeat the first.
  for (let page = 0; page < MAX_PAGES; page += 1) {
    const query = { mndtId: numberOf(mandate), page: page || undefined };
    const { Subscriptions } = await ask(connection, answer, 'GET /subscription/query', { query });
    const before = found.size;
    for (const each of Subscriptions) found.set(each.id, each);
    if (Subscriptions.length === 0 || (found.size === before && page > 1)) break;
  }
  return [...found.values()];
}

/** For a transaction that no attempt made. Those of an invoice that was handed over are booked through that. */
export async function isSubscriptionCharge(
  { db }: Context,
  mandate: Mandate,
  entry: TwikeyTransaction,
): Promise<boolean> {
  const { scheduledFrom, scheduledUntil } = dataOfMandate(mandate);
  const { date, ref, msg, amount } = entry;
  if (!scheduledFrom || exact(amount).lte(0)) return false;
  if (date && date < startOfDay(new Date(scheduledFrom))) return false;
  if (!mandate.isScheduled && !(date && scheduledUntil && date < new Date(scheduledUntil))) return false;

  const handedOver = await db.paymentAttempt.findMany({
    where: { billingAccountId: mandate.billingAccountId, kind: 'HANDED_OVER' },
    select: { externalId: true, endToEndId: true, invoice: { select: { number: true } } },
  });
  return !handedOver.some(({ externalId, endToEndId, invoice }) =>
    [externalId, endToEndId, invoice && bankMessage(invoice.number)].some(
      (name) => name && (name === ref || name === msg),
    ),
  );
}

export async function markScheduled(tx: Transaction, id: string): Promise<Mandate> {
  const { scheduledFrom } = dataOfMandate(await lockMandate(tx, id));
  const mandate = await noteOnMandate(tx, id, {
    scheduledFrom: scheduledFrom ?? tx.clock.now().toISOString(),
  });
  return mandates.update(tx, mandate, { isScheduled: true }, 'scheduled');
}

async function hasUnbookedCharge(connection: Twikey, mandate: Mandate): Promise<boolean> {
  const { context } = connection;
  for (const entry of await lookUpTransactions(connection, { mndtId: numberOf(mandate) })) {
    if (outcomeOf(entry).status === 'FAILED') continue;
    const attempt = await attemptOfTransaction(context, connection, entry);
    const isAwaited = attempt
      ? attempt.kind === 'SCHEDULED' && attempt.status !== 'PAID' && attempt.status !== 'CANCELLED'
      : await isSubscriptionCharge(context, mandate, entry);
    if (isAwaited) return true;
  }
  return false;
}

export async function reviewSchedule(connection: Twikey, mandate: Mandate): Promise<void> {
  const { context } = connection;
  const { id, isScheduled } = mandate;
  const { subscribedAt } = dataOfMandate(mandate);
  const isSubscribed = (await subscriptionsOf(connection, mandate)).some(isRunning);
  if (!isSubscribed && !isScheduled) return;

  // A request for a subscription may still be on its way.
  const isRecent = typeof subscribedAt === 'string' && !hasSettled(context, new Date(subscribedAt));
  const isOver = !isSubscribed && !isRecent && !(await hasUnbookedCharge(connection, mandate));
  await context.transaction(async (tx) => {
    if (dataOfMandate(await lockMandate(tx, id)).subscribedAt !== subscribedAt) return;
    if (isSubscribed && !isScheduled) await markScheduled(tx, id);
    const noted = await noteOnMandate(tx, id, {
      mayBeUnscheduled: !isSubscribed && !isOver,
      ...(isOver && { scheduledUntil: tx.clock.now().toISOString() }),
    });
    if (isOver) await mandates.update(tx, noted, { isScheduled: false }, 'unscheduled');
  });
}
