import type { Transaction } from '../../../platform/context.ts';
import type {
  CollectionRun,
  Payment,
  PaymentAttempt,
  PaymentAttemptStatus,
} from '../../../platform/database/generated/client.ts';
import { conflict } from '../../../platform/errors.ts';
import { today } from '../../../platform/today.ts';
import { mandates, moveMandate } from '../mandates/mandate.ts';
import { recordPayment, reversePayment } from '../payments/record-payment.ts';
import { providerAccounts } from '../providers/account.ts';
import {
  ATTEMPT_MOVES,
  UNDER_WAY,
  collectionRuns,
  debtorOf,
  isUnderWay,
  lockAttempt,
  moveAttempt,
  paymentAttempts,
} from './attempt.ts';
import { reasonOf } from './reasons.ts';

// What became of an attempt. Each of these is harmless when it is repeated.

const MAX_RETRIES = 2;

async function bookMoney(tx: Transaction, attempt: PaymentAttempt, receivedOn?: Date): Promise<Payment> {
  const mandate = await mandates.load(tx, attempt.mandateId);
  const kind = attempt.kind === 'LINK' ? 'BANK_TRANSFER' : 'SEPA_DIRECT_DEBIT';
  const method = await tx.db.paymentMethod.findFirst({
    where: { kind: mandate?.kind === 'CARD' ? 'CARD' : kind },
    orderBy: { id: 'asc' },
  });
  // A bank or a provider may be in a time zone where it is tomorrow already.
  const day = await today(tx);
  return recordPayment(tx, {
    billingAccountId: attempt.billingAccountId,
    invoiceId: attempt.invoiceId ?? undefined,
    amount: attempt.amount.toFixed(),
    receivedOn: receivedOn && receivedOn < day ? receivedOn : day,
    reference: attempt.kind === 'LINK' ? attempt.externalId : (mandate?.reference ?? attempt.externalId),
    paymentMethodId: method?.id,
  });
}

/** Books the money, unless it is a test. One that was returned stays so, unless the news `isLater` than the return. */
export async function markPaid(
  tx: Transaction,
  id: string,
  receivedOn?: Date,
  isLater = false,
): Promise<PaymentAttempt> {
  const attempt = await lockAttempt(tx, id);
  if (attempt.status === 'PAID' || (attempt.status === 'RETURNED' && !isLater)) return attempt;

  const payment = attempt.isTest ? null : await bookMoney(tx, attempt, receivedOn);
  return moveAttempt(tx, attempt, 'PAID', { paymentId: payment?.id, reasonCode: null, mayRetry: false });
}

/** An attempt that was paid is returned, which reverses its payment. One that was not has failed. */
export async function markFailed(
  tx: Transaction,
  id: string,
  reasonCode: string | null,
  {
    message = null,
    from = [...UNDER_WAY, 'PAID'],
  }: { message?: string | null; from?: PaymentAttemptStatus[] } = {},
): Promise<PaymentAttempt> {
  const attempt = await lockAttempt(tx, id);
  if (!from.includes(attempt.status)) return attempt;

  const { words, remedy } = reasonOf(reasonCode, message);
  if (attempt.paymentId) await reversePayment(tx, attempt.paymentId, words);

  const mandate = await mandates.load(tx, attempt.mandateId);
  const isSameAccount = !attempt.debtor || mandate?.iban === debtorOf(attempt).iban;
  if (remedy === 'suspend' && mandate?.status === 'ACTIVE' && isSameAccount)
    await moveMandate(tx, mandate, 'SUSPENDED', { reasonCode });

  const { invoiceId, isTest } = attempt;
  const failures = await tx.db.paymentAttempt.count({
    where: { invoiceId, isTest, kind: 'DEBIT', status: { in: ['FAILED', 'RETURNED'] } },
  });
  const status = attempt.status === 'PAID' || attempt.paymentId ? 'RETURNED' : 'FAILED';
  // After a suspension it is the mandate that waits for a person, and not the invoice.
  const mayRetry =
    remedy === 'suspend' ||
    (remedy === 'retry' && failures < MAX_RETRIES) ||
    (attempt.kind === 'LINK' && status === 'FAILED');
  return moveAttempt(tx, attempt, status, { reasonCode, message, mayRetry });
}

