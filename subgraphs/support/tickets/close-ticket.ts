import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { assignTicket } from './assign-ticket.ts';
import { tickets } from './ticket.ts';

// Both take a locked ticket, and do nothing to one that is already as asked.

export async function closeTicket(tx: Transaction, ticket: Ticket): Promise<Ticket> {
  if (!ticket.isOpen) return ticket;
  const changes = {
    isOpen: false,
    closedAt: tx.clock.now(),
    closureRequestedAt: null,
    awaitingReplySince: null,
  };
  return tickets.update(tx, ticket, changes, 'closed');
}

/** On an open ticket, it cancels a closure that was requested. */
export async function reopenTicket(tx: Transaction, ticket: Ticket): Promise<Ticket> {
  if (ticket.isOpen) return tickets.update(tx, ticket, { closureRequestedAt: null }, 'closureCancelled');

  const reopened = await tickets.update(tx, ticket, { isOpen: true, closedAt: null }, 'reopened');
  const hasLeft =
    ticket.assigneeId && (await tx.db.user.count({ where: { id: ticket.assigneeId, isActive: false } })) > 0;
  return hasLeft ? assignTicket(tx, reopened, null) : reopened;
}
