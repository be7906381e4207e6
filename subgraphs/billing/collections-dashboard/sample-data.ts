import { v7 as newId } from 'uuid';
import { DAY, fromNow } from '../../../platform/clock.ts';
import { continuing, type Transaction } from '../../../platform/context.ts';
import type { Invoice } from '../../../platform/database/generated/client.ts';
import { addDays, isoDate } from '../../../platform/dates.ts';
import { today } from '../../../platform/today.ts';
import { bankEntries, bankTransactions } from '../bank/entities.ts';
import {
  bankIdOf,
  collectionRuns,
  paymentAttempts,
  type Creditor,
  type Debtor,
} from '../collections/attempt.ts';
import { markFailed, markPaid } from '../collections/outcomes.ts';
import { storedParty } from '../invoices/parties.ts';
import { SAMPLE_ISSUER } from '../invoices/sample-data.ts';
import { mandates } from '../mandates/mandate.ts';
import { sum } from '../money/money.ts';
import { openAmountOf } from '../payments/entities.ts';

// The IBANs are published examples. The mandate's account has no payment plan, so no run debits it.
const CREDITOR: Creditor = {
  name: SAMPLE_ISSUER.seller.name,
  iban: 'BE68539007547034',
  bic: null,
  creditorId: 'DE98ZZZ09999999999',
};
const DEBTOR_IBAN = 'NL91ABNA0417164300';

const back = (tx: Transaction, days: number) =>
  continuing(tx, { clock: { now: () => fromNow(tx.clock, -days * DAY) } });

/** A past run that debited two invoices of one account. Both were paid, and the second came back. */
export async function addSampleRun(
  tx: Transaction,
  debited: [paid: Invoice, returned: Invoice],
): Promise<void> {
  const [{ billingAccountId, buyer }] = debited;
  const day = await today(tx);
  const [collectOn, signedOn] = [addDays(day, -17), addDays(day, -200)];
  const reference = 'SAMPLE-MANDATE-1';
  const mandate = await mandates.create(tx, {
    billingAccountId,
    provider: 'BANK',
    status: 'ACTIVE',
    reference,
    iban: DEBTOR_IBAN,
    signedOn,
  });

  const amounts = await Promise.all(debited.map(({ id }) => openAmountOf(tx, id)));
  const createdAt = fromNow(tx.clock, -32 * DAY);
  const run = await collectionRuns.create(tx, {
    dueBy: collectOn,
    creditor: CREDITOR,
    debitCount: debited.length,
    total: sum(amounts).toFixed(),
    createdAt,
  });

  for (const invoice of debited) {
    const id = newId();
    const { name, address } = storedParty(buyer);
    const debtor: Debtor = {
      ...{ name, address, iban: DEBTOR_IBAN, bic: null, mandateReference: reference },
      ...{ signedOn: isoDate(signedOn), hasNewAccount: false, remittance: invoice.number },
    };
    await paymentAttempts.create(tx, {
      ...{ id, debtor, billingAccountId, collectOn, createdAt, notifiedAt: createdAt, provider: 'BANK' },
      ...{
        invoiceId: invoice.id,
        mandateId: mandate.id,
        collectionRunId: run.id,
        currency: invoice.currency,
      },
      amount: (await openAmountOf(tx, invoice.id)).toFixed(),
      endToEndId: bankIdOf(id),
      batchId: bankIdOf(run.id),
    });
    await markPaid(back(tx, 17), id);
    if (invoice === debited[1]) await markFailed(back(tx, 12), id, 'MD06');
  }
}

/** A transfer that names no invoice, and so waits for staff. */
export async function addSampleBankEntry(tx: Transaction, { buyer, currency }: Invoice): Promise<void> {
  const money = { amount: '150', currency, bookedOn: addDays(await today(tx), -2) };
  const entry = await bankEntries.create(tx, {
    ...money,
    fingerprint: 'sample',
    account: CREDITOR.iban,
    description: 'Transfer',
  });
  await bankTransactions.create(tx, {
    ...money,
    entryId: entry.id,
    status: 'UNMATCHED',
    counterpartyName: storedParty(buyer).name,
    remittance: 'On account, rest follows',
  });
}
