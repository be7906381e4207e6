import type { Transaction } from '../../../platform/context.ts';
import { exact } from '../../../platform/decimal.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { contracts } from '../contracts/contract.ts';
import { appendEntry, pointsEntries } from '../contracts/ledger.ts';
import { tickets } from '../tickets/ticket.ts';
import { UNBILLED } from '../time/billed-time.ts';
import { timeSegments } from '../time/segment.ts';
import { findWork, type Work } from './find-work.ts';
import type { BilledWork, WorkScope } from './inputs.ts';

const distinct = (ids: (string | null)[]) => [...new Set(ids)].filter((id) => id !== null).sort();

/** Tickets before contracts, each in the order of their ids, as recording time locks them. */
async function lockSources(tx: Transaction, ticketIds: string[], contractIds: string[]): Promise<void> {
  for (const id of ticketIds) await tickets.lockIfPresent(tx, id);
  for (const id of contractIds) await contracts.lockIfPresent(tx, id);
}

/** The work as it is once its tickets and contracts are locked, and so as it stays until it is marked. */
export async function holdWork(tx: Transaction, scope: WorkScope): Promise<Work[]> {
  const seen = await findWork(tx, scope);
  if (seen.length === 0) return [];

  const [ticketIds, contractIds] = [
    distinct(seen.map((work) => work.ticketId)),
    distinct(seen.map((work) => work.contractId)),
  ];
  await lockSources(tx, ticketIds, contractIds);

  const held = new Set<string | null>([...ticketIds, ...contractIds]);
  return (await findWork(tx, scope)).filter((work) => held.has(work.ticketId ?? work.contractId));
}

async function markTime(
  tx: Transaction,
  { id: ticketId, lineId, startsOn, endsOn }: BilledWork,
): Promise<void> {
  const marked = await tx.db.timeSegment.updateManyAndReturn({
    where: { ...UNBILLED, ticketId, workedOn: { gte: startsOn, lte: endsOn } },
    data: { isBilled: true, billingLineId: lineId },
  });
  if (!marked[0]) throw conflict('This time is already billed.');
  await timeSegments.announce(tx, marked[0], 'billed');

  if ((await tx.db.timeSegment.count({ where: { ...UNBILLED, ticketId, workedOn: { gt: endsOn } } })) === 0) {
    await tickets.update(tx, await tickets.require(tx, ticketId), { isBilled: true });
  }
}

/** Billing an overdraft sells its points, so the balance returns to zero and the next renewal is whole. */
async function markOverdraft(tx: Transaction, { id, lineId }: BilledWork): Promise<void> {
  const contract = await contracts.require(tx, id);
  const points = exact(contract.remainingPoints).neg();
  if (points.lte(0)) throw conflict('This contract is not overdrawn.');

  const { entry } = await appendEntry(tx, contract, { kind: 'ADJUSTMENT', points, note: 'Overdraft billed' });
  await tx.db.billedPoints.create({ data: { entryId: entry.id, billingLineId: lineId } });
}

/** With no line, the renewal is waived. */
export async function markRenewal(
  tx: Transaction,
  entryId: string,
  billingLineId: string | null,
): Promise<void> {
  const entry = await pointsEntries.require(tx, entryId, 'pointsEntryId');
  if (entry.kind !== 'RENEWAL') throw invalidField('pointsEntryId', 'This entry is not a renewal.');

  const contract = await contracts.lock(tx, entry.contractId);
  if (await tx.db.billedPoints.findFirst({ where: { entryId } }))
    throw conflict('This renewal is already billed or waived.');

  await tx.db.billedPoints.create({ data: { entryId, billingLineId } });
  await contracts.recordChange(tx, contract, billingLineId ? 'renewalBilled' : 'renewalWaived', {
    before: {},
    after: { points: entry.points },
  });
}

/** Takes work that `holdWork` gave in the same transaction. */
export async function markWork(tx: Transaction, billed: BilledWork[]): Promise<void> {
  for (const work of billed) {
    if (work.kind === 'TIME') await markTime(tx, work);
    else if (work.kind === 'OVERDRAFT') await markOverdraft(tx, work);
    else await markRenewal(tx, work.id, work.lineId);
  }
}

/** Undoes `markWork` for lines that are being removed. */
export async function releaseWork(tx: Transaction, lineIds: string[]): Promise<void> {
  const where = { billingLineId: { in: lineIds } };
  const ticketsOnLines = async () =>
    distinct((await tx.db.timeSegment.groupBy({ by: ['ticketId'], where })).map((group) => group.ticketId));
  const points = await tx.db.billedPoints.findMany({ where, include: { entry: true } });
  await lockSources(tx, await ticketsOnLines(), distinct(points.map(({ entry }) => entry.contractId)));

  // Read again: a merge may have moved the time while this waited.
  for (const ticketId of await ticketsOnLines()) {
    await tickets.update(tx, await tickets.lock(tx, ticketId), { isBilled: false });
  }
  const [segment] = await tx.db.timeSegment.updateManyAndReturn({
    where,
    data: { isBilled: false, billingLineId: null },
  });
  if (segment) await timeSegments.announce(tx, segment, 'unbilled');

  await tx.db.billedPoints.deleteMany({ where });
  for (const { entry } of points.filter((each) => each.entry.kind === 'ADJUSTMENT')) {
    await appendEntry(tx, await contracts.require(tx, entry.contractId), {
      kind: 'ADJUSTMENT',
      points: exact(entry.points).neg(),
      note: 'Overdraft no longer billed',
    });
  }
}
