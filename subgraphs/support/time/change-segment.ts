import { can } from '../../../platform/access/caller.ts';
import { fromNow, MINUTE } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Ticket, TimeSegment } from '../../../platform/database/generated/client.ts';
import { conflict, forbidden, invalidField } from '../../../platform/errors.ts';
import { dayOf, today } from '../../../platform/today.ts';
import { bookCharges } from '../contracts/charge.ts';
import { requireActiveUsers } from '../directory.ts';
import { currentSettings } from '../settings/settings.ts';
import { lockTicket, tickets } from '../tickets/ticket.ts';
import { checkNotOnLine, isBilledAfterMove, noticeUnbilledTime } from './billed-time.ts';
import { chargesBetween, isOutsideContract, pricingOf, type Placed } from './charges.ts';
import type { NewSegment, SegmentChanges } from './inputs.ts';
import { timeSegments } from './segment.ts';

// A segment is only ever written under its ticket's lock.

export function mayChangeTimeOf({ caller }: Context, userId: string | null): boolean {
  return userId === caller.userId || can(caller, 'support:manage');
}

function checkMayChangeTimeOf(context: Context, userId: string | null): void {
  if (!mayChangeTimeOf(context, userId)) {
    throw forbidden("Someone else's time needs the support:manage permission.");
  }
}

async function checkWorker(context: Context, userId: string): Promise<void> {
  checkMayChangeTimeOf(context, userId);
  await requireActiveUsers(context, [userId], 'userId');
}

/** The day that the input names, if it names one. */
export async function dayOfWork(context: Context, given: SegmentChanges): Promise<Date | undefined> {
  const { startedAt, workedOn } = given;
  if (startedAt && startedAt > fromNow(context.clock, 5 * MINUTE)) {
    throw invalidField('startedAt', 'This is in the future.');
  }
  if (workedOn && workedOn > (await today(context))) throw invalidField('workedOn', 'This is in the future.');

  const day = startedAt ? await dayOf(context, startedAt) : workedOn;
  if (workedOn && workedOn.getTime() !== day?.getTime()) {
    throw invalidField('workedOn', 'This is not the day on which the work started.');
  }
  return day;
}

/** Takes a locked ticket, and a worker who has been checked. */
export async function recordTime(
  tx: Transaction,
  ticket: Ticket,
  given: Omit<NewSegment, 'ticketId'>,
): Promise<TimeSegment> {
  const { minutes, description, startedAt, isChargeable = true, userId = tx.caller.userId } = given;
  const { minutesPerPoint, rounding, roundingMinutes } = await currentSettings(tx);
  const workedOn = (await dayOfWork(tx, given)) ?? (await today(tx));
  const work = { minutes, isChargeable, workedOn, minutesPerPoint, rounding, roundingMinutes };

  const segment = await timeSegments.create(tx, {
    ...work,
    ...(await pricingOf(tx, ticket, work)),
    ...{ ticketId: ticket.id, userId, description, startedAt },
  });
  await bookCharges(tx, chargesBetween(null, [segment, ticket]));
  if (ticket.isBilled) await noticeUnbilledTime(tx, ticket.id);
  return segment;
}

export async function createSegment(tx: Transaction, given: NewSegment): Promise<TimeSegment> {
  if (given.userId) await checkWorker(tx, given.userId);
  return recordTime(tx, await lockTicket(tx, given.ticketId, 'ticketId'), given);
}

/** Locks the segment's ticket and the one that it moves to, in the order in which a merge locks them. */
async function lockSegment(tx: Transaction, id: string, destinationId?: string): Promise<Placed> {
  const { ticketId } = await timeSegments.require(tx, id);
  for (const next of [...new Set([ticketId, destinationId ?? ticketId])].sort()) {
    await tickets.lock(tx, next, 'ticketId');
  }
  const segment = await timeSegments.require(tx, id);
  if (segment.ticketId !== ticketId) throw conflict('This time has just moved to another ticket. Try again.');
  checkMayChangeTimeOf(tx, segment.userId);
  return [segment, await tickets.require(tx, ticketId)];
}

export async function updateSegment(
  tx: Transaction,
  id: string,
  given: SegmentChanges,
): Promise<TimeSegment> {
  const [before, source] = await lockSegment(tx, id, given.ticketId);
  const ticket = given.ticketId ? await lockTicket(tx, given.ticketId, 'ticketId') : source;
  if (given.userId && given.userId !== before.userId) await checkWorker(tx, given.userId);

  const { minutes = before.minutes, isChargeable = before.isChargeable } = given;
  const workedOn = (await dayOfWork(tx, given)) ?? before.workedOn;
  const isOtherDay = workedOn.getTime() !== before.workedOn.getTime();
  if (
    isOtherDay ||
    ticket.id !== source.id ||
    minutes !== before.minutes ||
    isChargeable !== before.isChargeable
  )
    checkNotOnLine(before);

  // Time outside the contract stays there unless it moves unbilled, so mending a description charges nothing.
  const isMoved = isOtherDay || ticket.id !== source.id;
  const staysOutside = isOutsideContract(before) && (source.isBilled || before.isBilled || !isMoved);
  const payer = staysOutside ? { ...ticket, contractId: null } : ticket;

  const after = await timeSegments.update(tx, before, {
    ...given,
    ...(await pricingOf(tx, payer, { ...before, minutes, isChargeable, workedOn }, before)),
    workedOn,
    isBilled: isBilledAfterMove(before, source, ticket),
    startedAt: isOtherDay ? (given.startedAt ?? null) : given.startedAt,
  });
  await bookCharges(tx, chargesBetween([before, source], [after, ticket]));
  if (ticket.isBilled) await noticeUnbilledTime(tx, ticket.id);
  return after;
}

export async function deleteSegment(tx: Transaction, id: string): Promise<string> {
  const placed = await lockSegment(tx, id);
  checkNotOnLine(placed[0]);
  await bookCharges(tx, chargesBetween(placed, null));
  return timeSegments.delete(tx, placed[0]);
}
