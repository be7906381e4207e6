import { MINUTE } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Ticket, Timer, TimeSegment } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { Listener } from '../../../platform/events/publish.ts';
import { lockTicket, tickets } from '../tickets/ticket.ts';
import { recordTime } from './change-segment.ts';
import { MAX_MINUTES } from './inputs.ts';

export const timers = new Entity({
  model: 'Timer',
  table: 'support.timers',
  permission: 'support:read',
  label: () => 'Timer',
  isAudited: false,
});

async function lockTimerOf(tx: Transaction, userId: string): Promise<Timer | null> {
  await lockName(tx, `timer:${userId}`);
  return tx.db.timer.findFirst({ where: { userId } });
}

/** The ticket may have been merged away while this waited for it. */
async function lockTimedTicket(tx: Transaction, id: string): Promise<Ticket> {
  const ticket = await tickets.lock(tx, id);
  return ticket.mergedIntoId ? lockTimedTicket(tx, ticket.mergedIntoId) : ticket;
}

interface Stop {
  ticketId?: string;
  minutes?: number;
  description?: string | null;
}

async function finish(tx: Transaction, timer: Timer, given: Stop = {}): Promise<TimeSegment | null> {
  const { userId, startedAt } = timer;
  const ticket = await lockTimedTicket(tx, timer.ticketId);
  await timers.delete(tx, timer, 'stopped');

  const elapsed = Math.round((tx.clock.now().getTime() - startedAt.getTime()) / MINUTE);
  const { minutes = Math.min(elapsed, MAX_MINUTES), description } = given;
  return minutes > 0 ? recordTime(tx, ticket, { minutes, description, userId, startedAt }) : null;
}

export async function startTimer(tx: Transaction, userId: string, ticketId: string): Promise<Timer> {
  const running = await lockTimerOf(tx, userId);
  if (running?.ticketId === ticketId) return running;

  // In the order in which a merge locks them.
  for (const id of [ticketId, running?.ticketId ?? ticketId].sort()) await tickets.lock(tx, id, 'ticketId');
  await lockTicket(tx, ticketId, 'ticketId');
  if (running) await finish(tx, running);
  return timers.create(tx, { userId, ticketId, startedAt: tx.clock.now() }, 'started');
}

/** Null when there was nothing to record. */
export async function stopTimer(
  tx: Transaction,
  userId: string,
  given: Stop = {},
): Promise<TimeSegment | null> {
  await tickets.requireIfGiven(tx, given.ticketId, 'ticketId');
  const running = await lockTimerOf(tx, userId);
  if (!running || (given.ticketId && given.ticketId !== running.ticketId)) return null;
  return finish(tx, running, given);
}

export const stopTimerOfDeactivatedUser: Listener = {
  name: 'support.stopTimerOfDeactivatedUser',
  entity: 'User',
  actions: ['deactivated'],
  async run(context, { id }) {
    await context.transaction((tx) => stopTimer(tx, id));
  },
};
