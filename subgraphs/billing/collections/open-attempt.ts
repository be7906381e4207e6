import { v7 as newId } from 'uuid';
import type { Context, Transaction } from '../../../platform/context.ts';
import type {
  Invoice,
  PaymentAttempt,
  ProviderAccount,
} from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { conflict } from '../../../platform/errors.ts';
import { inWords } from '../../../platform/names.ts';
import { today } from '../../../platform/today.ts';
import { isSample } from '../invoices/sample-data.ts';
import { sum, toAmount } from '../money/money.ts';
import { openAmountOf } from '../payments/entities.ts';
import { UNDER_WAY, bankIdOf, paymentAttempts } from './attempt.ts';

type Values = Pick<PaymentAttempt, 'kind' | 'status' | 'billingAccountId' | 'currency'> &
  Partial<
    Pick<PaymentAttempt, 'mandateId' | 'collectOn' | 'externalId' | 'returnUrl' | 'sentAt' | 'message'>
  > & {
    invoice: Invoice | null;
    amount: string;
  };

/** Stores an attempt, which must be committed before its provider hears of it. The caller holds the lock on the billing account. */
export async function openAttempt(
  tx: Transaction,
  { id: providerAccountId, provider, isTest }: ProviderAccount,
  { invoice, ...values }: Values,
): Promise<PaymentAttempt> {
  if (invoice) await checkCollectable(tx, invoice, isTest);

  const id = newId();
  return paymentAttempts.create(tx, {
    ...{ id, provider, providerAccountId, isTest, endToEndId: bankIdOf(id) },
    ...{ invoiceId: invoice?.id, openInvoiceId: invoice?.id, collectOn: await today(tx) },
    ...values,
  });
}

export function attemptUnderWay(
  { db }: Context,
  invoiceId: string,
  isTest: boolean,
): Promise<PaymentAttempt | null> {
  return db.paymentAttempt.findFirst({ where: { invoiceId, isTest, status: { in: UNDER_WAY } } });
}

async function checkCollectable(tx: Transaction, invoice: Invoice, isTest: boolean): Promise<void> {
  const { id, number } = invoice;
  if (isSample(invoice) && !isTest)
    throw conflict(`${number} is a sample, so no real money is collected for it.`, 'invoiceId');
  if ((await openAmountOf(tx, id)).lte(0)) throw conflict(`Nothing is open on ${number}.`, 'invoiceId');

  const other = await attemptUnderWay(tx, id, isTest);
  if (other)
    throw conflict(
      `${number} has a ${inWords(other.kind)} payment under way, which is ${inWords(other.status)}.`,
      'invoiceId',
    );
}

/** What is open of an invoice, less the instalments that fall due after a day. Before the first of those, the first. */
export async function amountToAsk(context: Context, invoice: Invoice, day: Date): Promise<string> {
  const later = await context.db.instalment.findMany({
    where: { invoiceId: invoice.id, dueOn: { gt: day } },
    orderBy: { dueOn: 'asc' },
  });
  let amount = (await openAmountOf(context, invoice.id)).minus(sum(later.map((part) => part.amount)));
  for (const part of later) if (amount.lte(0)) amount = amount.plus(exact(part.amount));
  return toAmount(amount, invoice.currency);
}
