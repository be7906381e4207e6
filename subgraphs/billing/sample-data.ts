import type { Transaction } from '../../platform/context.ts';
import { SAMPLE_DOMAIN } from '../../platform/mail/outbox.ts';
import { createBillingAccount } from './accounts/account.ts';
import { addSampleCatalogue } from './catalogue/sample-data.ts';
import { addSampleBankEntry, addSampleRun } from './collections-dashboard/sample-data.ts';
import { pauseDunning } from './dunning/pause.ts';
import { addSampleDunning } from './dunning/sample-data.ts';
import { setInstalmentPlan } from './instalments/set-plan.ts';
import { SAMPLE_ISSUER, addSampleInvoices } from './invoices/sample-data.ts';
import { savePaymentPlan } from './payment-plans/save-plan.ts';
import { createLine } from './proforma-lines/change-lines.ts';
import { createProforma } from './proformas/proforma.ts';
import { addSampleCharges } from './recurring/sample-data.ts';

async function addSampleCollections(tx: Transaction): Promise<void> {
  const sample = (reference: string) =>
    tx.db.invoice.findFirstOrThrow({
      where: { reference, kind: 'INVOICE', number: { startsWith: SAMPLE_ISSUER.series } },
    });

  await addSampleRun(tx, [await sample('Till maintenance'), await sample('Till replacement')]);
  const unpaid = await sample('Waiting-room network');
  await addSampleDunning(tx, unpaid);
  await addSampleBankEntry(tx, unpaid);
  await pauseDunning(
    tx,
    (await sample('Emergency visit')).id,
    'They say that their contract covers this visit.',
  );
  await setInstalmentPlan(tx, { invoiceId: (await sample('New colleague')).id, count: 3 });
}

export async function addSampleData(tx: Transaction): Promise<void> {
  const { itemIds, priceListId } = await addSampleCatalogue(tx);
  const accountIds: Record<string, string> = {};
  for (const domain of ['bakery', 'freight', 'dental', 'architects']) {
    const customer = await tx.db.customer.findFirstOrThrow({
      where: { mailDomains: { has: `${domain}.${SAMPLE_DOMAIN}` } },
    });
    const account = await createBillingAccount(tx, {
      customerId: customer.id,
      priceListId: domain === 'freight' ? priceListId : null,
    });
    accountIds[domain] = account.id;
  }

  // The IBAN is the one that the standard gives as its example, and its mandate is unsigned: nothing can be collected.
  const method = await tx.db.paymentMethod.findFirst({ where: { kind: 'BANK_TRANSFER' } });
  if (method) {
    await savePaymentPlan(tx, accountIds.freight ?? '', {
      paymentMethodId: method.id,
      endOfMonth: 'AFTER_DELAY',
      iban: 'NL91ABNA0417164300',
      paymentEmail: `accounts@freight.${SAMPLE_DOMAIN}`,
    });
  }
  await addSampleInvoices(tx, accountIds, itemIds);
  await addSampleCollections(tx);
  await addSampleCharges(tx, accountIds, itemIds);

  const draft = await createProforma(tx, {
    billingAccountId: accountIds.architects ?? '',
    reference: 'File server move',
  });
  await createLine(tx, draft.id, { itemId: itemIds.HOUR, quantity: '6', label: 'Planning and migration' });
  await createLine(tx, draft.id, {
    description: 'Storage, per TB and month',
    quantity: '4',
    unitPrice: '22',
    discountAmount: '8',
    vatRate: '21',
  });
}
