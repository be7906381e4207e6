import type { Context, Transaction } from '../../../platform/context.ts';
import type { PaymentAttempt } from '../../../platform/database/generated/client.ts';
import { conflict } from '../../../platform/errors.ts';
import { inWords } from '../../../platform/names.ts';
import { lockAttempt, paymentAttempts } from '../collections/attempt.ts';
import { markCancelled } from '../collections/outcomes.ts';
import { connect } from './account.ts';
import type { Connection } from './adapter.ts';
import { adapterOf } from './adapters.ts';
import { ProviderError, reportingFailure } from './provider-error.ts';

/** Stops an attempt at its provider, and only then frees its invoice. */
export async function withdraw(
  connection: Connection,
  attempt: PaymentAttempt,
  why: string,
): Promise<PaymentAttempt> {
  const adapter = adapterOf(attempt);
  if (!adapter.cancelAttempt)
    throw new ProviderError('refused', `${adapter.name} cannot withdraw what it has been sent.`);

  await adapter.cancelAttempt(connection, attempt);
  return connection.context.transaction((tx) => markCancelled(tx, attempt.id, why));
}

const BY_STAFF = 'Staff cancelled it.';

/** A debit that staff stop is not made again until they say so. */
async function holdInvoice(tx: Transaction, id: string): Promise<PaymentAttempt> {
  const attempt = await lockAttempt(tx, id);
  const isHeld = attempt.status === 'CANCELLED' && attempt.kind !== 'LINK';
  return isHeld ? paymentAttempts.update(tx, attempt, { mayRetry: false }) : attempt;
}

export async function cancelPaymentAttempt(context: Context, id: string): Promise<PaymentAttempt> {
  const attempt = await context.transaction(async (tx) => {
    const locked = await lockAttempt(tx, id);
    if (locked.status !== 'QUEUED') return locked;
    await markCancelled(tx, id, BY_STAFF);
    return holdInvoice(tx, id);
  });
  if (attempt.status === 'CANCELLED') return attempt;

  if (!attempt.providerAccountId)
    throw conflict(
      'Only the bank can stop a debit that is in a file. Ask it to, and then mark the debit as failed.',
    );
  if (attempt.status !== 'PENDING' && attempt.status !== 'RETRYING')
    throw conflict(`An attempt that is ${inWords(attempt.status)} cannot be cancelled.`);

  await reportingFailure(withdraw(await connect(context, attempt.providerAccountId), attempt, BY_STAFF));
  return context.transaction((tx) => holdInvoice(tx, id));
}