/** It failed or came back, and the provider tries again by itself. So nobody else may. */
export async function markRetrying(
  tx: Transaction,
  id: string,
  reasonCode: string | null,
): Promise<PaymentAttempt> {
  const attempt = await lockAttempt(tx, id);
  if (!ATTEMPT_MOVES[attempt.status].includes('RETRYING')) return attempt;

  if (attempt.paymentId) await reversePayment(tx, attempt.paymentId, reasonOf(reasonCode).words);
  // A later attempt may hold the invoice by now. If that is still queued, it gives way when it is due.
  const { invoiceId, isTest } = attempt;
  const isHeld =
    (await tx.db.paymentAttempt.count({ where: { invoiceId, isTest, openInvoiceId: { not: null } } })) > 0;
  return moveAttempt(tx, attempt, 'RETRYING', { reasonCode, openInvoiceId: isHeld ? undefined : invoiceId });
}

/** No money was asked for, or the request was withdrawn. Its invoice is free again. */
export async function markCancelled(
  tx: Transaction,
  id: string,
  message?: string | null,
): Promise<PaymentAttempt> {
  const attempt = await lockAttempt(tx, id);
  return isUnderWay(attempt)
    ? moveAttempt(tx, attempt, 'CANCELLED', { message: message ?? null, mayRetry: true })
    : attempt;
}

/** Gives the id back if staff may say what became of the attempt. */
export async function settledByStaff(tx: Transaction, id: string): Promise<string> {
  const { status } = await lockAttempt(tx, id);
  if (status === 'QUEUED') throw conflict('This has not been sent. Cancel it instead.');
  if (status === 'SENDING') throw conflict('This is being sent. Try again in a moment.');
  return id;
}

/** Freeing an invoice that a provider goes on collecting would charge it twice. */
export async function failByHand(
  tx: Transaction,
  id: string,
  reasonCode: string | null,
): Promise<PaymentAttempt> {
  const { status, kind, providerAccountId } = await lockAttempt(tx, await settledByStaff(tx, id));
  const isPursued = status === 'RETRYING' || (status === 'PENDING' && kind === 'HANDED_OVER');
  if (isPursued && (await providerAccounts.load(tx, providerAccountId))?.isActive)
    throw conflict('The provider is still collecting this. Withdraw it instead.');
  return markFailed(tx, id, reasonCode);
}

/** Lets the next run debit the invoice again, where the reason for the failure would not. */
export async function allowRetry(tx: Transaction, id: string): Promise<PaymentAttempt> {
  const attempt = await lockAttempt(tx, id);
  if (isUnderWay(attempt)) throw conflict('This attempt is still under way.');
  return paymentAttempts.update(tx, attempt, { mayRetry: true }, 'retryAllowed');
}

/** For a file that never reached the bank. Its invoices are free for the next run. */
export async function cancelCollectionRun(tx: Transaction, id: string): Promise<CollectionRun> {
  const run = await collectionRuns.lock(tx, id);
  if (run.cancelledAt) return run;

  const handedOver = await tx.db.paymentAttempt.count({
    where: { collectionRunId: id, data: { path: ['twikeyAccountId'], string_contains: '-' } },
  });
  if (handedOver > 0)
    throw conflict(
      'This file was sent to Twikey. Have it stopped there, and then mark its debits as failed.',
    );

  const pending = { collectionRunId: id, status: 'PENDING' } as const;
  const { count } = await tx.db.paymentAttempt.updateMany({
    where: pending,
    data: { status: 'CANCELLED', openInvoiceId: null, settledAt: tx.clock.now(), mayRetry: true },
  });
  if (count < run.debitCount)
    throw conflict(
      'Some of these debits have an outcome, so the bank has this file. Ask the bank to stop the rest.',
    );
  return collectionRuns.update(tx, run, { cancelledAt: tx.clock.now() }, 'cancelled');
}
