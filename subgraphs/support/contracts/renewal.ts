import type { Decimal } from 'decimal.js';
import { fromNow, HOUR } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { SupportContract } from '../../../platform/database/generated/client.ts';
import { addDays, isoDate } from '../../../platform/dates.ts';
import { exact } from '../../../platform/decimal.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { today } from '../../../platform/today.ts';
import { notifyManagers } from './alert.ts';
import { contracts, statusOn } from './contract.ts';
import { appendEntry } from './ledger.ts';
import { renewalsNeeded } from './points.ts';
import { nextTermEnd } from './term.ts';

/** How far ahead of UTC a time zone can be. */
const EARLIEST_ZONE = 14 * HOUR;

async function renew(tx: Transaction, before: SupportContract, points: Decimal, note: string) {
  const { contract } = await appendEntry(tx, before, { kind: 'RENEWAL', points, note });
  await notifyManagers(tx, contract, 'CONTRACT_RENEWED');
  return contract;
}

/** Takes a locked contract. */
export async function renewIfUsedUp(tx: Transaction, contract: SupportContract): Promise<SupportContract> {
  const { remainingPoints, renewalPoints } = contract;
  if (!renewalPoints || remainingPoints.gt(0)) return contract;
  if (statusOn(await today(tx), contract) !== 'ACTIVE') return contract;

  const count = renewalsNeeded(remainingPoints, renewalPoints);
  const note = `Used up: ${count.toFixed()} × ${renewalPoints.toFixed()} points`;
  return renew(tx, contract, count.times(exact(renewalPoints)), note);
}

/** The job looks hourly from when the term has ended anywhere, so a change of time zone needs no rescheduling. */
export async function scheduleTermRenewal(tx: Transaction, contract: SupportContract): Promise<void> {
  const { id, endsOn, renewalMonths } = contract;
  if (!endsOn || !renewalMonths) return;
  const earliest = addDays(endsOn, 1).getTime() - EARLIEST_ZONE;
  const runAt = new Date(Math.max(earliest, fromNow(tx.clock, HOUR).getTime()));
  await enqueue(tx, renewTerm, { id }, { runAt, key: id });
}

export const renewTerm: Job<{ id: string }> = {
  name: 'support.renewContractTerm',
  run: (context, { id }) =>
    context.transaction(async (tx) => {
      let contract = await contracts.lockIfPresent(tx, id);
      if (!contract) return;
      const day = await today(tx);

      while (contract.endsOn && contract.renewalMonths && contract.endsOn < day) {
        const endsOn = nextTermEnd(contract.endsOn, contract.renewalMonths);
        const note = `New term until ${isoDate(endsOn)}`;
        contract = await contracts.update(tx, contract, { endsOn }, 'renewed');
        contract = await renew(tx, contract, exact(contract.renewalPoints ?? '0'), note);
      }
      await scheduleTermRenewal(tx, contract);
    }),
};
