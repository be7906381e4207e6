import type { Context, Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { tickets } from '../tickets/ticket.ts';

const UNSEEN = { isFromCustomer: true, seenAt: null, deletedAt: null };

/** What a ticket remembers of its messages, worked out afresh after some have come or gone. */
export async function recountMessages(
  { db }: Context,
  ticketId: string,
): Promise<Pick<Ticket, 'messageCount' | 'lastMessageAt' | 'hasUnreadReplies'>> {
  const all = await db.message.aggregate({
    where: { ticketId, deletedAt: null },
    _count: true,
    _max: { createdAt: true },
  });
  const unseen = await db.message.count({ where: { ticketId, ...UNSEEN } });
  return { messageCount: all._count, lastMessageAt: all._max.createdAt, hasUnreadReplies: unseen > 0 };
}

/** Takes a locked ticket. Reading is no change to it, so it keeps its place in the queues. */
export async function markRepliesSeen(tx: Transaction, before: Ticket): Promise<Ticket> {
  if (!before.hasUnreadReplies) return before;
  await tx.db.message.updateMany({
    where: { ticketId: before.id, ...UNSEEN },
    data: { seenAt: tx.clock.now() },
  });
  const ticket = await tx.db.ticket.update({
    where: { id: before.id },
    data: { hasUnreadReplies: false, updatedAt: before.updatedAt },
  });
  await tickets.announce(tx, ticket, 'read');
  return ticket;
}
