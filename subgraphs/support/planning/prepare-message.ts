import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { withSavepoint } from '../../../platform/database/savepoint.ts';
import { keepUpload } from '../attachments/upload.ts';
import { addMessage } from '../messages/add-message.ts';
import type { NewMessage } from '../messages/inputs.ts';
import { lockTicket, tickets } from '../tickets/ticket.ts';

class Rehearsed extends Error {}

/** Adds the message and undoes it, so that it meets the very rules that it will meet when it is sent. */
export async function prepareMessage(tx: Transaction, message: NewMessage, sendAt: Date): Promise<string> {
  const ticket = await lockTicket(tx, message.ticketId, 'ticketId');
  await withSavepoint(tx, async () => {
    await addMessage(tx, message);
    throw new Rehearsed();
  }).catch((error: unknown) => {
    if (!(error instanceof Rehearsed)) throw error;
  });
  for (const id of message.attachmentIds ?? []) await keepUpload(tx, id, sendAt);
  return ticket.id;
}

/** Locks the ticket, or the one that it was merged into. */
export async function lockCurrentTicket(tx: Transaction, id: string): Promise<Ticket | null> {
  const seen = await tickets.load(tx, id);
  const ticket = seen && !seen.mergedIntoId ? await tickets.lockIfPresent(tx, id) : seen;
  return ticket?.mergedIntoId ? lockCurrentTicket(tx, ticket.mergedIntoId) : ticket;
}
