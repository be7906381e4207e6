import type { Decimal } from 'decimal.js';
import type { Transaction } from '../../../platform/context.ts';
import type { PointsEntry, SupportContract } from '../../../platform/database/generated/client.ts';
import { isoDate } from '../../../platform/dates.ts';
import { exact } from '../../../platform/decimal.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { Changes } from '../../../platform/entities/model.ts';
import { today } from '../../../platform/today.ts';
import { contracts } from './contract.ts';

export const pointsEntries = new Entity({
  model: 'PointsEntry',
  table: 'support.points_entries',
  permission: 'support:read',
  label: ({ kind, points }) => `${kind} ${points.toFixed()}`,
  isAudited: false,
});

export const dailySummaries = new Entity({
  model: 'DailyPointsSummary',
  table: 'support.daily_points_summaries',
  permission: 'support:read',
  label: ({ day }) => isoDate(day),
  isAudited: false,
});

type Details = Pick<
  Changes<'PointsEntry'>,
  'note' | 'minutes' | 'minutesPerPoint' | 'ticketId' | 'ticketNumber' | 'timeSegmentId'
>;
export type NewEntry = Details & Pick<PointsEntry, 'kind'> & { points: Decimal };

async function addToDailySummary(tx: Transaction, entry: PointsEntry): Promise<void> {
  const { contractId, kind, points, balance: remainingPoints } = entry;
  const day = await today(tx);
  const minutes = entry.minutes ?? 0;
  const [usedPoints, addedPoints] = kind === 'USAGE' ? [points.neg(), 0] : [0, points];

  await tx.db.dailyPointsSummary.upsert({
    where: { organizationId_contractId_day: { organizationId: tx.organizationId, contractId, day } },
    create: { contractId, day, minutes, usedPoints, addedPoints, remainingPoints },
    update: {
      minutes: { increment: minutes },
      usedPoints: { increment: usedPoints },
      addedPoints: { increment: addedPoints },
      remainingPoints,
    },
  });
}

function totalsAfter(contract: SupportContract, { kind, points, createdAt }: PointsEntry) {
  if (kind === 'USAGE') return {};
  return {
    totalPoints: { increment: points },
    ...(kind === 'RENEWAL' && { pointsAddedSinceRenewal: 0, lastRenewedAt: createdAt }),
    ...(kind === 'TOP_UP' && { pointsAddedSinceRenewal: { increment: points } }),
    // Points that come back from a correction of time do not end a shortage. Added points do.
    ...(points.gt(0) && isAboveAlert(contract, points) && { isAlertArmed: true }),
  };
}

function isAboveAlert({ remainingPoints, alertPoints }: SupportContract, added: PointsEntry['points']) {
  return alertPoints === null || exact(remainingPoints).plus(exact(added)).gt(exact(alertPoints));
}

/** The only way in which a balance changes. Takes a locked contract, and returns it as it is afterwards. */
export async function appendEntry(
  tx: Transaction,
  contract: SupportContract,
  { points, ...details }: NewEntry,
): Promise<{ contract: SupportContract; entry: PointsEntry }> {
  const entry = await pointsEntries.create(tx, {
    ...details,
    contractId: contract.id,
    position: contract.entryCount + 1,
    points: points.toFixed(),
    balance: exact(contract.remainingPoints).plus(points).toFixed(),
    authorId: details.kind === 'RENEWAL' ? null : tx.caller.userId,
    createdAt: tx.clock.now(),
  });
  await addToDailySummary(tx, entry);

  const after = await tx.db.supportContract.update({
    where: { id: contract.id },
    data: { remainingPoints: entry.balance, entryCount: entry.position, ...totalsAfter(contract, entry) },
  });
  await contracts.announce(tx, after, 'balanceChanged');
  return { contract: after, entry };
}
