import type { Transaction } from '../../../platform/context.ts';
import type { DunningStep, Invoice } from '../../../platform/database/generated/client.ts';
import { conflict } from '../../../platform/errors.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { billingAccounts } from '../accounts/account.ts';
import { ownCurrency } from '../directory.ts';
import { defaultRecipientsOf, sendInvoice } from '../documents/send-invoice.ts';
import { voiceOf } from '../documents/wording/voice.ts';
import { issueInvoice } from '../invoices/issue-invoice.ts';
import { sampleIssuerFor } from '../invoices/sample-data.ts';
import { toAmount } from '../money/money.ts';
import { createLine } from '../proforma-lines/change-lines.ts';
import { createProforma } from '../proformas/proforma.ts';
import type { StepResult } from './entities.ts';
import { dunningWordsOf } from './wording/words.ts';

/** A job of its own, so that no lock is held while the PDF is written. */
export const mailFeeInvoice: Job<{ invoiceId: string; recipients: string[]; message: string | null }> = {
  name: 'billing.mailFeeInvoice',
  async run(context, request) {
    await sendInvoice(context, { ...request, idempotencyKey: `fee:${request.invoiceId}` });
  },
};

/** An issued invoice never changes, so a fee is an invoice of its own. */
export async function addFee(
  tx: Transaction,
  invoice: Invoice,
  { feeAmount, text }: DunningStep,
): Promise<StepResult> {
  const { id, number, currency, billingAccountId, reference } = invoice;
  if ((await tx.db.dunningEvent.count({ where: { feeInvoiceId: id } })) > 0)
    throw conflict('A fee is never charged on a fee.');

  const feeCurrency = await ownCurrency(tx);
  if (!feeAmount || currency !== feeCurrency)
    throw conflict(`The fee is in ${feeCurrency}, and this invoice is in ${currency}.`);

  const proforma = await createProforma(tx, { billingAccountId, reference });
  await createLine(tx, proforma.id, {
    description: dunningWordsOf(voiceOf({ language: invoice.language ?? 'en', currency })).fee(number),
    quantity: '1',
    unitPrice: feeAmount.toFixed(),
    vatCategory: 'OUT_OF_SCOPE',
  });
  const issuer = await sampleIssuerFor(tx, await billingAccounts.require(tx, billingAccountId));
  const fee = await issueInvoice(tx, proforma.id, issuer);

  const recipients = await defaultRecipientsOf(tx, fee);
  if (recipients.length > 0)
    await enqueue(
      tx,
      mailFeeInvoice,
      { invoiceId: fee.id, recipients, message: text },
      { queue: mailFeeInvoice.name },
    );

  const issued = `Issued ${fee.number} for ${toAmount(fee.gross, currency)} ${currency}.`;
  return {
    feeInvoiceId: fee.id,
    note: recipients.length > 0 ? issued : `${issued} There is nobody to mail it to.`,
  };
}
