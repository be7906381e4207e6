import { DAY, MINUTE, fromNow, type Clock } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Mandate, PaymentAttempt } from '../../../platform/database/generated/client.ts';
import { billingAccounts } from '../accounts/account.ts';
import { isUnderWay, paymentAttempts } from '../collections/attempt.ts';
import { adapterOf } from './adapters.ts';

// When to ask a provider again, for the callbacks that never come.

export const ROUND_INTERVAL = 15 * MINUTE;

/** A link that could not be withdrawn can still be paid. */
const LINK_LIFETIME = 31 * DAY;

const ageOf = (clock: Clock, since: Date) => clock.now().getTime() - since.getTime();

/** Often while it is new, and then once a day. */
export function backOff(clock: Clock, since: Date): Date {
  return fromNow(clock, Math.min(Math.max(ageOf(clock, since) / 4, ROUND_INTERVAL - MINUTE), DAY));
}

export function nextMandateCheck(clock: Clock, { status, createdAt }: Mandate): Date | null {
  if (status === 'CANCELLED') return null;
  return status === 'PENDING' ? backOff(clock, createdAt) : fromNow(clock, 7 * DAY);
}

export function nextAttemptCheck(clock: Clock, attempt: PaymentAttempt): Date | null {
  const { status, kind, sentAt } = attempt;
  if (!sentAt || status === 'QUEUED') return null;
  if (isUnderWay(attempt)) return backOff(clock, sentAt);

  const isWatched =
    status === 'PAID'
      ? ageOf(clock, sentAt) < adapterOf(attempt).watchesPaidDays * DAY
      : status === 'CANCELLED' && kind === 'LINK' && ageOf(clock, sentAt) < LINK_LIFETIME;
  return isWatched ? fromNow(clock, DAY) : null;
}

/** Makes the next round ask about a mandate, with its first payment, or about an attempt. */
export async function checkSoon(tx: Transaction, subjectId: string): Promise<void> {
  const subject =
    (await tx.db.mandate.findFirst({ where: { id: subjectId } })) ??
    (await paymentAttempts.load(tx, subjectId));
  if (!subject) return;

  await billingAccounts.lock(tx, subject.billingAccountId);
  const data = { checkAt: tx.clock.now() };
  await tx.db.mandate.updateMany({ where: { id: subjectId, status: { not: 'CANCELLED' } }, data });
  await tx.db.paymentAttempt.updateMany({
    where: { OR: [{ id: subjectId }, { mandateId: subjectId, kind: 'LINK' }], checkAt: { not: null } },
    data,
  });
}
