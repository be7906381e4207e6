import type { Transaction } from '../../../platform/context.ts';
import { SAMPLE_DOMAIN } from '../../../platform/mail/outbox.ts';
import { fromText } from '../../../platform/rich-text/parse.ts';
import { messages } from '../messages/message.ts';
import { recountMessages } from '../messages/recount.ts';
import { tickets } from '../tickets/ticket.ts';
import { sendSms } from './send-sms.ts';

/** One SMS on a sample ticket that waits for its customer. It needs no provider, because it is withheld. */
export async function addSampleSms(tx: Transaction): Promise<void> {
  const contact = { email: { endsWith: `.${SAMPLE_DOMAIN}` } };
  const found = await tx.db.ticket.findFirst({
    where: { contact, isOpen: true, awaitingReplySince: null },
    include: { contact: true },
    orderBy: { id: 'asc' },
  });
  if (!found?.contact) return;

  const message = await messages.create(tx, {
    ticketId: found.id,
    kind: 'SMS',
    origin: 'BACK_OFFICE',
    authorId: found.assigneeId,
    content: fromText('We have mailed you an answer. Could you try again?'),
  });
  await sendSms(tx, message, [found.contact]);
  await tickets.update(
    tx,
    await tickets.lock(tx, found.id),
    await recountMessages(tx, found.id),
    'messageAdded',
  );
}
