import type { Context, Transaction } from '../../../platform/context.ts';
import type { BankTransaction, Invoice } from '../../../platform/database/generated/client.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { wordConditions } from '../../../platform/entities/search-text.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { inWords } from '../../../platform/names.ts';
import { UNPAID } from '../invoices/status.ts';
import { payments } from '../payments/entities.ts';
import { recordPayment, reversePayment } from '../payments/record-payment.ts';
import { bankTransactions } from './entities.ts';
import { paymentFor } from './match-transactions.ts';
import { invoiceNumbersIn } from './references.ts';

const MAX_SUGGESTIONS = 5;

/** Open invoices that a credit may be meant for: those that it names, then by its IBAN and name, then by its amount. */
export async function suggestionsFor({ db }: Context, transaction: BankTransaction): Promise<Invoice[]> {
  const {
    status,
    amount,
    currency,
    remittance,
    counterpartyIban: iban,
    counterpartyName: name,
  } = transaction;
  if (status !== 'UNMATCHED' || amount.lte(0)) return [];

  const words = wordConditions(name ?? '').slice(0, 5);
  const clues: [weight: number, Where<'Invoice'> | false][] = [
    [8, { number: { in: invoiceNumbersIn(remittance ?? '') } }],
    [4, iban !== null && { billingAccount: { paymentPlan: { iban } } }],
    [3, words.length > 0 && { customer: { AND: words } }],
    [2, { balance: { openAmount: amount } }],
  ];
  const scores = new Map<string, { invoice: Invoice; score: number }>();
  for (const [weight, clue] of clues) {
    const found = clue
      ? await db.invoice.findMany({
          where: { AND: [clue, UNPAID, { currency }] },
          orderBy: { dueOn: 'asc' },
          take: 25,
        })
      : [];
    for (const invoice of found)
      scores.set(invoice.id, { invoice, score: weight + (scores.get(invoice.id)?.score ?? 0) });
  }
  return [...scores.values()]
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ invoice }) => invoice);
}

interface Target {
  invoiceId?: string;
  billingAccountId?: string;
  paymentId?: string;
}

async function checkRecorded(
  tx: Transaction,
  transaction: BankTransaction,
  paymentId: string,
): Promise<void> {
  const { amount, currency, reversedOn } = await payments.require(tx, paymentId, 'paymentId');
  if (reversedOn || currency !== transaction.currency || !amount.eq(transaction.amount))
    throw invalidField('paymentId', 'This payment is reversed, or is of another amount.');
}

/** Books a credit as a payment of an invoice or an account, or links it to a payment that is recorded already. */
export async function matchByHand(
  tx: Transaction,
  id: string,
  { paymentId, ...target }: Target,
): Promise<BankTransaction> {
  const transaction = await bankTransactions.lock(tx, id);
  if (transaction.status !== 'UNMATCHED')
    throw conflict(`This transaction is ${inWords(transaction.status)} already.`);
  if (transaction.amount.lte(0))
    throw conflict(
      'Only money that came in can be matched. For a returned debit, mark that debit as failed.',
    );
  if (paymentId) {
    await checkRecorded(tx, transaction, paymentId);
    return bankTransactions.update(tx, transaction, { status: 'MATCHED', paymentId }, 'matched');
  }

  const payment = await recordPayment(tx, { ...(await paymentFor(tx, transaction)), ...target });
  if (payment.currency !== transaction.currency)
    throw invalidField(
      target.invoiceId ? 'invoiceId' : 'billingAccountId',
      `This money is in ${transaction.currency}, and that account in ${payment.currency}.`,
    );
  return bankTransactions.update(
    tx,
    transaction,
    { status: 'MATCHED', paymentId: payment.id, hasMadePayment: true },
    'matched',
  );
}

export async function ignoreTransaction(tx: Transaction, id: string): Promise<BankTransaction> {
  const transaction = await bankTransactions.lock(tx, id);
  if (transaction.status === 'MATCHED') throw conflict('This transaction is matched. Reopen it first.');
  return bankTransactions.update(tx, transaction, { status: 'IGNORED' }, 'ignored');
}

export async function reopenTransaction(tx: Transaction, id: string): Promise<BankTransaction> {
  const transaction = await bankTransactions.lock(tx, id);
  const { status, attemptId, paymentId, hasMadePayment } = transaction;
  if (status === 'MATCHED' && (attemptId ?? !paymentId))
    throw conflict('This belongs to your own direct debits. Change the outcome of the debit instead.');
  if (paymentId && hasMadePayment)
    await reversePayment(tx, paymentId, 'Its bank transaction was matched by mistake.');
  return bankTransactions.update(
    tx,
    transaction,
    { status: 'UNMATCHED', paymentId: null, hasMadePayment: false },
    'reopened',
  );
}
