import type { Transaction } from '../../../platform/context.ts';
import type { Ticket, TimeSegment } from '../../../platform/database/generated/client.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { conflict } from '../../../platform/errors.ts';
import { tickets } from '../tickets/ticket.ts';
import { isOutsideContract } from './charges.ts';

export const OUTSIDE_CONTRACT: Where<'TimeSegment'> = { contractId: null, chargedMinutes: { gt: 0 } };
export const UNBILLED: Where<'TimeSegment'> = { ...OUTSIDE_CONTRACT, isBilled: false };
export const TO_BILL: Where<'TimeSegment'> = { ...UNBILLED, ticket: { isBillable: true, isBilled: false } };

export function checkNotOnLine({ billingLineId }: TimeSegment): void {
  if (billingLineId) {
    throw conflict(
      'This time is billed, so only its description can change. Have its proforma line removed, or its invoice credited.',
    );
  }
}

/** Time that leaves a ticket that is marked billed must not be billed again on the next one. */
export function isBilledAfterMove(segment: TimeSegment, from: Ticket, to: Ticket): boolean {
  return segment.isBilled || (from.isBilled && from.id !== to.id && isOutsideContract(segment));
}

/** A ticket that billing marked billed is so no longer once it has more time. A mark made by hand stands. */
export async function noticeUnbilledTime(tx: Transaction, ticketId: string): Promise<void> {
  const has = async (where: Where<'TimeSegment'>) =>
    (await tx.db.timeSegment.count({ where: { ...where, ticketId } })) > 0;

  if ((await has({ billingLineId: { not: null } })) && (await has(UNBILLED))) {
    await tickets.update(tx, await tickets.require(tx, ticketId), { isBilled: false });
  }
}
