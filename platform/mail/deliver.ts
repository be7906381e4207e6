import { fromNow, MINUTE, SECOND } from '../clock.ts';
import type { Context, Transaction } from '../context.ts';
import type { OutgoingMail } from '../database/generated/client.ts';
import { messageOf } from '../errors.ts';
import { enqueue, type Job } from '../jobs/job.ts';
import { recordDeliveryEvent } from './delivery-events.ts';
import { toMime } from './mime.ts';
import { outgoingMails } from './outgoing-mail.ts';
import { withoutSuppressed } from './suppression.ts';
import { MailRefusedError, ownTransport, serverTransport, type Transport } from './transport.ts';

/** With waits that triple from two seconds up to two hours, this is about two days. */
const MAX_ATTEMPTS = 32;
const waitAfter = (attempts: number) => Math.min(2 * SECOND * 3 ** (attempts - 1), 120 * MINUTE);

type Outcome = { refused: string[] } | { error: unknown };

async function recordAttempt(tx: Transaction, id: string, outcome: Outcome): Promise<void> {
  const mail = await outgoingMails.lock(tx, id);
  const attempts = mail.attempts + 1;
  if ('refused' in outcome) {
    const lastError =
      outcome.refused.length > 0 ? `The mail server refused ${outcome.refused.join(', ')}.` : null;
    await outgoingMails.update(
      tx,
      mail,
      { attempts, status: 'SENT', sentAt: tx.clock.now(), lastError },
      'sent',
    );
    const refusal = {
      kind: 'FAILED',
      source: 'OUTBOX',
      reason: 'The mail server refused it.',
      key: '',
    } as const;
    for (const recipient of outcome.refused) await recordDeliveryEvent(tx, id, { ...refusal, recipient });
    return;
  }

  const lastError = messageOf(outcome.error);
  if (outcome.error instanceof MailRefusedError || attempts >= MAX_ATTEMPTS) {
    await outgoingMails.update(tx, mail, { attempts, status: 'FAILED', lastError }, 'failed');
  } else {
    await outgoingMails.update(tx, mail, { attempts, lastError }, 'deferred');
    await queueDelivery(tx, mail, fromNow(tx.clock, waitAfter(attempts)));
  }
}

/**
 * A process that dies between the server's yes and the commit sends the mail again. Its Message-ID is
 * fixed when it is queued, so that receivers can tell.
 */
async function attempt(context: Context, stored: OutgoingMail, transport: Transport): Promise<void> {
  const open = await context.transaction(async (tx) =>
    withoutSuppressed(tx, await outgoingMails.lock(tx, stored.id)),
  );
  if (!open) return;
  const mail = { ...open, senderAddress: open.senderAddress ?? context.services.settings.mailFrom };
  const outcome = await toMime(context, mail)
    .then((raw) => transport(mail, raw))
    .then(
      (refused) => ({ refused }),
      (error: unknown) => ({ error }),
    );
  await context.transaction((tx) => recordAttempt(tx, mail.id, outcome));
}

/** A job that finds that the mail now goes the other way hands it over, so that only one ever sends it. */
function deliveryJob(name: string, isOwn: boolean): Job<{ id: string }> {
  return {
    name,
    async run(context, { id }) {
      const mail = await outgoingMails.load(context, id);
      if (mail?.status !== 'WAITING') return;
      const own = await ownTransport(context, mail);
      if (Boolean(own) === isOwn) await attempt(context, mail, own ?? serverTransport(context));
      else await context.transaction((tx) => queueDelivery(tx, mail));
    },
  };
}

/** Only a worker that has `SMTP_URL` takes this one, so without it the mail waits. */
export const deliverMail = deliveryJob('platform.deliverMail', false);
export const deliverMailboxMail = deliveryJob('platform.deliverMailboxMail', true);

export async function queueDelivery(
  tx: Transaction,
  mail: Pick<OutgoingMail, 'id' | 'mailboxId'>,
  runAt?: Date,
): Promise<void> {
  const job = (await ownTransport(tx, mail)) ? deliverMailboxMail : deliverMail;
  // A mailbox sends one mail at a time, so a slow server takes one worker, and no mail is in two jobs at once.
  const queue = mail.mailboxId ? `mailbox:${mail.mailboxId}` : undefined;
  await enqueue(tx, job, { id: mail.id }, { key: mail.id, queue, runAt });
}

/** Tries a mailbox's waiting mail now, by the transport that it has now. */
export async function queueWaitingMail(tx: Transaction, mailboxId: string): Promise<void> {
  const waiting = await tx.db.outgoingMail.findMany({
    where: { mailboxId, status: 'WAITING' },
    select: { id: true, mailboxId: true },
    orderBy: { id: 'asc' },
  });
  for (const mail of waiting) await queueDelivery(tx, mail);
}
