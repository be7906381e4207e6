import { Decimal } from 'decimal.js';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Allocation, BillingAccount } from '../../../platform/database/generated/client.ts';
import { exact, Exact } from '../../../platform/decimal.ts';
import type { NewRow } from '../../../platform/entities/model.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { today } from '../../../platform/today.ts';
import { invoices } from '../invoices/invoice.ts';
import { checkMinorUnit } from '../money/inputs.ts';
import { toAmount } from '../money/money.ts';
import { allocations, openAmountOf, payments, reversalOfAllocation } from './entities.ts';

// Whoever calls these holds the lock on the billing account, so the amounts that they read stay true.

/** Where the money comes from: a payment, or a document that holds credit. */
export type Source = { paymentId: string; creditId?: null } | { creditId: string; paymentId?: null };

async function moveOpenAmount(tx: Transaction, invoiceId: string, change: Decimal): Promise<void> {
  await tx.db.invoiceBalance.updateMany({
    where: { invoiceId },
    data: { openAmount: { increment: change.toFixed() } },
  });
  await invoices.announce(tx, await invoices.require(tx, invoiceId), 'balanceChanged');
}

/** The one place that writes an allocation, with the two sums that it changes. */
async function record(
  tx: Transaction,
  link: Pick<NewRow<'Allocation'>, 'invoiceId' | 'paymentId' | 'creditId' | 'reversesId'>,
  amount: Decimal,
): Promise<Allocation> {
  const allocation = await allocations.create(tx, {
    ...link,
    amount: amount.toFixed(),
    bookedOn: await today(tx),
  });
  await moveOpenAmount(tx, link.invoiceId, amount.negated());
  if (link.creditId) await moveOpenAmount(tx, link.creditId, amount);
  if (link.paymentId) {
    const payment = await tx.db.payment.update({
      where: { id: link.paymentId },
      data: { unallocatedAmount: { decrement: amount.toFixed() } },
    });
    await payments.announce(tx, payment, 'allocated');
  }
  return allocation;
}

export async function availableIn(context: Context, source: Source): Promise<Decimal> {
  if (source.creditId) return (await openAmountOf(context, source.creditId)).negated();
  return exact((await payments.load(context, source.paymentId))?.unallocatedAmount ?? '0');
}

/** Allocates as much as both sides allow, which may be nothing. */
export async function allocateWhatFits(
  tx: Transaction,
  source: Source,
  invoiceId: string,
): Promise<Allocation | null> {
  const amount = Exact.min(await availableIn(tx, source), await openAmountOf(tx, invoiceId));
  return amount.gt(0) ? record(tx, { ...source, invoiceId }, amount) : null;
}

export interface Share {
  invoiceId: string;
  amount?: string;
}

/** Allocates what someone asked for, or says why it cannot be done. `path` leads to the share in the input. */
export async function allocate(
  tx: Transaction,
  account: BillingAccount,
  source: Source,
  share: Share,
  path = '',
): Promise<Allocation> {
  const { currency } = account;
  const invoice = await invoices.require(tx, share.invoiceId, `${path}invoiceId`);
  if (invoice.billingAccountId !== account.id)
    throw invalidField(`${path}invoiceId`, `${invoice.number} belongs to another billing account.`);
  const [open, available] = [await openAmountOf(tx, invoice.id), await availableIn(tx, source)];
  if (open.lte(0)) throw conflict(`Nothing is open on ${invoice.number}.`, `${path}invoiceId`);

  const amount = share.amount ? exact(share.amount) : Exact.min(open, available);
  checkMinorUnit(amount, currency, `${path}amount`);
  if (amount.gt(open))
    throw invalidField(
      `${path}amount`,
      `Only ${toAmount(open, currency)} ${currency} is open on ${invoice.number}.`,
    );
  if (available.lte(0)) throw invalidField(`${path}amount`, 'Nothing is left to allocate.');
  if (amount.gt(available))
    throw invalidField(
      `${path}amount`,
      `Only ${toAmount(available, currency)} ${currency} is left to allocate.`,
    );
  return record(tx, { ...source, invoiceId: invoice.id }, amount);
}

/** Takes an allocation back with a negative one. Repeating it returns the same reversal. */
export async function unallocate(
  tx: Transaction,
  { id, invoiceId, paymentId, creditId, amount }: Allocation,
): Promise<Allocation> {
  return (
    (await reversalOfAllocation(tx, id)) ??
    record(tx, { invoiceId, paymentId, creditId, reversesId: id }, exact(amount).negated())
  );
}
