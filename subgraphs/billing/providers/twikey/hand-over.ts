import type { Transaction } from '../../../../platform/context.ts';
import type { PaymentAttempt } from '../../../../platform/database/generated/client.ts';
import { conflict } from '../../../../platform/errors.ts';
import { billingAccounts } from '../../accounts/account.ts';
import { openAttempt } from '../../collections/open-attempt.ts';
import { invoices } from '../../invoices/invoice.ts';
import { toAmount } from '../../money/money.ts';
import { openAmountOf } from '../../payments/entities.ts';
import { requireEuros } from '../fields.ts';
import { isChargedOnSchedule } from '../queue-debits.ts';
import { syncSoon } from '../sync.ts';
import { ublOf } from './invoices.ts';
import { noteOnAttempt } from './stored.ts';
import { twikeyAccount } from './subjects.ts';

interface HandOver {
  invoiceId: string;
  providerAccountId: string;
  sendUbl?: boolean;
  isManual?: boolean;
}

/** Queues an attempt, which keeps everything else from collecting the invoice for as long as Twikey has it. */
export async function handOverInvoice(tx: Transaction, values: HandOver): Promise<PaymentAttempt> {
  const { sendUbl: asUbl = false, isManual = false } = values;
  const invoice = await invoices.require(tx, values.invoiceId, 'invoiceId');
  const { account } = await twikeyAccount(tx, values.providerAccountId);
  const { id: invoiceId, billingAccountId, currency, number } = invoice;
  requireEuros(currency);
  await billingAccounts.lock(tx, billingAccountId);
  if (await isChargedOnSchedule(tx, billingAccountId, account.isTest))
    throw conflict(
      'A provider charges this account on a schedule, so this would collect twice.',
      'invoiceId',
    );
  if (await tx.db.instalment.count({ where: { invoiceId } }))
    throw conflict(
      `${number} is paid in instalments, and Twikey would ask for all of it at once.`,
      'invoiceId',
    );

  const amount = toAmount(await openAmountOf(tx, invoiceId), currency);
  const { id } = await openAttempt(tx, account, {
    kind: 'HANDED_OVER',
    status: 'QUEUED',
    invoice,
    billingAccountId,
    currency,
    amount,
  });
  if (asUbl) await ublOf(tx, invoice, amount);
  await syncSoon(tx, account.id);
  return noteOnAttempt(tx, id, { asUbl, isManual });
}
