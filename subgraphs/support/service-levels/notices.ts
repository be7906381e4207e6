import type { Context, Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { managerIds } from '../../../platform/notifications.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { activeMemberIds } from '../teams/team.ts';
import { notifyAbout, tickets } from '../tickets/ticket.ts';
import { nextNotice } from './targets.ts';

async function responsibleFor(context: Context, { assigneeId, teamId }: Ticket): Promise<string[]> {
  if (assigneeId) return [assigneeId];
  const members = await activeMemberIds(context, teamId);
  return members.length > 0 ? members : managerIds(context);
}

/** The ticket says what is due and what was sent, so a job that comes late, early or twice does no harm. */
export const giveServiceNotice: Job<{ id: string }> = {
  name: 'support.giveServiceNotice',

  run: (context, { id }) =>
    context.transaction(async (tx) => {
      let ticket = await tickets.lockIfPresent(tx, id);
      if (!ticket) return;
      const notice = nextNotice(ticket, tx.clock.now());
      if (notice && notice.at <= tx.clock.now()) {
        await notifyAbout(tx, ticket, notice.kind, await responsibleFor(tx, ticket));
        // A notice is no change to the ticket, so it keeps its place in the queues.
        ticket = await tx.db.ticket.update({
          where: { id },
          data: { serviceNotices: { push: notice.kind }, updatedAt: ticket.updatedAt },
        });
        await tickets.announce(tx, ticket, 'serviceNoticeGiven');
      }
      await scheduleNotice(tx, ticket);
    }),
};

/** Given the ticket as it was before, it leaves a job alone that is already set for the right time. */
export async function scheduleNotice(tx: Transaction, ticket: Ticket, before?: Ticket): Promise<void> {
  const now = tx.clock.now();
  const runAt = nextNotice(ticket, now)?.at;
  if (!runAt || runAt.getTime() === (before && nextNotice(before, now)?.at.getTime())) return;
  await enqueue(tx, giveServiceNotice, { id: ticket.id }, { key: ticket.id, runAt });
}
