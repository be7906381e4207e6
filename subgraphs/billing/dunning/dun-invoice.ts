import type { Transaction } from '../../../platform/context.ts';
import type { DunningAction, DunningStep, Invoice } from '../../../platform/database/generated/client.ts';
import { withSavepoint } from '../../../platform/database/savepoint.ts';
import { ApiError } from '../../../platform/errors.ts';
import type { Job } from '../../../platform/jobs/job.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { invoices } from '../invoices/invoice.ts';
import { addFee } from './add-fee.ts';
import { dunningEvents, dunningSteps, type StepResult } from './entities.ts';
import { openDunningTicket } from './open-ticket.ts';
import { retryDebit } from './retry-debit.ts';
import { sendReminder } from './send-reminder.ts';
import { standingOf } from './standing.ts';

type Act = (tx: Transaction, invoice: Invoice, step: DunningStep, dueOn: Date) => Promise<StepResult>;

const ACTS: Record<DunningAction, Act> = {
  REMIND: sendReminder,
  RETRY_DEBIT: retryDebit,
  SEND_PAYMENT_LINK: sendReminder,
  ADD_FEE: addFee,
  OPEN_TICKET: openDunningTicket,
};

/** A step that is refused leaves nothing behind but the reason. */
async function tryStep(
  tx: Transaction,
  invoice: Invoice,
  step: DunningStep,
  dueOn: Date,
): Promise<StepResult> {
  try {
    return await withSavepoint(tx, () => ACTS[step.action](tx, invoice, step, dueOn));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return { outcome: 'SKIPPED', note: error.message };
  }
}

/** Takes the invoice's next step if it is due, and says whether it was. */
async function takeNextStep(tx: Transaction, invoiceId: string): Promise<boolean> {
  const invoice = await invoices.require(tx, invoiceId);
  await billingAccounts.lock(tx, invoice.billingAccountId);

  const [standing, takenOn] = [await standingOf(tx, invoiceId), await today(tx)];
  if (standing?.state !== 'RUNNING' || !standing.nextStepOn || standing.nextStepOn > takenOn) return false;
  const step = await dunningSteps.load(tx, standing.nextStepId);
  if (!step) return false;

  const { id: stepId, action, daysAfterDue } = step;
  const result = await tryStep(tx, invoice, step, standing.dueOn);
  await dunningEvents.create(tx, {
    invoiceId,
    stepId,
    action,
    daysAfterDue,
    takenOn,
    outcome: 'DONE',
    ...result,
  });
  return true;
}

/** A step commits with its entry in the history, so repeating this takes none twice. */
export const dunInvoice: Job<{ invoiceId: string }> = {
  name: 'billing.dunInvoice',
  async run(context, { invoiceId }) {
    // Several steps can share a day.
    for (let isDue = true; isDue;) isDue = await context.transaction((tx) => takeNextStep(tx, invoiceId));
  },
};
