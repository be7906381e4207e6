import type { Context } from '../../../platform/context.ts';
import type { Ticket, TimeSegment } from '../../../platform/database/generated/client.ts';
import type { Charge } from '../contracts/charge.ts';
import { mayUse } from '../contracts/choose-contract.ts';
import { contracts, statusOn } from '../contracts/contract.ts';
import { roundMinutes, type RoundingRule } from './rounding.ts';

type Work = RoundingRule & Pick<TimeSegment, 'minutes' | 'isChargeable' | 'workedOn'>;
type Pricing = Pick<TimeSegment, 'chargedMinutes' | 'contractId'>;

async function isCovered(context: Context, ticket: Ticket, work: Work, before?: TimeSegment) {
  const contract = await contracts.load(context, ticket.contractId);
  if (!contract) return false;
  // What a contract has accepted stays on it, even if its dates or shares have changed since.
  if (before?.contractId === contract.id && before.workedOn.getTime() === work.workedOn.getTime())
    return true;
  return statusOn(work.workedOn, contract) === 'ACTIVE' && mayUse(context, ticket.customerId, contract.id);
}

export const isOutsideContract = ({ contractId, chargedMinutes }: Pricing): boolean =>
  contractId === null && chargedMinutes > 0;

/** How many minutes of this work are charged, and to which contract. */
export async function pricingOf(
  context: Context,
  ticket: Ticket,
  work: Work,
  before?: TimeSegment,
): Promise<Pricing> {
  const chargedMinutes = work.isChargeable ? roundMinutes(work.minutes, work) : 0;
  const isPaid = chargedMinutes > 0 && (await isCovered(context, ticket, work, before));
  return { chargedMinutes, contractId: isPaid ? ticket.contractId : null };
}

/** A segment, with the ticket that it is on. */
export type Placed = [segment: TimeSegment, ticket: Ticket];

function chargeOf([segment, ticket]: Placed, sign: 1 | -1): Charge[] {
  const { id: timeSegmentId, contractId, chargedMinutes, minutesPerPoint } = segment;
  if (!contractId) return [];
  const about = { timeSegmentId, ticketId: ticket.id, ticketNumber: ticket.number };
  return [{ ...about, contractId, minutesPerPoint, minutes: sign * chargedMinutes }];
}

/** What the ledgers must book for a segment to go from one state to another. Null is no segment. */
export function chargesBetween(before: Placed | null, after: Placed | null): Charge[] {
  const [refund] = before ? chargeOf(before, -1) : [];
  const [charge] = after ? chargeOf(after, 1) : [];
  if (refund && charge?.contractId === refund.contractId && charge.ticketId === refund.ticketId) {
    return [{ ...charge, minutes: charge.minutes + refund.minutes }];
  }
  return [refund, charge].filter((each) => each !== undefined);
}
