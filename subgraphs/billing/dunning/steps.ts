import type { Transaction } from '../../../platform/context.ts';
import type { DunningAction, DunningStep } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import type { Changes } from '../../../platform/entities/model.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { ownCurrency } from '../directory.ts';
import { checkMinorUnit } from '../money/inputs.ts';
import { scheduleDunning } from './daily.ts';
import { dunningSteps } from './entities.ts';

export const dunningAction = enumeration<DunningAction>('DunningAction', 'What a dunning step does.', {
  REMIND: 'Mails a reminder with the details for a transfer.',
  RETRY_DEBIT: "Debits again through the provider, if the last debit's reason allows it.",
  SEND_PAYMENT_LINK: "Mails a reminder with a link to the invoice's payment page.",
  ADD_FEE: 'Issues and mails an invoice for a fee, outside the scope of VAT.',
  OPEN_TICKET: 'Opens a ticket for staff, under the customer.',
});

/** There is no fee among them, as the law on fees differs by country and by kind of customer. */
export const STANDARD_STEPS: Pick<DunningStep, 'daysAfterDue' | 'action'>[] = [
  { daysAfterDue: 3, action: 'RETRY_DEBIT' },
  { daysAfterDue: 7, action: 'REMIND' },
  { daysAfterDue: 14, action: 'SEND_PAYMENT_LINK' },
  { daysAfterDue: 28, action: 'REMIND' },
  { daysAfterDue: 42, action: 'OPEN_TICKET' },
];

const MAX_STEPS = 20;

export async function prepareStep(
  tx: Transaction,
  values: Changes<'DunningStep'>,
  current: DunningStep | null,
): Promise<void> {
  if (!current && (await tx.db.dunningStep.count()) >= MAX_STEPS)
    throw conflict(`Dunning has ${MAX_STEPS} steps at most.`);

  if ((values.action ?? current?.action) === 'ADD_FEE') {
    const fee = values.feeAmount === undefined ? current?.feeAmount : values.feeAmount;
    if (!fee) throw invalidField('feeAmount', 'Give the amount of the fee.');
    checkMinorUnit(fee, await ownCurrency(tx), 'feeAmount');
  }
  await scheduleDunning(tx);
}

/** Adds nothing where there are steps already, so repeating it is harmless. */
export async function addStandardSteps(tx: Transaction): Promise<DunningStep[]> {
  await lockName(tx, dunningSteps.table);
  if ((await tx.db.dunningStep.count()) === 0) {
    for (const step of STANDARD_STEPS) await dunningSteps.create(tx, step);
    await scheduleDunning(tx);
  }
  return tx.db.dunningStep.findMany({ orderBy: [{ daysAfterDue: 'asc' }, { id: 'asc' }] });
}
