import type { Transaction } from '../../../platform/context.ts';
import type { Message, Ticket, TicketVisitor } from '../../../platform/database/generated/client.ts';
import type { NewMessage } from '../messages/inputs.ts';

// Which visitor may read what. All take a locked ticket.

function mayRead(visitor: TicketVisitor, message: Message, given: NewMessage): boolean {
  const is = (contactId?: string | null) => Boolean(contactId) && contactId === visitor.contactId;
  if (message.isFromCustomer) return visitor.id === given.visitorId || is(message.contactId);
  return visitor.seesReplies && message.kind !== 'SMS' && (!given.recipientId || is(given.recipientId));
}

/** Decided once, as the message is written, so that no later merge shows it to anyone else. */
export async function showToVisitors(
  { db }: Transaction,
  message: Message,
  given: NewMessage,
): Promise<void> {
  if (message.kind === 'NOTE') return;
  const visitors = await db.ticketVisitor.findMany({ where: { ticketId: message.ticketId } });
  const readers = visitors.filter((visitor) => mayRead(visitor, message, given));
  if (readers.length === 0) return;

  const isForMail = message.authorId !== null && given.notifyContacts !== false;
  await db.visitorMessage.createMany({
    data: readers.map(({ id, contactId }) => ({
      visitorId: id,
      messageId: message.id,
      isMailOwed: isForMail && contactId === null,
    })),
  });
}

export async function shutOutDetached(
  { db }: Transaction,
  ticketId: string,
  staying: string[],
): Promise<void> {
  await db.ticketVisitor.updateMany({
    where: { ticketId, contactId: { not: null, notIn: staying } },
    data: { seesReplies: false },
  });
}

/** Anyone can claim to be a customer's colleague, so sharing a ticket with one must not show them its replies. */
export async function shutOutStrangers({ db }: Transaction, ticket: Ticket): Promise<void> {
  if (!ticket.customerId && !ticket.contactId) return;
  await db.ticketVisitor.updateMany({
    where: { ticketId: ticket.id, contactId: null },
    data: { seesReplies: false },
  });
}

/** `opening` is the message that the merged ticket's request has become. */
export async function moveVisitors({ db }: Transaction, fromId: string, opening: Message): Promise<void> {
  const data = { ticketId: opening.ticketId };
  await db.ticketVisitor.updateMany({
    where: { ticketId: fromId, openingMessageId: null },
    data: { ...data, openingMessageId: opening.id },
  });
  await db.ticketVisitor.updateMany({ where: { ticketId: fromId }, data });
}

/** Splitting a visitor's request off again undoes a merge, so they go with it. */
export async function followSplit({ db }: Transaction, message: Message, ticketId: string): Promise<void> {
  await db.ticketVisitor.updateMany({
    where: { ticketId: message.ticketId, openingMessageId: message.id },
    data: { ticketId, openingMessageId: null },
  });
}
