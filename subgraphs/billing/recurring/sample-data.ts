import type { Transaction } from '../../../platform/context.ts';
import { addDays } from '../../../platform/dates.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { issueInvoice } from '../invoices/issue-invoice.ts';
import { SAMPLE_ISSUER } from '../invoices/sample-data.ts';
import { planAccounts } from '../runs/plan.ts';
import { billingRuns } from '../runs/run.ts';
import { writeProforma } from '../runs/write-proforma.ts';
import { recordUsage } from '../usage/usage-record.ts';
import { createCharge } from './change-charge.ts';
import type { NewCharge } from './inputs.ts';

/** One charge that is billed, and others with usage that leave a first run something to do. `accountIds` is by customer. */
export async function addSampleCharges(
  tx: Transaction,
  accountIds: Record<string, string>,
  itemIds: Record<string, string>,
): Promise<void> {
  const day = await today(tx);
  const add = (customer: string, daysAgo: number, values: Partial<NewCharge>) =>
    createCharge(tx, {
      billingAccountId: accountIds[customer] ?? '',
      frequency: 'MONTHLY',
      startsOn: addDays(day, -daysAgo),
      ...values,
    });

  const care = await add('bakery', 20, {
    description: 'Till maintenance',
    unitPrice: '45',
    vatRate: '21',
    billingDay: 1,
  });
  const bakery = await billingAccounts.lock(tx, care.billingAccountId);
  for (const { lines } of await planAccounts(tx, [bakery], day, () => Promise.resolve([]))) {
    const proforma = await writeProforma(tx, bakery, lines);
    const { currency, net, gross } = await issueInvoice(tx, proforma.id, SAMPLE_ISSUER);
    // A real run would take the organisation's own number series, so this records what was just done as one.
    const billingAccountId = bakery.id;
    const run = await billingRuns.create(tx, {
      upTo: new Date(day),
      mode: 'INVOICES',
      status: 'FINISHED',
      billingAccountId,
      accountCount: 1,
      checkedCount: 1,
      billedCount: 1,
      finishedAt: proforma.createdAt,
    });
    await tx.db.billingRunResult.create({
      data: {
        billingRunId: run.id,
        billingAccountId,
        customerId: bakery.customerId,
        proformaId: proforma.id,
        currency,
        net,
        gross,
      },
    });
  }

  await add('freight', 10, { itemId: itemIds.DESK, quantity: '18' });
  await add('architects', 5, { itemId: itemIds.DESK, quantity: '6', billingDay: 1, discountPercent: '5' });
  await add('dental', 0, {
    description: 'Domain and mail hosting',
    unitPrice: '180',
    vatRate: '21',
    frequency: 'YEARLY',
  });

  for (const [daysAgo, meter, quantity] of [
    [9, 'Head office', '1210'],
    [2, 'Head office', '1184'],
    [2, 'Warehouse', '640.5'],
  ] as const) {
    await recordUsage(tx, accountIds.freight ?? '', {
      itemId: itemIds.BACKUP,
      quantity,
      meter,
      usedOn: addDays(day, -daysAgo),
    });
  }
}
