import { LRUCache } from 'lru-cache';
import { DAY, fromNow, MINUTE } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/context.ts';
import type { Where } from '../../../platform/entities/model.ts';
import type { ProcessState } from '../../../platform/services.ts';
import { businessTimeBetween, type Hours } from '../service-levels/business-time.ts';
import { usualWait } from './estimate.ts';

const WINDOW = 30 * DAY;
const MAX_TICKETS = 50;

/** Every visitor who opens the form asks, and counting business time is slow. */
const recent: ProcessState<LRUCache<string, Promise<number | null>>> = {
  open: () => new LRUCache({ max: 1000 }),
};

async function usualWaitAmong({ db, clock }: Context, among: Where<'Ticket'>, hours: Hours) {
  const latest = await db.ticket.findMany({
    where: {
      ...among,
      origin: { in: ['MAIL', 'WIDGET'] },
      createdAt: { gt: fromNow(clock, -WINDOW) },
      OR: [{ firstResponseAt: { not: null } }, { isOpen: true }],
    },
    select: { openedAt: true, firstResponseAt: true },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    take: MAX_TICKETS,
  });
  const waits = (isAnswered: boolean) =>
    latest
      .filter(({ firstResponseAt }) => (firstResponseAt !== null) === isAnswered)
      .map(({ openedAt, firstResponseAt }) =>
        businessTimeBetween(hours, openedAt, firstResponseAt ?? clock.now()),
      );
  return usualWait({ answeredAfter: waits(true), stillWaitingFor: waits(false) });
}

/** Of tickets of this priority, or of all if those are too few. It is worked out once a minute. */
export function recentWait(
  context: Context,
  priorityId: string | null,
  hours: Hours,
): Promise<number | null> {
  const cache = context.services.stateOf(recent);
  const key = [context.organizationId, priorityId, Math.floor(context.clock.now().getTime() / MINUTE)].join();
  const compute = async () =>
    (await usualWaitAmong(context, { priorityId }, hours)) ?? usualWaitAmong(context, {}, hours);

  const wait = cache.get(key) ?? compute();
  cache.set(key, wait);
  return wait;
}
