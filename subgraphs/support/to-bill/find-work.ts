import type { Context } from '../../../platform/context.ts';
import type { SupportContract } from '../../../platform/database/generated/client.ts';
import { addDays, dateIn } from '../../../platform/dates.ts';
import { timeZoneOf } from '../../../platform/today.ts';
import { contracts } from '../contracts/contract.ts';
import { tickets } from '../tickets/ticket.ts';
import { TO_BILL } from '../time/billed-time.ts';
import type { WorkScope } from './inputs.ts';

export interface Work {
  kind: 'TIME' | 'OVERDRAFT' | 'RENEWAL';
  /** Of the ticket, the contract or the renewal's entry. */
  id: string;
  customerId: string | null;
  ticketId: string | null;
  contractId: string | null;
  title: string;
  /** Minutes or points. */
  quantity: string;
  startsOn: Date;
  endsOn: Date;
}

const ofCustomers = ({ customerIds }: WorkScope) => ({ customerId: customerIds && { in: customerIds } });

async function unbilledTime(context: Context, scope: WorkScope): Promise<Work[]> {
  const groups = await context.db.timeSegment.groupBy({
    by: ['ticketId'],
    where: {
      AND: [TO_BILL, { ticket: ofCustomers(scope) }],
      ticketId: scope.ticketId,
      workedOn: { gte: scope.from, lte: scope.upTo },
    },
    _sum: { chargedMinutes: true },
    _min: { workedOn: true },
    _max: { workedOn: true },
    orderBy: { ticketId: 'asc' },
    take: scope.limit,
  });
  const found = await Promise.all(groups.map(({ ticketId }) => tickets.load(context, ticketId)));

  return groups.flatMap(
    ({ _sum, _min: { workedOn: startsOn }, _max: { workedOn: endsOn } }, index): Work[] => {
      const ticket = found[index];
      if (!ticket || !startsOn || !endsOn) return [];

      const { id, customerId, number, subject } = ticket;
      return [
        {
          kind: 'TIME',
          id,
          customerId,
          ticketId: id,
          contractId: null,
          title: `${number} ${subject}`,
          quantity: String(_sum.chargedMinutes),
          startsOn,
          endsOn,
        },
      ];
    },
  );
}

const aboutContract = ({ id, customerId, name }: SupportContract, day: Date) => ({
  customerId,
  ticketId: null,
  contractId: id,
  title: name,
  startsOn: day,
  endsOn: day,
});

async function unbilledRenewals(context: Context, scope: WorkScope, timeZone: string): Promise<Work[]> {
  const { from, upTo, contractId } = scope;
  const entries = await context.db.pointsEntry.findMany({
    where: {
      kind: 'RENEWAL',
      points: { gt: 0 },
      billing: null,
      contractId,
      contract: ofCustomers(scope),
      // A day wide, for any time zone. The days themselves are compared below.
      createdAt: { gte: from && addDays(from, -1) },
    },
    include: { contract: true },
    orderBy: { id: 'asc' },
    take: scope.limit,
  });

  return entries
    .map(({ id, points, contract, createdAt }): Work => ({
      kind: 'RENEWAL',
      id,
      quantity: points.toFixed(),
      ...aboutContract(contract, dateIn(timeZone, createdAt)),
    }))
    .filter(({ startsOn }) => startsOn >= (from ?? startsOn) && startsOn <= (upTo ?? startsOn));
}

/** An overdraft has no date: it is what the balance lacks now. */
async function overdrafts(context: Context, scope: WorkScope, timeZone: string): Promise<Work[]> {
  const overdrawn = await context.db.supportContract.findMany({
    where: { remainingPoints: { lt: 0 }, id: scope.contractId, ...ofCustomers(scope) },
    orderBy: { id: 'asc' },
    take: scope.limit,
  });
  const day = dateIn(timeZone, context.clock.now());

  return overdrawn.map((contract) => ({
    kind: 'OVERDRAFT',
    id: contract.id,
    quantity: contract.remainingPoints.neg().toFixed(),
    ...aboutContract(contract, day),
  }));
}

export async function findWork(context: Context, scope: WorkScope): Promise<Work[]> {
  await tickets.requireIfGiven(context, scope.ticketId, 'ticketId');
  await contracts.requireIfGiven(context, scope.contractId, 'contractId');

  const time = scope.contractId ? [] : await unbilledTime(context, scope);
  if (scope.ticketId) return time;

  const timeZone = await timeZoneOf(context);
  return [
    ...time,
    ...(await unbilledRenewals(context, scope, timeZone)),
    ...(await overdrafts(context, scope, timeZone)),
  ];
}
