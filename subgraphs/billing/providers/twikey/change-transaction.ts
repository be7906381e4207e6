import type { Context, Transaction } from '../../../../platform/context.ts';
import type { PaymentAttempt } from '../../../../platform/database/generated/client.ts';
import { isoDate } from '../../../../platform/dates.ts';
import { exact } from '../../../../platform/decimal.ts';
import { conflict, invalidField } from '../../../../platform/errors.ts';
import { inWords } from '../../../../platform/names.ts';
import { UNDER_WAY, lockAttempt, moveAttempt, paymentAttempts } from '../../collections/attempt.ts';
import { markPaid } from '../../collections/outcomes.ts';
import { openAmountOf } from '../../payments/entities.ts';
import { ProviderError } from '../provider-error.ts';
import { isChargedOnSchedule } from '../queue-debits.ts';
import { syncSoon } from '../sync.ts';
import { cancelPaymentAttempt } from '../withdraw.ts';
import { call, type Form } from './api.ts';
import type { Twikey } from './settings.ts';
import { followAmount, noteOnAttempt } from './stored.ts';
import { twikeyAttempt } from './subjects.ts';
import { bankMessage, eurosOf } from './values.ts';

export type TransactionAction = 'REOFFER' | 'BACKUP' | 'PAID' | 'ARCHIVE';

interface Amendment {
  message?: string;
  amount?: string;
  collectOn?: Date;
}

export async function amendTransaction(
  context: Context,
  id: string,
  { message, amount, collectOn }: Amendment,
): Promise<PaymentAttempt> {
  const { connection, attempt, externalId } = await twikeyAttempt(context, id, 'transaction');
  if (attempt.status !== 'PENDING')
    throw conflict(`A debit that is ${inWords(attempt.status)} cannot be changed.`);
  if (amount && attempt.amount.lt(amount))
    throw invalidField('amount', 'It can only be lowered, since the customer has had notice of it.');
  if (collectOn && collectOn < attempt.collectOn)
    throw invalidField('collectOn', 'It can only be put off, since the customer has had notice of it.');

  const changes = {
    message: message && bankMessage(message),
    amount: amount && eurosOf(amount),
    reqcolldt: collectOn && isoDate(collectOn),
  };
  await call(connection, 'PUT /transaction', { form: { id: externalId, ...changes } });
  return context.transaction(async (tx) => {
    if (amount) await followAmount(tx, id, amount);
    const noted = await noteOnAttempt(tx, id, { awaitsBatch: true });
    await paymentAttempts.recordChange(tx, noted, 'amendedAtTwikey', { before: {}, after: changes });
    return paymentAttempts.update(tx, noted, { collectOn });
  });
}

/** Money will come of it, so its invoice must still need all of that, and have nothing else under way. */
async function checkStillOwed(
  tx: Transaction,
  { id, invoiceId, isTest, amount }: PaymentAttempt,
): Promise<void> {
  if (!invoiceId) return;
  if ((await openAmountOf(tx, invoiceId)).lt(exact(amount)))
    throw conflict('Some or all of its invoice was settled another way.');
  if (
    await tx.db.paymentAttempt.count({
      where: { invoiceId, isTest, id: { not: id }, status: { in: UNDER_WAY } },
    })
  )
    throw conflict('Its invoice has another payment under way.');
}

/** Commits it as under way, so that nothing else collects its invoice. Gives it as it was. */
async function reopen(tx: Transaction, id: string): Promise<PaymentAttempt> {
  const attempt = await lockAttempt(tx, id);
  const { status, invoiceId, billingAccountId, isTest } = attempt;
  if (status === 'RETRYING') throw conflict('Twikey is trying this again already.');
  if (status !== 'FAILED' && status !== 'RETURNED')
    throw conflict(`A debit that is ${inWords(status)} cannot be tried again.`);
  await checkStillOwed(tx, attempt);
  if ((await isChargedOnSchedule(tx, billingAccountId, isTest)) !== (invoiceId === null))
    throw conflict('This account is collected another way now, so this would collect twice.');
  await moveAttempt(tx, attempt, 'RETRYING', { openInvoiceId: invoiceId });
  return attempt;
}

/** After a lost answer it stays under way, until the feed has its outcome or staff cancel it. */
async function tryAgain(connection: Twikey, id: string, form: Form): Promise<void> {
  const { context } = connection;
  const { status, mayRetry, message } = await context.transaction((tx) => reopen(tx, id));
  try {
    await call(connection, 'POST /transaction/action', { form });
  } catch (error) {
    if (error instanceof ProviderError && error.outcome !== 'unknown') {
      await context.transaction(async (tx) => {
        const attempt = await lockAttempt(tx, id);
        if (attempt.status === 'RETRYING') await moveAttempt(tx, attempt, status, { mayRetry, message });
      });
    }
    throw error;
  } finally {
    await context.transaction((tx) => noteOnAttempt(tx, id, { awaitsBatch: form.action === 'reoffer' }));
  }
}

export async function actOnTransaction(
  context: Context,
  id: string,
  action: TransactionAction,
): Promise<PaymentAttempt> {
  const { connection, attempt, externalId } = await twikeyAttempt(context, id, 'transaction');
  const form = { id: externalId, action: action.toLowerCase() };
  const { status } = attempt;
  if (!['RETRYING', 'FAILED', 'RETURNED'].includes(status))
    throw conflict(`This is for a debit that has failed, and this one is ${inWords(status)}.`);

  if (action === 'ARCHIVE' && status === 'RETRYING') await cancelPaymentAttempt(context, id);
  else if (action === 'ARCHIVE') await call(connection, 'POST /transaction/action', { form });
  else if (action === 'PAID' && status === 'RETRYING') {
    await context.transaction(async (tx) => checkStillOwed(tx, await lockAttempt(tx, id)));
    await call(connection, 'POST /transaction/action', { form });
  } else await tryAgain(connection, id, form);

  return context.transaction(async (tx) => {
    const changed = action === 'PAID' ? await markPaid(tx, id, undefined, true) : await lockAttempt(tx, id);
    await paymentAttempts.recordChange(tx, changed, 'actedOnAtTwikey', { before: {}, after: { action } });
    await syncSoon(tx, connection.account.id);
    return changed;
  });
}
