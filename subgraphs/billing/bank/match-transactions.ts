import type { Context, Transaction } from '../../../platform/context.ts';
import type { BankTransaction, PaymentAttempt } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { withSavepoint } from '../../../platform/database/savepoint.ts';
import { addDays } from '../../../platform/dates.ts';
import { exact } from '../../../platform/decimal.ts';
import type { Changes } from '../../../platform/entities/model.ts';
import { ApiError } from '../../../platform/errors.ts';
import type { Job } from '../../../platform/jobs/job.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { markFailed, markPaid } from '../collections/outcomes.ts';
import { sum } from '../money/money.ts';
import { allocateWhatFits } from '../payments/allocate.ts';
import { openAmountOf } from '../payments/entities.ts';
import { recordPayment, type PaymentValues } from '../payments/record-payment.ts';
import { bankEntries, bankTransactions } from './entities.ts';
import { invoiceNumbersIn } from './references.ts';

type Match = Pick<Changes<'BankTransaction'>, 'paymentId' | 'attemptId' | 'hasMadePayment'> | null;

/** A bank may date an entry in a time zone where it is tomorrow already. */
async function receivedDayOf(context: Context, { bookedOn }: BankTransaction): Promise<Date> {
  const day = await today(context);
  return bookedOn > day ? day : bookedOn;
}

/** A debit of ours, or its return, to which the bank may have added a fee. */
async function matchDebit(
  tx: Transaction,
  transaction: BankTransaction,
  attempt: PaymentAttempt,
): Promise<Match> {
  const isReturn = transaction.amount.lt(0);
  const fits = isReturn
    ? transaction.amount.negated().gte(attempt.amount)
    : transaction.amount.eq(attempt.amount);
  // If the bank collected it twice, a person must know.
  const earlier = await tx.db.bankTransaction.count({
    where: { attemptId: attempt.id, amount: isReturn ? { lt: 0 } : { gt: 0 } },
  });
  if (!fits || earlier > 0 || transaction.currency !== attempt.currency) return null;

  // What is taken back was credited, even if that statement is still to come.
  const { paymentId } = await markPaid(tx, attempt.id, await receivedDayOf(tx, transaction));
  if (isReturn) await markFailed(tx, attempt.id, transaction.reasonCode ?? attempt.reasonCode);
  return { attemptId: attempt.id, paymentId };
}

/** One credit for a whole batch: of all its debits, or of those that the bank did not refuse beforehand. */
async function matchBatch(tx: Transaction, transaction: BankTransaction, batchId: string): Promise<Match> {
  const attempts = await tx.db.paymentAttempt.findMany({
    where: { batchId, currency: transaction.currency },
    orderBy: { billingAccountId: 'asc' },
  });
  const paid = [attempts, attempts.filter(({ status }) => status !== 'FAILED')].find(
    (some) => some.length > 0 && sum(some.map(({ amount }) => amount)).eq(exact(transaction.amount)),
  );
  const earlier = await tx.db.bankTransaction.count({
    where: { batchId: transaction.batchId, endToEndId: null, status: 'MATCHED', amount: { gt: 0 } },
  });
  if (!paid || earlier > 0) return null;

  const receivedOn = await receivedDayOf(tx, transaction);
  for (const { id } of paid) await markPaid(tx, id, receivedOn);
  return {};
}

export async function paymentFor(context: Context, transaction: BankTransaction): Promise<PaymentValues> {
  const method = await context.db.paymentMethod.findFirst({
    where: { kind: 'BANK_TRANSFER' },
    orderBy: { id: 'asc' },
  });
  return {
    amount: transaction.amount.toFixed(),
    receivedOn: await receivedDayOf(context, transaction),
    reference: transaction.remittance && [...transaction.remittance].slice(0, 100).join(''),
    paymentMethodId: method?.id,
  };
}

/** A transfer that names open invoices of one account, and is no more than is open on them. */
async function matchTransfer(tx: Transaction, transaction: BankTransaction): Promise<Match> {
  const { amount, currency, bookedOn, remittance, endToEndId } = transaction;
  const numbers = invoiceNumbersIn(`${remittance ?? ''}, ${endToEndId ?? ''}`);
  const named = await tx.db.invoice.findMany({
    where: { number: { in: numbers }, currency },
    orderBy: { id: 'asc' },
  });
  const billingAccountId = named[0]?.billingAccountId;
  if (!billingAccountId || named.some((invoice) => invoice.billingAccountId !== billingAccountId))
    return null;

  await billingAccounts.lock(tx, billingAccountId);
  const open = sum(await Promise.all(named.map(({ id }) => openAmountOf(tx, id))));
  // Staff may have recorded it by hand, or it may have come in another file.
  const nearby = { gte: addDays(bookedOn, -3), lte: addDays(bookedOn, 3) };
  const twins = await tx.db.payment.count({
    where: {
      billingAccountId,
      amount,
      reversedOn: null,
      receivedOn: nearby,
      allocations: { some: { invoiceId: { in: named.map(({ id }) => id) } } },
    },
  });
  if (twins > 0 || open.lt(exact(amount))) return null;

  const { id: paymentId } = await recordPayment(tx, {
    ...(await paymentFor(tx, transaction)),
    billingAccountId,
    allocations: [],
  });
  for (const { id } of named) await allocateWhatFits(tx, { paymentId }, id);
  return { paymentId, hasMadePayment: true };
}

async function findMatch(tx: Transaction, transaction: BankTransaction): Promise<Match> {
  const { endToEndId, batchId, amount, reasonCode } = transaction;
  const attempt =
    endToEndId && (await tx.db.paymentAttempt.findFirst({ where: { endToEndId: endToEndId.toUpperCase() } }));
  // What a provider collects is booked from its reports, so its line on a statement is left to staff.
  if (attempt && attempt.provider !== 'BANK') return null;
  if (attempt) return matchDebit(tx, transaction, attempt);
  if (amount.lte(0) || reasonCode) return null;
  return (
    (batchId ? await matchBatch(tx, transaction, batchId.toUpperCase()) : null) ??
    matchTransfer(tx, transaction)
  );
}

/** False when none was left. One that a rule refuses waits for staff, and holds up no other. */
async function matchNext(tx: Transaction): Promise<boolean> {
  await lockName(tx, bankEntries.table);
  const transaction = await tx.db.bankTransaction.findFirst({
    where: { status: 'NEW' },
    orderBy: [{ bookedOn: 'asc' }, { id: 'asc' }],
  });
  if (!transaction) return false;

  const match = await withSavepoint(tx, () => findMatch(tx, transaction)).catch((error: unknown) => {
    if (error instanceof ApiError) return null;
    throw error;
  });
  await bankTransactions.update(
    tx,
    transaction,
    { ...match, status: match ? 'MATCHED' : 'UNMATCHED' },
    'imported',
  );
  return true;
}

export async function matchAllNew(context: Context): Promise<void> {
  while (await context.transaction(matchNext));
}

export const matchNewTransactions: Job<object> = { name: 'billing.matchNewTransactions', run: matchAllNew };
