import { MINUTE } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { ServiceLevel, Ticket } from '../../../platform/database/generated/client.ts';
import { changedColumns } from '../../../platform/entities/audit.ts';
import { currentSettings } from '../settings/settings.ts';
import { dueAfter, hoursOf, type Pause } from './business-time.ts';
import { levelFor } from './match-level.ts';
import { calendars } from './service-level.ts';
import { NEVER, pendingTargets, type Timed } from './targets.ts';

/** A ticket as it is about to be saved. */
export type Draft = Timed &
  Pick<Ticket, 'openedAt' | 'priorityId' | 'contractId' | 'isInvoicing' | 'mergedIntoId'>;
export type DueTimes = Partial<Timed> & Pick<Partial<Ticket>, 'dueAt'>;

const NO_LEVEL = {
  serviceLevelId: null,
  firstResponseDueAt: null,
  firstResponseWarningAt: null,
  resolutionWarningAt: null,
};

/** A change to one of these has the targets worked out again. */
const DECIDING = [
  'openedAt',
  'priorityId',
  'contractId',
  'mergedIntoId',
  'expectedResolutionAt',
  'isResolutionFixed',
  'isOpen',
] as const;

export async function defaultResolution(context: Context, openedAt: Date): Promise<Date> {
  return new Date(openedAt.getTime() + (await currentSettings(context)).expectedResolutionMinutes * MINUTE);
}

async function timesUnder(
  context: Context,
  level: ServiceLevel,
  { openedAt, isResolutionFixed, expectedResolutionAt }: Draft,
  pauses: Pause[],
): Promise<DueTimes> {
  const { firstResponseMinutes, resolutionMinutes } = level;
  const hours = hoursOf(await calendars.load(context, level.calendarId));
  const after = (minutes: number) => dueAfter(hours, openedAt, Math.round(minutes * MINUTE), pauses);
  const share = level.warningPercent / 100;
  const allowed = expectedResolutionAt.getTime() - openedAt.getTime();

  return {
    serviceLevelId: level.id,
    firstResponseDueAt: firstResponseMinutes ? after(firstResponseMinutes) : null,
    firstResponseWarningAt: firstResponseMinutes ? after(firstResponseMinutes * share) : null,
    expectedResolutionAt: isResolutionFixed ? expectedResolutionAt : after(resolutionMinutes),
    resolutionWarningAt: isResolutionFixed
      ? new Date(openedAt.getTime() + Math.round(allowed * share))
      : after(resolutionMinutes * share),
  };
}

/** `before` is null for a new ticket. */
async function targetTimes(context: Context, ticket: Draft, before: Ticket | null): Promise<DueTimes> {
  if (ticket.isInvoicing || ticket.mergedIntoId) return NO_LEVEL;
  const level = await levelFor(context, ticket);
  if (!level) {
    const isReleased = !ticket.isResolutionFixed && (before?.serviceLevelId || before?.isResolutionFixed);
    if (!isReleased) return NO_LEVEL;
    return { ...NO_LEVEL, expectedResolutionAt: await defaultResolution(context, ticket.openedAt) };
  }
  const pauses = before
    ? await context.db.ticketPause.findMany({ where: { ticketId: before.id }, orderBy: { startedAt: 'asc' } })
    : [];
  return timesUnder(context, level, ticket, pauses);
}

function withDueAt(ticket: Draft, times: DueTimes): DueTimes {
  return { ...times, dueAt: pendingTargets({ ...ticket, ...times })[0]?.dueAt ?? NEVER };
}

export async function timesOfNew(context: Context, ticket: Draft): Promise<DueTimes> {
  return withDueAt(ticket, await targetTimes(context, ticket, null));
}

/** Under the levels and calendars as they are now. */
export async function timesAfresh(context: Context, ticket: Ticket): Promise<DueTimes> {
  return withDueAt(ticket, await targetTimes(context, ticket, ticket));
}

/** A merge can bring in a question that nobody has answered, although staff wrote last. */
const isPaused = ({ isOpen, awaitingCustomerSince, awaitingReplySince }: Ticket) =>
  !isOpen || (awaitingCustomerSince !== null && awaitingReplySince === null);

/**
 * The times that go with a change to a locked ticket. It records the pause that the change ends. Closing ends
 * a wait for the customer and starts a pause of its own, so a closed ticket's due time allows for that wait.
 */
export async function timesAfterChange(tx: Transaction, before: Ticket, after: Ticket): Promise<DueTimes> {
  const now = tx.clock.now();
  const goesOn = isPaused(after) && before.isOpen === after.isOpen;
  const since = before.pausedAt ?? before.closedAt;
  const endedPause = goesOn ? null : since;
  const pausedAt = isPaused(after) ? ((goesOn ? since : after.closedAt) ?? now) : null;
  if (endedPause) {
    await tx.db.ticketPause.createMany({
      data: { ticketId: before.id, startedAt: endedPause, endedAt: now },
    });
  }

  const deciding = Object.fromEntries(DECIDING.map((column) => [column, after[column]]));
  const isStale = endedPause !== null || changedColumns(before, deciding).length > 0;
  return withDueAt(after, { pausedAt, ...(isStale && (await targetTimes(tx, after, before))) });
}
