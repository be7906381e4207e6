import { z } from 'zod';
import type { Context, Transaction } from '../../../../platform/context.ts';
import type { Invoice, Mandate, PaymentAttempt } from '../../../../platform/database/generated/client.ts';
import { mandates } from '../../mandates/mandate.ts';
import type { AttemptReport, Finding } from '../adapter.ts';
import { applyAttemptReport, applyScheduledCharge } from '../apply-reports.ts';
import { foreignId } from '../http.ts';
import { ProviderError, beforeSending } from '../provider-error.ts';
import { ask, call, unlessMissing } from './api.ts';
import type { Feed } from './feed.ts';
import { isSubscriptionCharge } from './schedule.ts';
import type { Twikey } from './settings.ts';
import {
  dataOfMandate,
  followAmount,
  mandateNumbered,
  needsLookup,
  noteOnMandate,
  numberOf,
  templateOf,
} from './stored.ts';
import { bankMessage, day, euros, eurosOf, firstOf, moment, stateName, words } from './values.ts';

const transaction = z.object({
  id: foreignId,
  mndtId: foreignId.nullish(),
  amount: euros,
  msg: words,
  ref: words,
  date: moment,
  state: stateName,
  final: z.boolean().nullish(),
  bkerror: words,
  bkmsg: words,
  bkdate: day,
  reqcolldt: day,
  admincharge: euros.nullish(),
});
export type TwikeyTransaction = z.output<typeof transaction>;

const transactions = z.object({ Entries: z.array(transaction) }).transform(({ Entries }) => Entries);

export async function lookUpTransactions(
  connection: Twikey,
  query: { id: string } | { ref: string } | { mndtId: string },
): Promise<TwikeyTransaction[]> {
  return (await unlessMissing(ask(connection, transactions, 'GET /transaction/detail', { query }))) ?? [];
}

export async function transactionOf(
  connection: Twikey,
  { externalId, endToEndId }: PaymentAttempt,
): Promise<TwikeyTransaction | undefined> {
  return (await lookUpTransactions(connection, externalId ? { id: externalId } : { ref: endToEndId }))[0];
}

/** Only Twikey's word that a failure is final lets anyone else try. */
export function outcomeOf({
  id: externalId,
  state,
  final,
  bkerror,
  bkmsg,
  bkdate,
}: TwikeyTransaction): AttemptReport {
  if (state === 'PAID') return { externalId, status: 'PAID', paidOn: bkdate ?? undefined };
  if (state !== 'ERROR') return { externalId, status: 'PENDING' };
  return { externalId, status: final ? 'FAILED' : 'RETRYING', reasonCode: bkerror, message: bkmsg };
}

const awaitingBatch = (connection: Twikey, mandate: Mandate | null) => ({
  awaitsBatch: true,
  templateId: templateOf(connection, mandate),
});

async function findDebit(connection: Twikey, attempt: PaymentAttempt): Promise<AttemptReport | undefined> {
  const found = await transactionOf(connection, attempt);
  if (!found) return undefined;
  const { context } = connection;
  await context.transaction((tx) => followAmount(tx, attempt.id, found.amount));
  const mandate = await mandates.load(context, attempt.mandateId);
  return { ...outcomeOf(found), data: attempt.externalId ? undefined : awaitingBatch(connection, mandate) };
}

/** A reservation serves one debit. */
async function takeReservation(
  { context }: Twikey,
  mandate: Mandate,
  { amount }: PaymentAttempt,
): Promise<Record<string, string>> {
  const { reservationId, reservedAmount, reservedUntil } = dataOfMandate(mandate);
  if (!reservationId || !reservedAmount || amount.gt(reservedAmount)) return {};
  await context.transaction((tx) => noteOnMandate(tx, mandate.id, { reservationId: null }));
  return reservedUntil && new Date(reservedUntil) <= context.clock.now()
    ? {}
    : { 'x-reservation': reservationId };
}

export async function sendDebit(
  connection: Twikey,
  attempt: PaymentAttempt,
  invoice: Invoice,
  mandate: Mandate,
): Promise<AttemptReport> {
  // Twikey takes the same `ref` twice, and each send has a new key, so a second one looks first.
  const earlier = attempt.sendCount > 1 && (await beforeSending(findDebit(connection, attempt)));
  if (earlier) return earlier;

  const created = z.object({ Entries: firstOf(z.object({ id: foreignId })) });
  const { Entries } = await ask(connection, created, 'POST /transaction', {
    form: {
      mndtId: numberOf(mandate),
      message: bankMessage(invoice.number),
      amount: eurosOf(attempt.amount),
      ref: attempt.endToEndId,
      refase2e: true,
    },
    headers: {
      // A request that was turned away has spent its key too.
      'idempotency-key': `${attempt.endToEndId}-${attempt.sendCount}`,
      ...(await takeReservation(connection, mandate, attempt)),
    },
  });
  return { status: 'PENDING', externalId: Entries.id, data: awaitingBatch(connection, mandate) };
}

export async function checkDebit(
  connection: Twikey,
  attempt: PaymentAttempt,
): Promise<Finding<AttemptReport>> {
  if (!needsLookup(connection.context, attempt)) return null;
  const report = await findDebit(connection, attempt);
  return (
    report ?? (attempt.externalId ? { status: 'CANCELLED', message: 'It was removed at Twikey.' } : 'absent')
  );
}

export async function withdrawDebit(connection: Twikey, attempt: PaymentAttempt): Promise<void> {
  const found = await transactionOf(connection, attempt);
  if (!found) return;
  const { id } = found;
  if (found.state !== 'ERROR') return void (await call(connection, 'DELETE /transaction', { query: { id } }));

  await call(connection, 'POST /transaction/action', { form: { id, action: 'archive' } });
  const after = await transactionOf(connection, attempt);
  if (after && (after.state !== 'ERROR' || !after.final))
    throw new ProviderError('refused', 'Twikey is still trying to collect it.');
}

export function attemptOfTransaction(
  { db }: Context,
  { account }: Twikey,
  { id, ref }: TwikeyTransaction,
): Promise<PaymentAttempt | null> {
  const unanswered = ref ? [{ endToEndId: ref, externalId: null }] : [];
  return db.paymentAttempt.findFirst({
    where: {
      providerAccountId: account.id,
      kind: { in: ['DEBIT', 'SCHEDULED'] },
      OR: [{ externalId: id }, ...unanswered],
    },
  });
}

const mandateOf = async (tx: Transaction, { account }: Twikey, { mndtId }: TwikeyTransaction) =>
  mndtId ? mandateNumbered(tx, account.id, mndtId) : null;

export const transactionFeed: Feed<TwikeyTransaction> = {
  name: 'transactions',
  path: '/transaction',
  page: transactions,
  find: async (tx, connection, entry) =>
    (await attemptOfTransaction(tx, connection, entry)) ?? mandateOf(tx, connection, entry),
  async apply(tx, connection, entry, sequence) {
    const report = { ...outcomeOf(entry), sequence };
    const attempt = await attemptOfTransaction(tx, connection, entry);
    if (attempt) {
      await followAmount(tx, attempt.id, entry.amount);
      await applyAttemptReport(tx, attempt.id, report);
      return;
    }
    const mandate = await mandateOf(tx, connection, entry);
    if (mandate && (await isSubscriptionCharge(tx, mandate, entry)))
      await applyScheduledCharge(tx, connection.account, mandate, {
        ...report,
        externalId: entry.id,
        amount: entry.amount,
      });
  },
};
