import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import type { Listener } from '../../../platform/events/publish.ts';
import { requireActiveUsers } from '../directory.ts';
import { notifyAbout, tickets } from './ticket.ts';

type Assignment = Pick<Ticket, 'assigneeId' | 'assignedById' | 'assignedAt'>;

export async function assignmentOf(tx: Transaction, assigneeId: string | null): Promise<Assignment> {
  if (!assigneeId) return { assigneeId: null, assignedById: null, assignedAt: null };
  await requireActiveUsers(tx, [assigneeId], 'assigneeId');
  return { assigneeId, assignedById: tx.caller.userId, assignedAt: tx.clock.now() };
}

/** Takes a locked ticket. Null frees it. */
export async function assignTicket(
  tx: Transaction,
  before: Ticket,
  assigneeId: string | null,
): Promise<Ticket> {
  if (assigneeId === before.assigneeId) return before;
  const ticket = await tickets.update(
    tx,
    before,
    { ...(await assignmentOf(tx, assigneeId)), freedFromId: assigneeId ? null : before.assigneeId },
    assigneeId ? 'assigned' : 'freed',
  );
  await notifyAbout(tx, ticket, 'TICKET_ASSIGNED', [assigneeId]);
  return ticket;
}

/** Open tickets go back to the unassigned queue, so that none waits for someone who has left. */
export const freeTicketsOfDeactivatedUser: Listener = {
  name: 'support.freeTicketsOfDeactivatedUser',
  entity: 'User',
  actions: ['deactivated'],
  async run(context, event) {
    const where = { assigneeId: event.id, isOpen: true, assignee: { isActive: false } };
    for (const { id } of await context.db.ticket.findMany({ where, select: { id: true } })) {
      await context.transaction(async (tx) => {
        const ticket = await tickets.lock(tx, id);
        if (ticket.assigneeId === event.id) await assignTicket(tx, ticket, null);
      });
    }
  },
};
