import type { Transaction } from '../../../platform/context.ts';
import type { BillingAccount, RecurringCharge } from '../../../platform/database/generated/client.ts';
import { addDays, isoDate } from '../../../platform/dates.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { checkBillable } from '../catalogue/billable.ts';
import { billedDaysOf, recurringCharges, suspensionsOf } from './charge.ts';
import type { ChargeChanges, NewCharge } from './inputs.ts';

// A charge is only written under its account's lock, which a billing run holds while it bills the account.

async function lockCharge(tx: Transaction, id: string): Promise<[RecurringCharge, BillingAccount]> {
  const account = await billingAccounts.lock(tx, (await recurringCharges.require(tx, id)).billingAccountId);
  return [await recurringCharges.require(tx, id), account];
}

function checked(charge: RecurringCharge): RecurringCharge {
  const { frequency, billingDay, startsOn, endsOn } = charge;
  if (endsOn && endsOn < startsOn) throw invalidField('endsOn', 'This is before the start.');
  if (frequency === 'WEEKLY' && billingDay && billingDay > 7) {
    throw invalidField('billingDay', 'A weekly charge takes a day from 1 for Monday to 7 for Sunday.');
  }
  return charge;
}

export async function createCharge(tx: Transaction, given: NewCharge): Promise<RecurringCharge> {
  const { idempotencyKey: _, ...values } = given;
  const account = await billingAccounts.lock(tx, values.billingAccountId, 'billingAccountId');
  return checked(
    await recurringCharges.create(tx, { ...values, ...(await checkBillable(tx, account, values)) }),
  );
}

export async function updateCharge(
  tx: Transaction,
  id: string,
  changes: ChargeChanges,
): Promise<RecurringCharge> {
  const [charge, account] = await lockCharge(tx, id);
  return checked(
    await recurringCharges.update(tx, charge, {
      ...changes,
      ...(await checkBillable(tx, account, changes, charge)),
    }),
  );
}

export async function endCharge(tx: Transaction, id: string, endsOn?: Date): Promise<RecurringCharge> {
  const [charge] = await lockCharge(tx, id);
  return checked(await recurringCharges.update(tx, charge, { endsOn: endsOn ?? (await today(tx)) }, 'ended'));
}

export async function suspendCharge(tx: Transaction, id: string, from?: Date): Promise<RecurringCharge> {
  const [charge] = await lockCharge(tx, id);
  const startsOn = from ?? (await today(tx));
  const last = (await suspensionsOf(tx, id)).at(-1);

  if (last && !last.endsOn)
    throw conflict(`This charge is already suspended from ${isoDate(last.startsOn)}.`);
  if (last?.endsOn && startsOn <= last.endsOn) {
    throw invalidField('from', `It is already suspended until ${isoDate(last.endsOn)}. Give a later day.`);
  }
  if (charge.endsOn && startsOn > charge.endsOn) throw invalidField('from', 'This is after the charge ends.');

  await tx.db.chargeSuspension.create({ data: { recurringChargeId: id, startsOn } });
  await recurringCharges.recordChange(tx, charge, 'suspended', {
    before: {},
    after: { from: isoDate(startsOn) },
  });
  return charge;
}

/** Resuming on or before a suspension's first day cancels it. */
export async function resumeCharge(tx: Transaction, id: string, from?: Date): Promise<RecurringCharge> {
  const [charge] = await lockCharge(tx, id);
  const resumesOn = from ?? (await today(tx));
  const last = (await suspensionsOf(tx, id)).at(-1);

  // A resumption that is only planned can still be moved.
  if (!last || (last.endsOn && last.endsOn < (await today(tx))))
    throw conflict('This charge is not suspended.');

  const where = { id: last.id };
  if (resumesOn <= last.startsOn) await tx.db.chargeSuspension.delete({ where });
  else await tx.db.chargeSuspension.update({ where, data: { endsOn: addDays(resumesOn, -1) } });

  await recurringCharges.recordChange(tx, charge, 'resumed', {
    before: {},
    after: { from: isoDate(resumesOn) },
  });
  return charge;
}

export async function deleteCharge(tx: Transaction, id: string): Promise<string> {
  const [charge] = await lockCharge(tx, id);
  if ((await billedDaysOf(tx, id)).length > 0)
    throw conflict('This charge has been billed, so it is kept. End it instead.');
  return recurringCharges.delete(tx, charge);
}
