import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import { messages } from '../messages/message.ts';
import { recountMessages } from '../messages/recount.ts';
import { followMerge } from '../time/follow-ticket.ts';
import { moveVisitors, shutOutStrangers } from '../visitors/audience.ts';
import { NOTHING_PENDING, reopenTicket } from './close-ticket.ts';
import { contactsOf, setContacts } from './contacts.ts';
import { lockTicket, tickets } from './ticket.ts';

/** Always in the same order, so that two merges of one pair cannot wait for each other. */
async function lockBoth(tx: Transaction, id: string, intoId: string): Promise<[Ticket, Ticket]> {
  for (const next of [id, intoId].sort()) await tickets.lock(tx, next, next === id ? 'id' : 'intoId');
  return [await lockTicket(tx, id, 'id'), await lockTicket(tx, intoId, 'intoId')];
}

/** The opening request becomes a message at its own time, and everything else moves over as it is. */
async function moveContent(tx: Transaction, source: Ticket, ticketId: string): Promise<void> {
  const isFromCustomer = source.origin === 'MAIL' || source.openedById === null;
  const opening = await messages.create(
    tx,
    {
      ticketId,
      kind: source.origin === 'MAIL' ? 'EMAIL' : 'COMMENT',
      origin: source.origin,
      content: storedRichText(source.body),
      isFromCustomer,
      authorId: source.openedById,
      contactId: isFromCustomer ? source.contactId : null,
      seenAt: tx.clock.now(),
      createdAt: source.openedAt,
    },
    'merged',
  );

  const ofOpening = { where: { ticketId: source.id, messageId: null }, data: { messageId: opening.id } };
  await tx.db.attachment.updateMany(ofOpening);
  await tx.db.incomingMail.updateMany({ ...ofOpening, where: { ...ofOpening.where, status: 'FILED' } });

  const move = { where: { ticketId: source.id }, data: { ticketId } };
  await tx.db.message.updateMany(move);
  await tx.db.attachment.updateMany(move);
  await tx.db.incomingMail.updateMany(move);
  await moveVisitors(tx, source.id, opening);
  await tx.db.ticket.updateMany({ where: { mergedIntoId: source.id }, data: { mergedIntoId: ticketId } });
}

/** The first ticket stays behind, closed, so that its number still leads to the second. */
export async function mergeTickets(tx: Transaction, id: string, intoId: string): Promise<Ticket> {
  if (id === intoId) throw invalidField('intoId', 'A ticket cannot be merged into itself.');
  const [source, before] = await lockBoth(tx, id, intoId);
  if (source.customerId && before.customerId && source.customerId !== before.customerId) {
    throw invalidField('intoId', 'These tickets belong to different customers.');
  }

  await moveContent(tx, source, intoId);
  const closed = {
    isOpen: false,
    closedAt: source.closedAt ?? tx.clock.now(),
    ...NOTHING_PENDING,
  };
  await tickets.update(
    tx,
    source,
    { ...closed, ...(await recountMessages(tx, id)), mergedIntoId: intoId },
    'merged',
  );

  let target = await tickets.update(tx, before, {
    ...(await recountMessages(tx, intoId)),
    customerId: before.customerId ?? source.customerId,
    contractId: before.contractId ?? source.contractId,
    tags: [...new Set([...before.tags, ...source.tags])],
    awaitingReplySince: before.awaitingReplySince ?? source.awaitingReplySince,
  });
  await followMerge(tx, source, before, target);
  if (target.isBilled) target = await tickets.require(tx, intoId);
  await tickets.recordChange(tx, target, 'absorbed', { before: {}, after: { ticket: source.number } });
  target = await setContacts(tx, target, [...(await contactsOf(tx, intoId)), ...(await contactsOf(tx, id))]);
  await shutOutStrangers(tx, target);
  return source.isOpen ? reopenTicket(tx, target) : target;
}
