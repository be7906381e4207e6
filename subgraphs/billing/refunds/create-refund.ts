import type { Decimal } from 'decimal.js';
import type { Transaction } from '../../../platform/context.ts';
import type {
  Allocation,
  Invoice,
  PaymentAttempt,
  ProviderAccount,
  Refund,
} from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { billingAccounts } from '../accounts/account.ts';
import { checkMinorUnit } from '../money/inputs.ts';
import { toAmount } from '../money/money.ts';
import { allocateWhatFits, availableIn, unallocate } from '../payments/allocate.ts';
import { payments, reversalOfAllocation } from '../payments/entities.ts';
import { offsetCreditNotes } from '../payments/settle.ts';
import { connect, providerAccounts } from '../providers/account.ts';
import { adapterOf } from '../providers/adapters.ts';
import { syncSoon } from '../providers/sync.ts';
import { bookRefund, lockRefund, moveRefund, refundedOf, refunds } from './refund.ts';

interface RefundValues {
  paymentId: string;
  amount?: string;
  reason?: string | null;
  providerAccountId?: string;
  isManual?: boolean;
  iban?: string | null;
}

/** Null where staff pay it themselves. */
async function routeOf(
  tx: Transaction,
  values: RefundValues,
  attempt: PaymentAttempt | null,
): Promise<ProviderAccount | null> {
  const path = 'providerAccountId';
  if (values.isManual && values.providerAccountId)
    throw invalidField(path, 'A manual refund has no provider.');
  const usual =
    attempt?.providerAccountId && adapterOf(attempt).refunds !== 'NONE' ? attempt.providerAccountId : null;
  const id = values.providerAccountId ?? usual;
  if (values.isManual || !id) return null;

  const { account } = await connect(tx, id, path);
  const adapter = adapterOf(account);
  if (account.isTest) throw conflict('A test account cannot pay back real money.', path);
  if (adapter.refunds === 'NONE' || (adapter.refunds === 'OWN' && id !== usual))
    throw conflict(`${account.name} cannot pay this back.`, path);
  if (id !== usual && !values.iban) throw invalidField('iban', 'Give the account to pay it into.');
  return account;
}

/** Takes allocations back until the payment has `amount` free. Invoices with an unused credit note go first, as they stay settled. */
async function free(tx: Transaction, paymentId: string, amount: Decimal): Promise<Invoice[]> {
  const made = await tx.db.allocation.findMany({
    where: { paymentId, reversesId: null },
    orderBy: { id: 'desc' },
    include: { invoice: true },
  });
  const credits = await tx.db.invoice.findMany({
    where: {
      creditedInvoiceId: { in: made.map(({ invoiceId }) => invoiceId) },
      balance: { openAmount: { lt: 0 } },
    },
  });
  const rank = ({ invoiceId }: Allocation) =>
    credits.some((credit) => credit.creditedInvoiceId === invoiceId) ? 0 : 1;

  const reopened: Invoice[] = [];
  for (const allocation of made.toSorted((a, b) => rank(a) - rank(b))) {
    if ((await availableIn(tx, { paymentId })).gte(amount)) break;
    if (await reversalOfAllocation(tx, allocation.id)) continue;
    await unallocate(tx, allocation);
    reopened.push(allocation.invoice);
  }
  return reopened;
}

/** Books the refund at once, so that the money can be neither spent on an invoice nor refunded again. */
export async function createRefund(tx: Transaction, values: RefundValues): Promise<Refund> {
  const { paymentId, reason, iban } = values;
  const { billingAccountId, currency } = await payments.require(tx, paymentId, 'paymentId');
  await providerAccounts.requireIfGiven(tx, values.providerAccountId, 'providerAccountId');
  await billingAccounts.lock(tx, billingAccountId);
  const payment = await payments.require(tx, paymentId);
  if (payment.reversedOn)
    throw conflict('This payment was reversed, so there is nothing to pay back.', 'paymentId');

  const left = exact(payment.amount).minus(await refundedOf(tx, paymentId));
  if (left.lte(0)) throw conflict('This payment is refunded in full.', 'paymentId');
  const amount = values.amount ? exact(values.amount) : left;
  checkMinorUnit(amount, currency, 'amount');
  if (amount.gt(left))
    throw invalidField(
      'amount',
      `Only ${toAmount(left, currency)} ${currency} of this payment is left to refund.`,
    );

  const attempt = await tx.db.paymentAttempt.findFirst({ where: { paymentId } });
  const account = await routeOf(tx, values, attempt);
  if (account) adapterOf(account).checkCurrency(currency, null);

  const reopened = await free(tx, paymentId, amount);
  const refund = await refunds.create(tx, {
    ...{ paymentId, billingAccountId, currency, reason, iban, amount: amount.toFixed() },
    ...{ attemptId: attempt?.id, providerAccountId: account?.id, status: account ? 'QUEUED' : 'PENDING' },
  });
  await bookRefund(tx, refund, 'REFUND');
  for (const invoice of reopened) {
    await allocateWhatFits(tx, { paymentId }, invoice.id);
    await offsetCreditNotes(tx, invoice);
  }
  if (account) await syncSoon(tx, account.id);
  return refund;
}

/** Staff's word on a refund that they paid, or that the provider cannot speak for. */
export async function settleRefund(tx: Transaction, id: string, status: 'PAID' | 'FAILED'): Promise<Refund> {
  const refund = await lockRefund(tx, id);
  if (refund.status === 'SENDING') throw conflict('This refund is being sent. Try again in a moment.');
  return moveRefund(tx, refund, status);
}
