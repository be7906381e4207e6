import type { Transaction } from '../../../platform/context.ts';
import type { Message, Ticket } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { conflict } from '../../../platform/errors.ts';
import { storedRichText, toText } from '../../../platform/rich-text/render.ts';
import { tickets } from '../tickets/ticket.ts';

export const messages = new Entity({
  model: 'Message',
  table: 'support.messages',
  permission: 'support:read',
  label: ({ content }) => [...toText(storedRichText(content)).slice(0, 200)].slice(0, 80).join(''),
  search: ['content'],
  visibleTo: () => ({ deletedAt: null }),
});

/** A ticket's lock guards its messages, so that every writer takes the same one. */
export async function lockMessage(
  tx: Transaction,
  id: string,
): Promise<{ message: Message; ticket: Ticket }> {
  const ticket = await tickets.lock(tx, (await messages.require(tx, id)).ticketId);
  const message = await messages.require(tx, id);
  if (message.ticketId !== ticket.id)
    throw conflict('This message has just moved to another ticket. Try again.');
  return { message, ticket };
}
