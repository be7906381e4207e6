import type { Transaction } from '../../../platform/context.ts';
import type {
  CollectionRun,
  PaymentAttempt,
  PaymentAttemptStatus,
} from '../../../platform/database/generated/client.ts';
import type { Changes } from '../../../platform/entities/model.ts';
import { conflict } from '../../../platform/errors.ts';
import { inWords } from '../../../platform/names.ts';
import { billingAccounts } from '../accounts/account.ts';
import { mandates, moveMandate } from '../mandates/mandate.ts';
import { recordPayment, reversePayment } from '../payments/record-payment.ts';
import { ATTEMPT_MOVES, collectionRuns, debtorOf, paymentAttempts } from './attempt.ts';
import { reasonOf } from './reasons.ts';

// What became of an attempt. Each of these is harmless when it is repeated.

const MAX_RETRIES = 2;

async function lockAttempt(tx: Transaction, id: string): Promise<PaymentAttempt> {
  await billingAccounts.lock(tx, (await paymentAttempts.require(tx, id)).billingAccountId);
  return paymentAttempts.lock(tx, id);
}

function move(
  tx: Transaction,
  attempt: PaymentAttempt,
  status: PaymentAttemptStatus,
  changes: Changes<'PaymentAttempt'>,
) {
  if (!ATTEMPT_MOVES[attempt.status].includes(status))
    throw conflict(`A debit that is ${inWords(attempt.status)} cannot become ${inWords(status)}.`);
  return paymentAttempts.update(tx, attempt, { ...changes, status, openInvoiceId: null }, inWords(status));
}

export async function markPaid(tx: Transaction, id: string, receivedOn?: Date): Promise<PaymentAttempt> {
  const attempt = await lockAttempt(tx, id);
  if (attempt.paymentId) return attempt;

  const method = await tx.db.paymentMethod.findFirst({
    where: { kind: 'SEPA_DIRECT_DEBIT' },
    orderBy: { id: 'asc' },
  });
  const { invoiceId, amount, endToEndId: reference } = attempt;
  const payment = await recordPayment(tx, {
    invoiceId,
    amount: amount.toFixed(),
    receivedOn,
    reference,
    paymentMethodId: method?.id,
  });
  return move(tx, attempt, 'PAID', { paymentId: payment.id, reasonCode: null, mayRetry: false });
}

/** A debit that was paid is returned, which reverses its payment. One that was not has failed. */
export async function markFailed(
  tx: Transaction,
  id: string,
  reasonCode: string | null,
  from: PaymentAttemptStatus[] = ['PENDING', 'PAID'],
): Promise<PaymentAttempt> {
  const attempt = await lockAttempt(tx, id);
  if (!from.includes(attempt.status)) return attempt;

  const { words, remedy } = reasonOf(reasonCode);
  if (attempt.paymentId) await reversePayment(tx, attempt.paymentId, words);
  const mandate = await mandates.load(tx, attempt.mandateId);
  if (remedy === 'suspend' && mandate?.status === 'ACTIVE' && mandate.iban === debtorOf(attempt).iban)
    await moveMandate(tx, mandate, 'SUSPENDED', { reasonCode });

  const failures = await tx.db.paymentAttempt.count({
    where: { invoiceId: attempt.invoiceId, status: { in: ['FAILED', 'RETURNED'] } },
  });
  // After a suspension it is the mandate that waits for a person, and not the invoice.
  const mayRetry = remedy === 'suspend' || (remedy === 'retry' && failures < MAX_RETRIES);
  return move(tx, attempt, attempt.paymentId ? 'RETURNED' : 'FAILED', { reasonCode, mayRetry });
}

/** Lets the next run debit the invoice again, where the reason for the failure would not. */
export async function allowRetry(tx: Transaction, id: string): Promise<PaymentAttempt> {
  const attempt = await lockAttempt(tx, id);
  if (attempt.status === 'PENDING') throw conflict('This debit is still under way.');
  return paymentAttempts.update(tx, attempt, { mayRetry: true }, 'retryAllowed');
}

/** For a file that never reached the bank. Its invoices are free for the next run. */
export async function cancelCollectionRun(tx: Transaction, id: string): Promise<CollectionRun> {
  const run = await collectionRuns.lock(tx, id);
  if (run.cancelledAt) return run;

  const pending = { collectionRunId: id, status: 'PENDING' } as const;
  const { count } = await tx.db.paymentAttempt.updateMany({
    where: pending,
    data: { status: 'CANCELLED', openInvoiceId: null, mayRetry: true },
  });
  if (count < run.debitCount)
    throw conflict(
      'Some of these debits have an outcome, so the bank has this file. Ask the bank to stop the rest.',
    );
  return collectionRuns.update(tx, run, { cancelledAt: tx.clock.now() }, 'cancelled');
}
