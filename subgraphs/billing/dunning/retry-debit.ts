import type { Context, Transaction } from '../../../platform/context.ts';
import type { Invoice, PaymentAttempt } from '../../../platform/database/generated/client.ts';
import { isoDate } from '../../../platform/dates.ts';
import { conflict } from '../../../platform/errors.ts';
import { reasonOf } from '../collections/reasons.ts';
import { mandates } from '../mandates/mandate.ts';
import { toAmount } from '../money/money.ts';
import { collectInvoice } from '../providers/queue-debits.ts';
import type { StepResult } from './entities.ts';

/** The invoice's last debit of real money, if that failed or came back. */
export async function failedDebitOf({ db }: Context, invoiceId: string): Promise<PaymentAttempt | null> {
  const last = await db.paymentAttempt.findFirst({
    where: { invoiceId, isTest: false, kind: { not: 'LINK' }, status: { not: 'CANCELLED' } },
    orderBy: { id: 'desc' },
  });
  return last?.status === 'FAILED' || last?.status === 'RETURNED' ? last : null;
}

export async function retryDebit(tx: Transaction, invoice: Invoice): Promise<StepResult> {
  const failed = await failedDebitOf(tx, invoice.id);
  if (!failed) throw conflict('No debit has failed.');

  const { words, remedy } = reasonOf(failed.reasonCode, failed.message);
  if (!failed.mayRetry)
    throw conflict(
      `${words} ${remedy === 'retry' ? 'It has been tried often enough.' : 'That allows no other try.'}`,
    );

  const stopped = { invoiceId: invoice.id, isTest: false, status: 'CANCELLED', mayRetry: false } as const;
  if ((await tx.db.paymentAttempt.count({ where: stopped })) > 0)
    throw conflict('Staff have stopped its debit.');

  const mandate = await mandates.load(tx, failed.mandateId);
  if (mandate?.status !== 'ACTIVE') throw conflict(`${words} Its mandate is not active.`);
  if (!mandate.providerAccountId) throw conflict('Your next direct debit run tries it again.');

  const { amount, currency, collectOn } = await collectInvoice(tx, invoice.id, mandate.id);
  return { note: `${toAmount(amount, currency)} ${currency} is debited again on ${isoDate(collectOn)}.` };
}
