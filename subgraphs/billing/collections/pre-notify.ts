import type { Transaction } from '../../../platform/context.ts';
import type { PaymentAttempt } from '../../../platform/database/generated/client.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import { defaultRecipientsOf } from '../documents/send-invoice.ts';
import { voiceOf } from '../documents/wording/voice.ts';
import { invoices } from '../invoices/invoice.ts';
import { storedParty } from '../invoices/parties.ts';
import { toAmount } from '../money/money.ts';
import { maskIban } from '../payment-plans/payment-plan.ts';
import { collectionRuns, debtorOf, type Creditor } from './attempt.ts';

const BATCH_SIZE = 50;

interface Parties {
  name: string;
  creditorId: string | null;
  iban: string | null;
  mandateReference: string;
}

/** Tells a customer what will be debited and when, as the SEPA rules require. */
export async function notifyDebtor(
  tx: Transaction,
  attempt: PaymentAttempt,
  { name, creditorId, iban, mandateReference }: Parties,
): Promise<void> {
  const invoice = await invoices.load(tx, attempt.invoiceId);
  if (!invoice) return;
  const recipients = await defaultRecipientsOf(tx, invoice);
  if (recipients.length === 0) return;

  const voice = voiceOf({ language: invoice.language ?? 'en', currency: attempt.currency });
  const { words } = voice;
  const details = [
    [words.debitedAccount, iban && maskIban(iban)],
    [words.mandate, mandateReference],
    [words.creditorId, creditorId],
  ].filter(([, value]) => value);
  const paragraphs = [
    words.mail.greeting,
    words.mail.preNotification(
      invoice.number,
      voice.money(toAmount(attempt.amount, attempt.currency)),
      voice.date(attempt.collectOn),
    ),
    details.map((detail) => detail.join(`${words.colon} `)).join('\n'),
    `${words.mail.closing}\n${name}`,
  ];
  await sendMail(tx, {
    recipients,
    senderName: name,
    replyTo: storedParty(invoice.seller).email ?? undefined,
    subject: words.mail.debitSubject(invoice.number),
    text: paragraphs.join('\n\n'),
    isAutomatic: true,
  });
  await tx.db.paymentAttempt.update({ where: { id: attempt.id }, data: { notifiedAt: tx.clock.now() } });
}

export const preNotify: Job<{ runId: string; afterId?: string }> = {
  name: 'billing.preNotify',
  run: (context, { runId, afterId }) =>
    context.transaction(async (tx) => {
      const run = await collectionRuns.lock(tx, runId);
      const batch = await tx.db.paymentAttempt.findMany({
        where: { collectionRunId: runId, status: 'PENDING', notifiedAt: null, id: { gt: afterId } },
        orderBy: { id: 'asc' },
        take: BATCH_SIZE,
      });
      const { name, creditorId } = run.creditor as Creditor;
      for (const attempt of batch)
        await notifyDebtor(tx, attempt, { ...debtorOf(attempt), name, creditorId });
      if (batch.length === BATCH_SIZE) await enqueue(tx, preNotify, { runId, afterId: batch.at(-1)?.id });
      else await collectionRuns.announce(tx, run, 'notified');
    }),
};
