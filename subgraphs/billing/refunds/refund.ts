import type { Decimal } from 'decimal.js';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Refund, RefundStatus } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { Changes } from '../../../platform/entities/model.ts';
import { conflict } from '../../../platform/errors.ts';
import { loadMany } from '../../../platform/loader.ts';
import { inWords } from '../../../platform/names.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { bookPayment } from '../ledger/ledger.ts';
import { sum, toAmount } from '../money/money.ts';
import { allocateWhatFits } from '../payments/allocate.ts';
import { payments } from '../payments/entities.ts';
import type { RefundReport } from '../providers/adapter.ts';
import { backOff } from '../providers/next-check.ts';
import { storable } from '../providers/provider-error.ts';

export const refunds = new Entity({
  model: 'Refund',
  table: 'billing.refunds',
  permission: 'billing:read',
  label: ({ amount, currency }) => `${toAmount(amount, currency)} ${currency}`,
  search: ['reason'],
  secrets: ['iban'],
});

/** What each status may become. */
export const REFUND_MOVES: Record<RefundStatus, RefundStatus[]> = {
  QUEUED: ['SENDING', 'PENDING', 'PAID', 'FAILED'],
  SENDING: ['QUEUED', 'UNKNOWN', 'PENDING', 'PAID', 'FAILED'],
  UNKNOWN: ['QUEUED', 'PENDING', 'PAID', 'FAILED'],
  PENDING: ['PAID', 'FAILED'],
  PAID: ['FAILED'],
  FAILED: [],
};

export async function lockRefund(tx: Transaction, id: string): Promise<Refund> {
  await billingAccounts.lock(tx, (await refunds.require(tx, id)).billingAccountId);
  return refunds.lock(tx, id);
}

const refundsOfPayment = loadMany<Refund>(
  (context, ids) =>
    context.db.refund.findMany({ where: { paymentId: { in: ids }, status: { not: 'FAILED' } } }),
  (refund) => refund.paymentId,
);

/** What is paid back of a payment, or on its way back. */
export async function refundedOf(context: Context, paymentId: string): Promise<Decimal> {
  return sum((await refundsOfPayment(context, paymentId)).map(({ amount }) => amount));
}

/** Books a refund, or its failure, against what is left of its payment. */
export async function bookRefund(
  tx: Transaction,
  { paymentId, amount }: Refund,
  kind: 'REFUND' | 'REFUND_REVERSAL',
): Promise<void> {
  const payment = await tx.db.payment.update({
    where: { id: paymentId },
    data: { unallocatedAmount: kind === 'REFUND' ? { decrement: amount } : { increment: amount } },
  });
  await bookPayment(tx, payment, kind, await today(tx), amount);
  await payments.announce(tx, payment, 'refunded');
}

export async function moveRefund(
  tx: Transaction,
  refund: Refund,
  status: RefundStatus,
  changes: Changes<'Refund'> = {},
): Promise<Refund> {
  if (status === refund.status) return refunds.update(tx, refund, changes);
  if (!REFUND_MOVES[refund.status].includes(status))
    throw conflict(`A refund that is ${inWords(refund.status)} cannot become ${inWords(status)}.`);

  if (status === 'FAILED') {
    await bookRefund(tx, refund, 'REFUND_REVERSAL');
    const { paymentId } = refund;
    const paid = await tx.db.allocation.findMany({
      where: { paymentId },
      distinct: 'invoiceId',
      orderBy: { id: 'asc' },
    });
    for (const { invoiceId } of paid) await allocateWhatFits(tx, { paymentId }, invoiceId);
  }
  const isWatched = refund.providerAccountId && ['SENDING', 'UNKNOWN', 'PENDING'].includes(status);
  const checkAt = isWatched ? backOff(tx.clock, refund.sentAt ?? tx.clock.now()) : null;
  return refunds.update(tx, refund, { message: null, ...changes, status, checkAt }, inWords(status));
}

/** What a provider says of a refund. One that is out of date changes nothing. */
export async function applyRefundReport(
  tx: Transaction,
  id: string,
  { status, externalId, message }: RefundReport,
): Promise<Refund> {
  const refund = await lockRefund(tx, id);
  const next = REFUND_MOVES[refund.status].includes(status) ? status : refund.status;
  return moveRefund(tx, refund, next, { externalId, ...(message && { message: storable(message) }) });
}
