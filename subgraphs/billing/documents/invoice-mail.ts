import { exact } from '../../../platform/decimal.ts';
import type { Mail } from '../../../platform/mail/outbox.ts';
import { pageWordsOf } from '../pay-page/wording/page-words.ts';
import type { IssuedDocument } from './document.ts';
import { instructionsOf } from './payment-instructions.ts';
import { voiceOf, type Voice } from './wording/voice.ts';

/** Unlike the document, the mail asks only for what is open on the day that it is sent. */
function paymentParagraphs(document: IssuedDocument, openAmount: string, voice: Voice): string[] {
  const { payment, totals } = document;
  if (!payment || exact(openAmount).lte(0)) return [voice.words.nothingToPay];
  const { sentence, details } = instructionsOf(document, payment, voice, openAmount);
  return [
    exact(openAmount).eq(totals.gross)
      ? sentence
      : `${voice.words.mail.partlySettled(voice.money(openAmount))} ${sentence}`,
    details.map(([label, value]) => `${label}${voice.words.colon} ${value}`).join('\n'),
  ];
}

/** The mail that carries a document, in the document's language. */
export function invoiceMailOf(
  document: IssuedDocument,
  openAmount: string,
  message?: string | null,
  paymentUrl?: string | null,
): Omit<Mail, 'recipients'> {
  const { kind, number, seller, issuedOn, totals } = document;
  const voice = voiceOf(document);
  const { mail, titles } = voice.words;
  const paragraphs = [
    mail.greeting,
    mail[kind](number, voice.date(issuedOn), voice.money(totals.gross)),
    message,
    ...(kind === 'INVOICE' ? paymentParagraphs(document, openAmount, voice) : []),
    paymentUrl && `${pageWordsOf(document.language).inMail}\n${paymentUrl}`,
    `${mail.closing}\n${seller.name}`,
  ];
  return {
    senderName: seller.name,
    replyTo: seller.email ?? undefined,
    subject: mail.subject(`${titles[kind]} ${number}`, seller.name),
    text: paragraphs.filter(Boolean).join('\n\n'),
  };
}
