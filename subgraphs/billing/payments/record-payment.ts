import type { Transaction } from '../../../platform/context.ts';
import type { Payment } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { invoices } from '../invoices/invoice.ts';
import { bookPayment } from '../ledger/ledger.ts';
import { checkMinorUnit } from '../money/inputs.ts';
import { paymentMethods } from '../payment-methods/payment-method.ts';
import { allocate, allocateWhatFits, unallocate, type Share } from './allocate.ts';
import { payments } from './entities.ts';
import { payOldestFirst } from './settle.ts';

export interface PaymentValues {
  billingAccountId?: string;
  invoiceId?: string;
  amount: string;
  receivedOn?: Date;
  paymentMethodId?: string | null;
  reference?: string | null;
  note?: string | null;
  allocations?: Share[];
}

/** Books money that came in, and allocates it: as asked, else to the named invoice, else to the oldest. */
export async function recordPayment(tx: Transaction, values: PaymentValues): Promise<Payment> {
  const { amount, paymentMethodId, reference, note, allocations: shares } = values;
  await paymentMethods.requireIfGiven(tx, paymentMethodId, 'paymentMethodId');
  const invoice = await invoices.requireIfGiven(tx, values.invoiceId, 'invoiceId');
  const first =
    invoice ?? (await invoices.requireIfGiven(tx, shares?.[0]?.invoiceId, 'allocations.0.invoiceId'));
  const billingAccountId = values.billingAccountId ?? first?.billingAccountId;
  if (!billingAccountId)
    throw invalidField('billingAccountId', 'Name the billing account or the invoice that was paid.');
  const account = await billingAccounts.lock(tx, billingAccountId, 'billingAccountId');
  if (invoice && invoice.billingAccountId !== account.id)
    throw invalidField('invoiceId', `${invoice.number} belongs to another billing account.`);

  const { customerId, currency } = account;
  checkMinorUnit(amount, currency, 'amount');
  const day = await today(tx);
  const { receivedOn = day } = values;
  if (receivedOn > day)
    throw invalidField('receivedOn', 'A payment cannot have been received in the future.');

  const details = { billingAccountId, customerId, currency, paymentMethodId, reference, note, receivedOn };
  const payment = await payments.create(tx, { ...details, amount, unallocatedAmount: amount });
  await bookPayment(tx, payment, 'PAYMENT', receivedOn);

  const source = { paymentId: payment.id };
  if (shares)
    for (const [index, share] of shares.entries())
      await allocate(tx, account, source, share, `allocations.${index}.`);
  else if (invoice) await allocateWhatFits(tx, source, invoice.id);
  else await payOldestFirst(tx, billingAccountId, source);
  return payments.require(tx, payment.id);
}

/** Undoes a payment with a new ledger entry, and reopens what it paid. Repeating it changes nothing. */
export async function reversePayment(tx: Transaction, id: string, reason?: string | null): Promise<Payment> {
  await billingAccounts.lock(tx, (await payments.require(tx, id)).billingAccountId);
  const before = await payments.require(tx, id);
  if (before.reversedOn) return before;

  const made = await tx.db.allocation.findMany({
    where: { paymentId: id, reversesId: null },
    orderBy: { id: 'asc' },
  });
  for (const allocation of made) await unallocate(tx, allocation);
  const reversedOn = await today(tx);
  await bookPayment(tx, before, 'PAYMENT_REVERSAL', reversedOn);
  const freed = await payments.require(tx, id);
  // What was refunded of it has now been paid out twice, and stays as a debt.
  const unallocatedAmount = freed.unallocatedAmount.minus(freed.amount).toFixed();
  return payments.update(tx, freed, { reversedOn, reversalReason: reason, unallocatedAmount }, 'reversed');
}
