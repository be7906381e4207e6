import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { isDeactivated } from '../../../platform/directory.ts';
import { requestRating } from '../ratings/request-rating.ts';
import { assignTicket } from './assign-ticket.ts';
import { tickets } from './ticket.ts';

// All take a locked ticket, and do nothing to one that is already as asked.

/** What a closed ticket no longer waits for. */
export const NOTHING_PENDING = {
  closureRequestedAt: null,
  closureDueAt: null,
  awaitingReplySince: null,
  awaitingCustomerSince: null,
};

export async function closeTicket(
  tx: Transaction,
  ticket: Ticket,
  { asksForRating = true } = {},
): Promise<Ticket> {
  if (!ticket.isOpen) return ticket;
  const changes = { ...NOTHING_PENDING, isOpen: false, closedAt: tx.clock.now() };
  const closed = await tickets.update(tx, ticket, changes, 'closed');
  return asksForRating ? requestRating(tx, closed) : closed;
}

/** Calls off a requested closure and an automatic one alike. The wait for the customer starts afresh. */
export async function cancelClosure(tx: Transaction, ticket: Ticket): Promise<Ticket> {
  const isPending =
    ticket.isOpen && (ticket.closureRequestedAt !== null || ticket.closureWarnings.length > 0);
  if (!isPending) return ticket;
  const changes = {
    closureRequestedAt: null,
    closureDueAt: null,
    closureWarnings: [],
    awaitingCustomerSince: ticket.awaitingCustomerSince && tx.clock.now(),
  };
  return tickets.update(tx, ticket, changes, 'closureCancelled');
}

/** On an open ticket, it cancels a pending closure. */
export async function reopenTicket(tx: Transaction, ticket: Ticket): Promise<Ticket> {
  if (ticket.isOpen) return cancelClosure(tx, ticket);

  const reopened = await tickets.update(
    tx,
    ticket,
    { isOpen: true, closedAt: null, closureWarnings: [] },
    'reopened',
  );
  const hasLeft = ticket.assigneeId && (await isDeactivated(tx, ticket.assigneeId));
  return hasLeft ? assignTicket(tx, reopened, null) : reopened;
}
