import type { Transaction } from '../../../platform/context.ts';
import type { Refund, RefundStatus } from '../../../platform/database/generated/client.ts';
import { paymentAttempts } from '../collections/attempt.ts';
import { payments } from '../payments/entities.ts';
import { dueForCheck, hasSettled } from '../providers/check.ts';
import { backOff } from '../providers/next-check.ts';
import { ProviderError } from '../providers/provider-error.ts';
import { BATCH_SIZE, type Round } from '../providers/round.ts';
import { applyRefundReport, lockRefund, moveRefund } from './refund.ts';

async function claim(tx: Transaction, id: string): Promise<Refund | null> {
  const refund = await lockRefund(tx, id);
  if (refund.status !== 'QUEUED') return null;

  if ((await payments.require(tx, refund.paymentId)).reversedOn) {
    await moveRefund(tx, refund, 'FAILED', { message: 'The payment came back by itself first.' });
    return null;
  }
  return moveRefund(tx, refund, 'SENDING', { sentAt: tx.clock.now(), sendCount: refund.sendCount + 1 });
}

async function moveIf(
  tx: Transaction,
  id: string,
  from: RefundStatus,
  to: RefundStatus,
  message: string,
): Promise<Refund> {
  const refund = await lockRefund(tx, id);
  return refund.status === from ? moveRefund(tx, refund, to, { message }) : refund;
}

const AFTER = { refused: 'FAILED', notSent: 'QUEUED', unknown: 'UNKNOWN' } as const;

export async function sendQueuedRefunds(round: Round): Promise<void> {
  const { adapter, connection } = round;
  const { context, account } = connection;
  const batch = await context.db.refund.findMany({
    where: { providerAccountId: account.id, status: 'QUEUED' },
    orderBy: { id: 'asc' },
    take: BATCH_SIZE,
  });

  await round.sendEach(batch, {
    claim,
    async send(refund) {
      if (!adapter.refund) throw new ProviderError('refused', `${adapter.name} makes no refunds.`);
      const attempt = await paymentAttempts.load(context, refund.attemptId);
      return adapter.refund(connection, refund, attempt?.providerAccountId === account.id ? attempt : null);
    },
    recordReport: applyRefundReport,
    recordFailure: (tx, id, { outcome, message }) => moveIf(tx, id, 'SENDING', AFTER[outcome], message),
  });
}

export async function checkRefunds(round: Round, checksAll: boolean): Promise<void> {
  const { adapter, connection } = round;
  const { context } = connection;

  await round.each(await context.db.refund.findMany(dueForCheck(round, checksAll && {})), async (found) => {
    const { id, sentAt } = found;
    await context.db.refund.update({
      where: { id },
      data: { checkAt: backOff(context.clock, sentAt ?? found.createdAt) },
    });
    if (found.status === 'SENDING' && !hasSettled(context, sentAt)) return;

    const refund = await context.transaction((tx) =>
      moveIf(tx, id, 'SENDING', 'UNKNOWN', 'The server stopped before it had the answer.'),
    );
    const finding = await adapter.checkRefund?.(connection, refund);
    if (finding === 'absent' && hasSettled(context, sentAt))
      await context.transaction((tx) => moveIf(tx, id, 'UNKNOWN', 'QUEUED', 'The provider did not get it.'));
    if (finding && finding !== 'absent')
      await context.transaction((tx) => applyRefundReport(tx, id, finding));
  });
}
