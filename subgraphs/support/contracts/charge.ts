import type { Transaction } from '../../../platform/context.ts';
import { alertIfLow } from './alert.ts';
import { contracts } from './contract.ts';
import { appendEntry } from './ledger.ts';
import { pointsAfter, type Usage } from './points.ts';
import { renewIfUsedUp } from './renewal.ts';

/** Minutes to take from a contract, or to give back if they are negative. */
export interface Charge extends Usage {
  contractId: string;
  ticketId: string;
  ticketNumber: string;
  timeSegmentId: string;
}

async function chargeContract(tx: Transaction, contractId: string, charges: Charge[]): Promise<void> {
  let contract = await contracts.lock(tx, contractId);
  const opening = contract.remainingPoints;

  for (const charge of charges) {
    const earlier = await tx.db.pointsEntry.aggregate({
      where: { contractId, minutesPerPoint: charge.minutesPerPoint },
      _sum: { minutes: true },
    });
    const points = pointsAfter(earlier._sum.minutes ?? 0, charge).neg();
    ({ contract } = await appendEntry(tx, contract, { ...charge, kind: 'USAGE', points }));
  }
  if (contract.remainingPoints.lt(opening)) await alertIfLow(tx, await renewIfUsedUp(tx, contract));
}

/**
 * Books all of a transaction's charges at once. Contracts are locked after tickets and in the order of
 * their ids, so that two transactions never wait for each other.
 */
export async function bookCharges(tx: Transaction, charges: Charge[]): Promise<void> {
  const real = charges.filter(({ minutes }) => minutes !== 0);
  for (const contractId of [...new Set(real.map((charge) => charge.contractId))].sort()) {
    const own = real.filter((charge) => charge.contractId === contractId);
    await chargeContract(tx, contractId, own);
  }
}
