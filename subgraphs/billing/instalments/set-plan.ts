import type { Transaction } from '../../../platform/context.ts';
import type { Invoice } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { attemptUnderWay } from '../collections/open-attempt.ts';
import { invoices } from '../invoices/invoice.ts';
import { checkMinorUnit } from '../money/inputs.ts';
import { sum, toAmount } from '../money/money.ts';
import { openAmountOf } from '../payments/entities.ts';
import { instalments, instalmentsOfInvoice } from './instalment.ts';
import { splitEvenly, type Part, type Rhythm } from './split.ts';

export interface InstalmentRequest extends Partial<Rhythm> {
  invoiceId: string;
  parts?: Part[];
}

function checkedParts(parts: Part[], open: string, currency: string, day: Date): Part[] {
  for (const [index, { dueOn, amount }] of parts.entries()) {
    checkMinorUnit(amount, currency, `parts.${index}.amount`);
    const before = parts[index - 1];
    if (dueOn < day) throw invalidField(`parts.${index}.dueOn`, 'This day has passed.');
    if (before && dueOn <= before.dueOn)
      throw invalidField(`parts.${index}.dueOn`, 'Each part must be due after the one before it.');
  }

  const total = toAmount(sum(parts.map(({ amount }) => amount)), currency);
  if (total !== open)
    throw invalidField('parts', `The parts add up to ${total}, but ${open} ${currency} is open.`);
  return parts;
}

function partsOf({ parts, ...rhythm }: InstalmentRequest, invoice: Invoice, open: string, day: Date): Part[] {
  const { currency } = invoice;
  if (parts) {
    if (rhythm.count ?? rhythm.firstDueOn ?? rhythm.interval ?? rhythm.every)
      throw invalidField('parts', 'Give either the parts, or their number and interval.');
    return checkedParts(parts, open, currency, day);
  }

  const {
    count,
    interval = 'MONTH',
    every = 1,
    firstDueOn = invoice.dueOn > day ? invoice.dueOn : day,
  } = rhythm;
  if (!count) throw invalidField('count', 'Give the number of parts, or the parts themselves.');
  if (firstDueOn < day) throw invalidField('firstDueOn', 'This day has passed.');

  const even = splitEvenly(open, currency, { count, interval, every, firstDueOn });
  if (even.some(({ amount }) => exact(amount).isZero()))
    throw invalidField('count', `${open} ${currency} is too little for ${count} parts.`);
  if (even.some(({ dueOn }) => dueOn.getUTCFullYear() > 9999))
    throw invalidField('firstDueOn', 'This is too far ahead.');
  return even;
}

export async function removeInstalmentPlan(tx: Transaction, invoiceId: string): Promise<Invoice> {
  const invoice = await invoices.require(tx, invoiceId, 'invoiceId');
  await billingAccounts.lock(tx, invoice.billingAccountId);
  for (const part of await instalmentsOfInvoice(tx, invoiceId)) await instalments.delete(tx, part);
  await invoices.announce(tx, invoice, 'planChanged');
  return invoice;
}

/** Spreads what is open of an invoice now, in place of any plan that it had. */
export async function setInstalmentPlan(tx: Transaction, request: InstalmentRequest): Promise<Invoice> {
  const invoice = await removeInstalmentPlan(tx, request.invoiceId);
  const { id: invoiceId, number, currency } = invoice;
  const open = await openAmountOf(tx, invoiceId);
  if (open.lte(0)) throw conflict(`Nothing is open on ${number}.`, 'invoiceId');

  const parts = partsOf(request, invoice, toAmount(open, currency), await today(tx));
  const attempt = await attemptUnderWay(tx, invoiceId, false);
  if (attempt && attempt.kind !== 'LINK' && exact(attempt.amount).gt(parts[0]?.amount ?? 0))
    throw conflict(
      `${toAmount(attempt.amount, currency)} ${currency} of ${number} is being collected, which is more than the first part. Cancel that, or wait for its outcome.`,
      'invoiceId',
    );

  for (const part of parts) await instalments.create(tx, { invoiceId, ...part });
  return invoice;
}
