import type { Transaction } from '../../../platform/context.ts';
import type { Message } from '../../../platform/database/generated/client.ts';
import { changedColumns } from '../../../platform/entities/audit.ts';
import { forbidden } from '../../../platform/errors.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';
import { tickets } from '../tickets/ticket.ts';
import { lockMessage, messages } from './message.ts';
import { recountMessages } from './recount.ts';

async function lockOwnMessage(tx: Transaction, id: string): ReturnType<typeof lockMessage> {
  const locked = await lockMessage(tx, id);
  if (!tx.caller.userId || locked.message.authorId !== tx.caller.userId)
    throw forbidden("Only a message's author can change or delete it.");
  return locked;
}

/** What was already sent stays as it was sent. The audit log keeps the earlier text. */
export async function editMessage(tx: Transaction, id: string, content?: RichText): Promise<Message> {
  const { message, ticket } = await lockOwnMessage(tx, id);
  if (changedColumns(message, { content }).length === 0) return message;
  await tickets.announce(tx, ticket, 'messageEdited');
  return messages.update(tx, message, { content, editedAt: tx.clock.now() }, 'edited');
}

export async function deleteMessage(tx: Transaction, id: string): Promise<string> {
  const { message, ticket } = await lockOwnMessage(tx, id);
  await messages.update(tx, message, { deletedAt: tx.clock.now() }, 'deleted');
  await tickets.update(tx, ticket, await recountMessages(tx, ticket.id), 'messageDeleted');
  return id;
}
