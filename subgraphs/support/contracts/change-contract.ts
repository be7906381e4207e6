import type { Transaction } from '../../../platform/context.ts';
import type { PointsEntry, SupportContract } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { retimeSoon } from '../service-levels/retime.ts';
import { tickets } from '../tickets/ticket.ts';
import { today } from '../../../platform/today.ts';
import { alertIfLow, isLow } from './alert.ts';
import { contracts, contractTypes } from './contract.ts';
import type { ContractChanges, NewContract, TopUp } from './inputs.ts';
import { appendEntry } from './ledger.ts';
import { scheduleTermRenewal } from './renewal.ts';

/** Checks a term that was just written, and sees to its renewal. */
async function settleTerm(tx: Transaction, contract: SupportContract): Promise<void> {
  const { startsOn, endsOn, renewalMonths } = contract;
  if (startsOn && endsOn && endsOn < startsOn) throw invalidField('endsOn', 'This is before the start.');
  if (renewalMonths && (!endsOn || endsOn < (await today(tx)))) {
    throw invalidField('endsOn', 'A term that renews itself needs an end date, today or later.');
  }
  await scheduleTermRenewal(tx, contract);
}

export async function createContract(tx: Transaction, given: NewContract): Promise<SupportContract> {
  const { idempotencyKey: _, ...values } = given;
  await requireCustomer(tx, values.customerId);
  const type = await contractTypes.requireIfGiven(tx, values.typeId, 'typeId');
  const name = values.name ?? type?.name ?? 'Support contract';

  const created = await contracts.create(tx, { ...values, name, originalPoints: values.initialPoints });
  await settleTerm(tx, created);
  const { contract } = await appendEntry(tx, created, {
    kind: 'INITIAL',
    points: exact(values.initialPoints),
  });
  return contract;
}

export async function updateContract(
  tx: Transaction,
  id: string,
  changes: ContractChanges,
): Promise<SupportContract> {
  const before = await contracts.lock(tx, id);
  await contractTypes.requireIfGiven(tx, changes.typeId, 'typeId');
  let contract = await contracts.update(tx, before, changes);
  if (contract.typeId !== before.typeId) await retimeSoon(tx);
  if ([changes.startsOn, changes.endsOn, changes.renewalMonths].some((value) => value !== undefined)) {
    await settleTerm(tx, contract);
  }

  const points = exact(contract.initialPoints).minus(exact(before.initialPoints));
  if (!points.isZero()) {
    const note = `Initial points changed from ${before.initialPoints.toFixed()} to ${contract.initialPoints.toFixed()}`;
    ({ contract } = await appendEntry(tx, contract, { kind: 'ADJUSTMENT', points, note }));
  }
  if (String(contract.alertPoints) !== String(before.alertPoints) && !isLow(contract)) {
    contract = await contracts.update(tx, contract, { isAlertArmed: true });
  }
  return alertIfLow(tx, contract);
}

export async function topUpContract(tx: Transaction, given: TopUp): Promise<PointsEntry> {
  const before = await contracts.lock(tx, given.contractId, 'contractId');
  const points = exact(given.points);
  const kind = points.gt(0) ? 'TOP_UP' : 'ADJUSTMENT';
  const { contract, entry } = await appendEntry(tx, before, { kind, points, note: given.note });

  await contracts.recordChange(tx, contract, kind === 'TOP_UP' ? 'toppedUp' : 'adjusted', {
    before: { remainingPoints: before.remainingPoints },
    after: { remainingPoints: contract.remainingPoints },
  });
  await alertIfLow(tx, contract);
  return entry;
}

/** Only for a contract that was entered by mistake: once used or renewed, its ledger is kept. */
export async function deleteContract(tx: Transaction, id: string): Promise<string> {
  const linked = await tx.db.ticket.findMany({ where: { contractId: id }, orderBy: { id: 'asc' } });
  const locked = [];
  for (const ticket of linked) locked.push(await tickets.lock(tx, ticket.id));

  const contract = await contracts.lock(tx, id);
  if (await tx.db.pointsEntry.findFirst({ where: { contractId: id, kind: { in: ['USAGE', 'RENEWAL'] } } })) {
    throw conflict(
      'This contract has been used or renewed, so its history is kept. Give it an end date instead.',
    );
  }
  for (const ticket of locked) {
    if (ticket.contractId === id) await tickets.update(tx, ticket, { contractId: null });
  }
  return contracts.delete(tx, contract);
}
