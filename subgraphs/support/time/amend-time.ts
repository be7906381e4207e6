import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { bookCharges, type Charge } from '../contracts/charge.ts';
import { lockTicket, tickets } from '../tickets/ticket.ts';
import { checkNotOnLine } from './billed-time.ts';
import { mayChangeTimeOf, recordTime } from './change-segment.ts';
import { chargesBetween } from './charges.ts';
import type { Amendment } from './inputs.ts';
import { roundMinutes } from './rounding.ts';
import { timeSegments } from './segment.ts';

/** Shortens the latest segments that the caller may change, and deletes those with nothing left. */
async function takeAway(tx: Transaction, ticket: Ticket, wanted: number): Promise<void> {
  const all = await tx.db.timeSegment.findMany({
    where: { ticketId: ticket.id },
    orderBy: [{ workedOn: 'desc' }, { id: 'desc' }],
  });
  const segments = all.filter(({ userId }) => mayChangeTimeOf(tx, userId));
  const available = segments.reduce((total, { minutes }) => total + minutes, 0);
  if (wanted > available) {
    const whose = segments.length < all.length ? 'of your own ' : '';
    throw invalidField('minutes', `The ticket has only ${available} minutes ${whose}to take away.`);
  }

  const charges: Charge[] = [];
  let left = wanted;
  for (const before of segments) {
    if (left <= 0) break;
    checkNotOnLine(before);
    const minutes = before.minutes - left;
    left -= before.minutes;
    if (minutes > 0) {
      const chargedMinutes = before.isChargeable ? roundMinutes(minutes, before) : 0;
      const contractId = chargedMinutes > 0 ? before.contractId : null;
      const after = await timeSegments.update(tx, before, { minutes, chargedMinutes, contractId }, 'amended');
      charges.push(...chargesBetween([before, ticket], [after, ticket]));
    } else {
      await timeSegments.delete(tx, before);
      charges.push(...chargesBetween([before, ticket], null));
    }
  }
  await bookCharges(tx, charges);
}

export async function amendTime(tx: Transaction, { ticketId, minutes }: Amendment): Promise<Ticket> {
  const ticket = await lockTicket(tx, ticketId, 'ticketId');
  if (minutes > 0) await recordTime(tx, ticket, { minutes, description: 'Amendment' });
  else await takeAway(tx, ticket, -minutes);
  return tickets.require(tx, ticket.id);
}
