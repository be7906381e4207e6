import type { Transaction } from '../../../platform/context.ts';
import type { DunningStep, Invoice } from '../../../platform/database/generated/client.ts';
import { addDays } from '../../../platform/dates.ts';
import { conflict } from '../../../platform/errors.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import { today } from '../../../platform/today.ts';
import { amountToAsk } from '../collections/open-attempt.ts';
import { documentOfInvoice } from '../documents/document.ts';
import { instructionsOf } from '../documents/payment-instructions.ts';
import { defaultRecipientsOf } from '../documents/send-invoice.ts';
import { voiceOf, type Voice } from '../documents/wording/voice.ts';
import { storedParty } from '../invoices/parties.ts';
import { BY_TRANSFER, paymentReferenceOf } from '../invoices/payment-terms.ts';
import { paymentPageUrl } from '../pay-page/link.ts';
import { currentSettings } from '../settings/settings.ts';
import type { StepResult } from './entities.ts';
import { failedDebitOf } from './retry-debit.ts';
import { dunningWordsOf, failureIn } from './wording/words.ts';

/** Asks for a transfer whatever the invoice said, to the account that the seller has now. */
async function transferDetails(tx: Transaction, invoice: Invoice, voice: Voice): Promise<string> {
  const document = await documentOfInvoice(tx, invoice);
  const { iban, bic } = await currentSettings(tx);
  const seller = iban ? { ...document.seller, iban, bic } : document.seller;
  const payment = { ...BY_TRANSFER, dueOn: invoice.dueOn, reference: paymentReferenceOf(invoice) };

  const { details } = instructionsOf({ ...document, seller }, payment, voice);
  return details.map((detail) => detail.join(`${voice.words.colon} `)).join('\n');
}

/** Mails a reminder of what is overdue, in the invoice's language. */
export async function sendReminder(
  tx: Transaction,
  invoice: Invoice,
  step: DunningStep,
  dueOn: Date,
): Promise<StepResult> {
  const recipients = await defaultRecipientsOf(tx, invoice);
  if (recipients.length === 0)
    throw conflict('There is nobody to mail. Give the payment plan a payment e-mail.');

  const { id, number, currency, issuedOn } = invoice;
  const voice = voiceOf({ language: invoice.language ?? 'en', currency });
  const words = dunningWordsOf(voice);
  const seller = storedParty(invoice.seller);
  const amount = await amountToAsk(tx, invoice, addDays(await today(tx), -1));
  const failed = await failedDebitOf(tx, id);

  const paragraphs = [
    voice.words.mail.greeting,
    words.overdue(number, voice.date(issuedOn), voice.money(amount), voice.date(dueOn)),
    failed && failureIn(words, failed.reasonCode),
    step.text,
    ...(step.action === 'SEND_PAYMENT_LINK'
      ? [`${words.payOnline}\n${await paymentPageUrl(tx, id)}`]
      : [words.pleaseTransfer, await transferDetails(tx, invoice, voice)]),
    words.alreadyPaid,
    `${voice.words.mail.closing}\n${seller.name}`,
  ];
  const mail = await sendMail(tx, {
    recipients,
    senderName: seller.name,
    replyTo: seller.email ?? undefined,
    subject: words.subject(number),
    text: paragraphs.filter(Boolean).join('\n\n'),
    isAutomatic: true,
  });

  const to = recipients.join(', ');
  return mail.status === 'WAITING'
    ? { outgoingMailId: mail.id, note: `Asked ${to} for ${amount} ${currency}.` }
    : { outgoingMailId: mail.id, outcome: 'SKIPPED', note: `The outbox sends no mail to ${to}.` };
}
