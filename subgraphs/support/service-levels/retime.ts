import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { tickets } from '../tickets/ticket.ts';

const BATCH = 100;

/** Does nothing to a ticket that was closed or deleted in the meantime. */
export async function retimeIfOpen(tx: Transaction, id: string): Promise<Ticket | null> {
  const ticket = await tickets.lockIfPresent(tx, id);
  return ticket?.isOpen ? tickets.retime(tx, ticket) : ticket;
}

/** A batch a job and a ticket a transaction, so that a long queue holds neither a worker nor many locks. */
export const retimeOpenTickets: Job<{ afterId?: string }> = {
  name: 'support.retimeOpenTickets',

  async run(context, { afterId }) {
    const batch = await context.db.ticket.findMany({
      where: { isOpen: true, id: { gt: afterId } },
      select: { id: true },
      orderBy: { id: 'asc' },
      take: BATCH,
    });
    for (const { id } of batch) await context.transaction((tx) => retimeIfOpen(tx, id));

    const last = batch[BATCH - 1];
    if (!last) return;
    await context.transaction((tx) => enqueue(tx, retimeOpenTickets, { afterId: last.id }, { key: last.id }));
  },
};

/** For a change that may give open tickets another level, or other hours. */
export function retimeSoon(tx: Transaction): Promise<void> {
  return enqueue(tx, retimeOpenTickets, {}, { key: 'first' });
}
