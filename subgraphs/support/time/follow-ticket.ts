import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { bookCharges, type Charge } from '../contracts/charge.ts';
import { isBilledAfterMove, noticeUnbilledTime } from './billed-time.ts';
import { chargesBetween, isOutsideContract, pricingOf } from './charges.ts';
import { timeSegments } from './segment.ts';

// What becomes of a ticket's time when the ticket changes. Each takes locked tickets.

const segmentsOf = ({ db }: Transaction, { id }: Ticket) =>
  db.timeSegment.findMany({ where: { ticketId: id }, orderBy: { id: 'asc' } });

async function moveTime(tx: Transaction, from: Ticket, to: Ticket): Promise<Charge[]> {
  const charges: Charge[] = [];
  for (const before of await segmentsOf(tx, from)) {
    // The customer has paid for billed time once already.
    const pricing =
      (from.isBilled || before.isBilled) && isOutsideContract(before)
        ? {}
        : await pricingOf(tx, to, before, before);
    const after = await timeSegments.update(tx, before, {
      ticketId: to.id,
      ...pricing,
      isBilled: isBilledAfterMove(before, from, to),
    });
    charges.push(...chargesBetween([before, from], [after, to]));
  }
  if (to.isBilled) await noticeUnbilledTime(tx, to.id);
  return charges;
}

export async function followContractChange(tx: Transaction, before: Ticket, after: Ticket): Promise<void> {
  if (before.contractId !== after.contractId) await bookCharges(tx, await moveTime(tx, before, after));
}

/** `before` and `after` are the ticket that absorbs `source`. */
export async function followMerge(
  tx: Transaction,
  source: Ticket,
  before: Ticket,
  after: Ticket,
): Promise<void> {
  const own = before.contractId === after.contractId ? [] : await moveTime(tx, before, after);
  await bookCharges(tx, [...own, ...(await moveTime(tx, source, after))]);
  await tx.db.timer.updateMany({ where: { ticketId: source.id }, data: { ticketId: after.id } });
}

/** Gives the points back. A ticket cannot be deleted before this has run. */
export async function deleteTimeOf(tx: Transaction, ticket: Ticket): Promise<Ticket> {
  const segments = await segmentsOf(tx, ticket);
  for (const segment of segments) await timeSegments.delete(tx, segment);
  await bookCharges(
    tx,
    segments.flatMap((segment) => chargesBetween([segment, ticket], null)),
  );
  return ticket;
}
