import { isSEPACountry } from 'ibantools';
import { v7 as newId } from 'uuid';
import type { Transaction } from '../../../platform/context.ts';
import type { BillingSettings, CollectionRun } from '../../../platform/database/generated/client.ts';
import { addDays, isoDate } from '../../../platform/dates.ts';
import { exact } from '../../../platform/decimal.ts';
import { searchTextOf } from '../../../platform/entities/search-text.ts';
import { invalidField, invalidFields } from '../../../platform/errors.ts';
import { storedAddress } from '../../../platform/input/address.ts';
import { enqueue } from '../../../platform/jobs/job.ts';
import { today } from '../../../platform/today.ts';
import { sum } from '../money/money.ts';
import { currentSettings } from '../settings/settings.ts';
import { bankIdOf, collectionRuns, debtorOf, type Creditor, type Debtor } from './attempt.ts';
import { lockCollectable } from './collectable.ts';
import { preNotify } from './pre-notify.ts';
import { sepaText } from './sepa-text.ts';
import { earliestCollectionDay, targetDayFrom } from './target-days.ts';

/** A run commits as a whole. What does not fit waits for the next one. */
const MAX_DEBITS = 5000;
const MAX_WARNINGS = 100;
const MAX_DEBIT = '999999999.99';
const MAX_DAYS_AHEAD = 90;
const NEEDED = { legalName: 'legal name', iban: 'IBAN', sepaCreditorId: 'SEPA creditor identifier' } as const;

function creditorOf(settings: BillingSettings): Creditor {
  const { legalName: name, iban, bic, sepaCreditorId: creditorId } = settings;
  if (name && iban && creditorId) return { name, iban, bic, creditorId };
  const missing = Object.entries(NEEDED).filter(([column]) => !settings[column as keyof typeof NEEDED]);
  throw invalidFields(
    missing.map(([column, words]) => ({
      path: `seller.${column}`,
      message: `Add your ${words} to the billing settings.`,
    })),
  );
}

const ACTIVE = { provider: 'BANK', status: 'ACTIVE' } as const;

async function lockCandidates(tx: Transaction, dueBy: Date) {
  const due = await lockCollectable(tx, { dueBy, providerAccount: null, limit: MAX_DEBITS });
  const lastPaid = {
    where: { status: 'PAID' },
    orderBy: { id: 'desc' },
    take: 1,
    select: { debtor: true },
  } as const;
  const found = await tx.db.invoice.findMany({
    where: { id: { in: due.map(({ invoiceId }) => invoiceId) } },
    include: {
      customer: true,
      billingAccount: { include: { mandates: { where: ACTIVE, include: { attempts: lastPaid } } } },
    },
  });
  const byId = new Map(found.map((invoice) => [invoice.id, invoice]));
  return due.flatMap(({ invoiceId, amount, dueOn }) => {
    const invoice = byId.get(invoiceId);
    return invoice ? { ...invoice, amount, dueOn } : [];
  });
}

type Candidate = Awaited<ReturnType<typeof lockCandidates>>[number];

/** The debtor, or why the invoice cannot be debited. */
function debtorFor({ number, customer, amount, billingAccount }: Candidate): Debtor | string {
  const [mandate] = billingAccount.mandates;
  if (!mandate?.iban || !mandate.signedOn) return 'its mandate is not signed';
  if (!isSEPACountry(mandate.iban.slice(0, 2))) return 'its IBAN is outside the SEPA area';
  if (exact(amount).gt(MAX_DEBIT)) return 'it is too large for a direct debit';
  const name = sepaText(customer.name, 70) || sepaText(billingAccount.name, 70);
  if (!name) return 'banks need a name in Latin letters, so give its billing account one';

  const [last] = mandate.attempts;
  return {
    ...{ name, address: storedAddress(customer.address), iban: mandate.iban, bic: mandate.bic },
    mandateReference: mandate.reference,
    signedOn: isoDate(mandate.signedOn),
    hasNewAccount: last !== undefined && debtorOf(last).iban !== mandate.iban,
    remittance: number,
  };
}

/** Commits one attempt for each invoice that can be debited. The bank file is written from those, on request. */
export async function createCollectionRun(
  tx: Transaction,
  { dueBy, collectOn }: { dueBy: Date; collectOn?: Date },
): Promise<CollectionRun> {
  const settings = await currentSettings(tx);
  const creditor = creditorOf(settings);
  const day = await today(tx);
  const earliest = earliestCollectionDay(day, settings.preNotificationDays);
  if (collectOn && (collectOn < earliest || collectOn > addDays(day, MAX_DAYS_AHEAD)))
    throw invalidField(
      'collectOn',
      `Choose a day from ${isoDate(earliest)}, which gives customers their notice, and within ${MAX_DAYS_AHEAD} days.`,
    );

  const runId = newId();
  const locked = await lockCandidates(tx, dueBy);
  const warnings =
    locked.length === MAX_DEBITS
      ? [`A run holds ${MAX_DEBITS} debits at most. Make another for the rest.`]
      : [];
  const attempts = locked.flatMap((invoice) => {
    const debtor = debtorFor(invoice);
    if (typeof debtor === 'string') {
      warnings.push(`${invoice.number} is left out: ${debtor}.`);
      return [];
    }
    const id = newId();
    const on = targetDayFrom(new Date(Math.max((collectOn ?? earliest).getTime(), invoice.dueOn.getTime())));
    return {
      ...{
        id,
        debtor,
        collectionRunId: runId,
        invoiceId: invoice.id,
        openInvoiceId: invoice.id,
        currency: 'EUR',
      },
      provider: 'BANK' as const,
      billingAccountId: invoice.billingAccountId,
      mandateId: invoice.billingAccount.mandates[0]?.id,
      amount: invoice.amount,
      collectOn: on,
      endToEndId: bankIdOf(id),
      batchId: `${bankIdOf(runId).slice(-24)}-${isoDate(on).replaceAll('-', '')}`,
      searchText: searchTextOf([bankIdOf(id), invoice.number]),
    };
  });

  const total = sum(attempts.map(({ amount }) => amount)).toFixed();
  const run = await collectionRuns.create(tx, {
    id: runId,
    dueBy,
    creditor,
    total,
    debitCount: attempts.length,
    warnings: warnings.slice(0, MAX_WARNINGS),
  });
  await tx.db.paymentAttempt.createMany({ data: attempts });
  await enqueue(tx, preNotify, { runId });
  return run;
}
