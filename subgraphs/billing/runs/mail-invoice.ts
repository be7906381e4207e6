import type { Transaction } from '../../../platform/context.ts';
import { ApiError } from '../../../platform/errors.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { sendInvoice } from '../documents/send-invoice.ts';
import { invoiceOfProforma } from '../invoices/invoice.ts';
import { problemOf } from './plan.ts';
import { billingRuns, runResults } from './run.ts';

/** A job of its own, so that no lock is held while the PDF is written. An invoice that cannot be mailed stands. */
export const mailRunInvoice: Job<{ billingRunId: string; proformaId: string }> = {
  name: 'billing.mailRunInvoice',
  async run(context, { billingRunId, proformaId }) {
    const invoice = await invoiceOfProforma(context, proformaId);
    if (!invoice) return;

    try {
      await sendInvoice(context, { invoiceId: invoice.id, idempotencyKey: `run:${invoice.id}` });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;

      const problem = `${invoice.number} was not mailed. ${problemOf(context, error)}`;
      await context.transaction((tx) => addProblem(tx, billingRunId, proformaId, problem));
    }
  },
};

async function addProblem(
  tx: Transaction,
  billingRunId: string,
  proformaId: string,
  problem: string,
): Promise<void> {
  const run = await billingRuns.lock(tx, billingRunId);
  const result = await tx.db.billingRunResult.findFirstOrThrow({ where: { billingRunId, proformaId } });
  if (result.problems.includes(problem)) return;

  await runResults.update(tx, result, { problems: [...result.problems, problem] });
  if (result.problems.length === 0)
    await tx.db.billingRun.update({ where: { id: run.id }, data: { problemCount: { increment: 1 } } });
  await billingRuns.announce(tx, run, 'progressed');
}

/** In a queue, so that ten thousand PDFs take one worker and not all of them. */
export const queueMail = (tx: Transaction, billingRunId: string, proformaId: string): Promise<void> =>
  enqueue(tx, mailRunInvoice, { billingRunId, proformaId }, { queue: mailRunInvoice.name });
