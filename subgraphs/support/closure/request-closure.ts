import { HOUR } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { conflict } from '../../../platform/errors.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { currentSettings } from '../settings/settings.ts';
import { closeTicket } from '../tickets/close-ticket.ts';
import { tickets } from '../tickets/ticket.ts';

/** The ticket says whether and when it closes, so a job that comes late, early or twice does no harm. */
export const closeWhenDue: Job<{ id: string }> = {
  name: 'support.closeWhenDue',

  run: (context, { id }) =>
    context.transaction(async (tx) => {
      const ticket = await tickets.lockIfPresent(tx, id);
      if (!ticket?.closureDueAt) return;
      if (ticket.closureDueAt <= tx.clock.now()) await closeTicket(tx, ticket);
      else await enqueue(tx, closeWhenDue, { id }, { key: id, runAt: ticket.closureDueAt });
    }),
};

/** Takes a locked ticket. Asking again does not put the closure off. */
export async function requestClosure(tx: Transaction, ticket: Ticket): Promise<Ticket> {
  if (!ticket.isOpen) throw conflict(`Ticket ${ticket.number} is already closed.`);
  if (ticket.closureRequestedAt) return ticket;

  const { closureDelayHours } = await currentSettings(tx);
  const closureRequestedAt = tx.clock.now();
  const closureDueAt = new Date(closureRequestedAt.getTime() + closureDelayHours * HOUR);
  await enqueue(tx, closeWhenDue, { id: ticket.id }, { key: ticket.id, runAt: closureDueAt });
  return tickets.update(tx, ticket, { closureRequestedAt, closureDueAt }, 'closureRequested');
}
