import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { isDeactivated } from '../../../platform/directory.ts';
import { invalidField } from '../../../platform/errors.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import { lockMessage, messages } from '../messages/message.ts';
import { recountMessages } from '../messages/recount.ts';
import { followSplit } from '../visitors/audience.ts';
import { contactsOf, mayJoin } from './contacts.ts';
import { openTicket } from './open-ticket.ts';
import { tickets } from './ticket.ts';

async function descendantIds({ db }: Transaction, id: string): Promise<string[]> {
  const found: string[] = [];
  for (let level = [id]; level.length > 0; found.push(...level)) {
    const replies = await db.message.findMany({ where: { parentId: { in: level } }, select: { id: true } });
    level = replies.map((reply) => reply.id);
  }
  return found;
}

/** The message becomes the opening request of a new ticket, and its files and its thread go with it. */
export async function splitMessage(tx: Transaction, id: string, subject: string): Promise<Ticket> {
  const { message, ticket: source } = await lockMessage(tx, id);
  if (message.kind === 'NOTE') {
    throw invalidField('id', 'An internal note cannot become an opening request, which customers may see.');
  }

  const { customerId, teamId, assigneeId, priorityId, categoryId, subCategoryId } = source;
  const contactIds = (await contactsOf(tx, source.id))
    .filter((contact) => mayJoin(contact, customerId))
    .map((contact) => contact.id);
  const isAssigneeActive = assigneeId && !(await isDeactivated(tx, assigneeId));
  const opened = await openTicket(
    tx,
    {
      ...{ subject, customerId, contactIds, teamId, priorityId, categoryId, subCategoryId },
      body: storedRichText(message.content),
      contactId: contactIds.find((contactId) => contactId === (message.contactId ?? source.contactId)),
      assigneeId: isAssigneeActive ? assigneeId : null,
      mailboxId: source.mailboxId ?? undefined,
      openedAt: message.createdAt,
    },
    message.origin,
  );

  const ticketId = opened.id;
  const thread = await descendantIds(tx, id);
  const move = { where: { messageId: { in: [id, ...thread] } }, data: { ticketId } };
  const ofOpening = { where: { messageId: id }, data: { messageId: null } };
  await tx.db.attachment.updateMany(move);
  await tx.db.attachment.updateMany(ofOpening);
  await tx.db.incomingMail.updateMany(move);
  await tx.db.incomingMail.updateMany(ofOpening);
  await tx.db.message.updateMany({ where: { id: { in: thread } }, data: { ticketId } });
  await tx.db.message.updateMany({ where: { parentId: id }, data: { parentId: null } });
  await followSplit(tx, message, ticketId);
  // The row stays, hidden, so that an answer to the mail that carried it finds the new ticket.
  await messages.update(tx, message, { ticketId, parentId: null, deletedAt: tx.clock.now() }, 'split');

  const left = await tx.db.ticket.update({
    where: { id: source.id },
    data: await recountMessages(tx, source.id),
  });
  await tickets.recordChange(tx, left, 'split', { before: {}, after: { ticket: opened.number } });
  const ticket = await tx.db.ticket.update({
    where: { id: ticketId },
    data: { ...(await recountMessages(tx, ticketId)), contractId: source.contractId ?? opened.contractId },
  });
  await tickets.recordChange(tx, ticket, 'splitOff', { before: {}, after: { ticket: source.number } });
  return tickets.retime(tx, ticket);
}
