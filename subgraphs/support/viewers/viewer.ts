import { userIdOf } from '../../../platform/access/caller.ts';
import { fromNow, SECOND } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { TicketViewer } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { loadMany } from '../../../platform/loader.ts';
import { tickets } from '../tickets/ticket.ts';

export const LIFETIME_SECONDS = 45;

export const viewers = new Entity({
  model: 'TicketViewer',
  table: 'support.ticket_viewers',
  permission: 'support:read',
  label: ({ userId }) => userId,
  isAudited: false,
  isPersonal: true,
});

export const viewersOf = loadMany(
  ({ db, clock }, ids) =>
    db.ticketViewer.findMany({
      where: { ticketId: { in: ids }, expiresAt: { gt: clock.now() } },
      orderBy: { id: 'asc' },
    }),
  (viewer) => viewer.ticketId,
);

type Seat = Pick<TicketViewer, 'ticketId' | 'userId'>;

const keyOf = ({ ticketId, userId }: Seat) => `viewer:${ticketId}:${userId}`;

/** Not the ticket's lock: looking at a ticket neither waits for its writers nor holds them up. */
async function lockSeat(tx: Transaction, seat: Seat): Promise<TicketViewer | null> {
  await lockName(tx, keyOf(seat));
  return tx.db.ticketViewer.findFirst({ where: seat });
}

/** Tells subscribers of someone who left without saying so. */
export const dropSilentViewer: Job<Seat> = {
  name: 'support.dropSilentViewer',
  run: (context, seat) =>
    context.transaction(async (tx) => {
      const viewer = await lockSeat(tx, seat);
      if (!viewer) return;
      if (viewer.expiresAt <= tx.clock.now()) await viewers.delete(tx, viewer);
      else await enqueue(tx, dropSilentViewer, seat, { key: keyOf(seat), runAt: viewer.expiresAt });
    }),
};

/** A heartbeat that changes nothing but the expiry is not announced. */
export async function viewTicket(tx: Transaction, ticketId: string, isAnswering: boolean): Promise<void> {
  await tickets.require(tx, ticketId);
  const seat = { ticketId, userId: userIdOf(tx.caller) };
  const viewer = await lockSeat(tx, seat);
  const values = { isAnswering, expiresAt: fromNow(tx.clock, LIFETIME_SECONDS * SECOND) };

  if (!viewer) {
    await viewers.create(tx, { ...seat, ...values });
    await enqueue(tx, dropSilentViewer, seat, { key: keyOf(seat), runAt: values.expiresAt });
  } else if (viewer.isAnswering !== isAnswering || viewer.expiresAt <= tx.clock.now()) {
    await viewers.update(tx, viewer, values);
  } else {
    await tx.db.ticketViewer.update({ where: { id: viewer.id }, data: values });
  }
}

export async function leaveTicket(tx: Transaction, ticketId: string): Promise<void> {
  await tickets.require(tx, ticketId);
  const viewer = await lockSeat(tx, { ticketId, userId: userIdOf(tx.caller) });
  if (viewer) await viewers.delete(tx, viewer);
}
