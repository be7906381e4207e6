import type { Transaction } from '../../../platform/context.ts';
import type { DunningPause, Invoice } from '../../../platform/database/generated/client.ts';
import { loadOne } from '../../../platform/loader.ts';
import { billingAccounts } from '../accounts/account.ts';
import { invoices } from '../invoices/invoice.ts';
import { dunningPauses } from './entities.ts';

export const pauseOfInvoice = loadOne<DunningPause>(
  (context, ids) => context.db.dunningPause.findMany({ where: { invoiceId: { in: ids } } }),
  (pause) => pause.invoiceId,
);

/** Locks the billing account, so that no step is taken once a pause has been confirmed. */
async function lockInvoice(tx: Transaction, invoiceId: string): Promise<Invoice> {
  const invoice = await invoices.require(tx, invoiceId, 'invoiceId');
  await billingAccounts.lock(tx, invoice.billingAccountId);
  return invoice;
}

export async function pauseDunning(
  tx: Transaction,
  invoiceId: string,
  reason?: string | null,
): Promise<Invoice> {
  const invoice = await lockInvoice(tx, invoiceId);
  const pause = await pauseOfInvoice(tx, invoiceId);
  await (pause
    ? dunningPauses.update(tx, pause, { reason })
    : dunningPauses.create(tx, { invoiceId, reason }));
  return invoice;
}

export async function resumeDunning(tx: Transaction, invoiceId: string): Promise<Invoice> {
  const invoice = await lockInvoice(tx, invoiceId);
  const pause = await pauseOfInvoice(tx, invoiceId);
  if (pause) await dunningPauses.delete(tx, pause);
  return invoice;
}
