import { DAY, fromNow, HOUR } from '../../../../platform/clock.ts';
import type { Context, Transaction } from '../../../../platform/context.ts';
import type { Mailbox, Ticket } from '../../../../platform/database/generated/client.ts';
import { fromText } from '../../../../platform/rich-text/parse.ts';
import { addMessage } from '../../messages/add-message.ts';
import { renderReply, replyTemplates } from '../../templates/template.ts';

const MAX_AN_HOUR = 3;
const MAX_A_DAY = 10;

export function ticketsOpenedBy(
  { db, clock }: Context,
  senderAddress: string,
  within: number,
): Promise<number> {
  return db.incomingMail.count({
    where: { senderAddress, status: 'FILED', messageId: null, createdAt: { gt: fromNow(clock, -within) } },
  });
}

/** The caps end an exchange with a robot that answers each acknowledgement and does not say what it is. */
export async function acknowledge(
  tx: Transaction,
  mailbox: Mailbox,
  ticket: Ticket,
  senderAddress: string,
): Promise<void> {
  if (!ticket.contactId) return;
  if (
    (await ticketsOpenedBy(tx, senderAddress, HOUR)) > MAX_AN_HOUR ||
    (await ticketsOpenedBy(tx, senderAddress, DAY)) > MAX_A_DAY
  )
    return;

  const template = await replyTemplates.load(tx, mailbox.acknowledgementTemplateId);
  const content = template
    ? await renderReply(tx, template, { ticket })
    : fromText(
        `We have received your message, and opened ticket ${ticket.number} for it. Reply to this mail to add to it.`,
      );
  await addMessage(tx, { ticketId: ticket.id, content, recipientId: ticket.contactId }, 'SYSTEM');
}
