import { v7 as newId } from 'uuid';
import type { Transaction } from '../../../platform/context.ts';
import type { DunningAction, Invoice } from '../../../platform/database/generated/client.ts';
import { addDays } from '../../../platform/dates.ts';
import { SAMPLE_DOMAIN } from '../../../platform/mail/outbox.ts';
import { toAmount } from '../money/money.ts';
import { openAmountOf } from '../payments/entities.ts';
import { dunningEvents, dunningSteps } from './entities.ts';
import { STANDARD_STEPS } from './steps.ts';

const NOTES: Partial<Record<DunningAction, string>> = {
  RETRY_DEBIT: 'No debit has failed.',
  OPEN_TICKET: 'No ticket is opened for a sample.',
};

/** The steps are switched off, or they would dun the organisation's real invoices. */
export async function addSampleDunning(
  tx: Transaction,
  { id: invoiceId, dueOn, currency }: Invoice,
): Promise<void> {
  const hasOwnSteps = (await tx.db.dunningStep.count()) > 0;
  const open = toAmount(await openAmountOf(tx, invoiceId), currency);

  for (const step of STANDARD_STEPS) {
    const stepId = hasOwnSteps ? newId() : (await dunningSteps.create(tx, { ...step, isActive: false })).id;
    const note = NOTES[step.action];
    await dunningEvents.create(tx, {
      ...step,
      invoiceId,
      stepId,
      takenOn: addDays(dueOn, step.daysAfterDue),
      outcome: note ? 'SKIPPED' : 'DONE',
      note: note ?? `Asked accounts@dental.${SAMPLE_DOMAIN} for ${open} ${currency}.`,
    });
  }
}
