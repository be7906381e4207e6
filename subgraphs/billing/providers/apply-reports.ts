import type { Transaction } from '../../../platform/context.ts';
import type {
  Mandate,
  PaymentAttempt,
  Prisma,
  ProviderAccount,
} from '../../../platform/database/generated/client.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { ATTEMPT_MOVES, lockAttempt, moveAttempt, paymentAttempts } from '../collections/attempt.ts';
import { openAttempt } from '../collections/open-attempt.ts';
import { markCancelled, markFailed, markPaid, markRetrying } from '../collections/outcomes.ts';
import { MANDATE_MOVES, lockMandate, moveMandate } from '../mandates/mandate.ts';
import { savePaymentPlan } from '../payment-plans/save-plan.ts';
import type { AttemptReport, MandateReport } from './adapter.ts';
import { nextAttemptCheck, nextMandateCheck } from './next-check.ts';
import { storable } from './provider-error.ts';

// The only way in for what a provider says. Repeated, late and out-of-order reports do no harm.

const merged = (stored: Prisma.JsonValue, more: object | undefined) =>
  more && ({ ...(stored as object), ...more } as Prisma.InputJsonObject);

const cleaned = (words: string | null | undefined) => words && storable(words);

/** A customer who signs expects later invoices to say so, and to be collected that way. */
async function payPlanBy(tx: Transaction, { billingAccountId, kind: signed }: Mandate): Promise<void> {
  const kind = signed === 'CARD' ? 'CARD' : 'SEPA_DIRECT_DEBIT';
  if (await tx.db.paymentPlan.count({ where: { billingAccountId, paymentMethod: { kind } } })) return;

  const method = await tx.db.paymentMethod.findFirst({ where: { kind }, orderBy: { id: 'asc' } });
  if (method) await savePaymentPlan(tx, billingAccountId, { paymentMethodId: method.id });
}

export async function applyMandateReport(
  tx: Transaction,
  id: string,
  report: MandateReport,
): Promise<Mandate> {
  const mandate = await lockMandate(tx, id);
  const { status: reported = mandate.status, isResumed, data, ...fields } = report;
  const isHeldHere = mandate.status === 'SUSPENDED' && reported === 'ACTIVE' && !isResumed;
  const isStale = reported === 'PENDING' || !MANDATE_MOVES[mandate.status].includes(reported);
  const status = isHeldHere || isStale ? mandate.status : reported;
  const isSigned = mandate.status === 'PENDING' && status === 'ACTIVE';

  const changed = await moveMandate(tx, mandate, status, {
    ...fields,
    message: cleaned(fields.message),
    holderName: cleaned(fields.holderName),
    data: merged(mandate.data, data),
    ...(isSigned && { signedOn: fields.signedOn ?? (await today(tx)) }),
    ...(status !== 'PENDING' && { signUrl: null }),
  });
  if (isSigned && !mandate.isTest) await payPlanBy(tx, changed);

  const checkAt = nextMandateCheck(tx.clock, changed);
  return tx.db.mandate.update({ where: { id }, data: { checkAt } });
}

function isOutdated({ sequence: applied }: PaymentAttempt, { sequence }: AttemptReport): boolean {
  return applied !== null && (sequence === undefined || applied.gte(sequence));
}

async function applyStatus(
  tx: Transaction,
  attempt: PaymentAttempt,
  report: AttemptReport,
): Promise<PaymentAttempt> {
  const { id } = attempt;
  const { reasonCode = null, paidOn, sequence } = report;
  const message = cleaned(report.message);

  switch (report.status) {
    case undefined:
      return paymentAttempts.update(tx, attempt, { message });
    case 'PENDING':
      return ATTEMPT_MOVES[attempt.status].includes('PENDING')
        ? moveAttempt(tx, attempt, 'PENDING')
        : attempt;
    case 'RETRYING':
      return markRetrying(tx, id, reasonCode);
    case 'PAID':
      return markPaid(tx, id, paidOn, sequence !== undefined);
    case 'RETURNED':
      await markPaid(tx, id, paidOn);
      return markFailed(tx, id, reasonCode, { message });
    case 'FAILED':
      return markFailed(tx, id, reasonCode ?? attempt.reasonCode, { message });
    case 'CANCELLED':
      return markCancelled(tx, id, message);
  }
}

export async function applyAttemptReport(
  tx: Transaction,
  id: string,
  report: AttemptReport,
): Promise<PaymentAttempt> {
  let attempt = await lockAttempt(tx, id);
  if (isOutdated(attempt, report)) return attempt;

  // The provider has it after all: an earlier send was thought lost.
  if (attempt.status === 'QUEUED' && report.status) attempt = await moveAttempt(tx, attempt, 'SENDING');
  attempt = await applyStatus(tx, attempt, report);

  const { externalId, sequence, data } = report;
  const checkAt = nextAttemptCheck(tx.clock, attempt);
  return tx.db.paymentAttempt.update({
    where: { id },
    data: { externalId, sequence, checkAt, data: merged(attempt.data, data) },
  });
}

/** Money that the provider asked for by itself, under a mandate. It pays the account's oldest invoices. */
export async function applyScheduledCharge(
  tx: Transaction,
  account: ProviderAccount,
  mandate: Mandate,
  { amount, ...report }: AttemptReport & { externalId: string; amount: string },
): Promise<PaymentAttempt> {
  const { id: billingAccountId, currency } = await billingAccounts.lock(tx, mandate.billingAccountId);
  const known = { kind: 'SCHEDULED', externalId: report.externalId } as const;
  const attempt =
    (await tx.db.paymentAttempt.findFirst({ where: { ...known, providerAccountId: account.id } })) ??
    (await openAttempt(tx, account, {
      ...known,
      ...{ status: 'PENDING', invoice: null, mandateId: mandate.id, sentAt: tx.clock.now() },
      ...{ billingAccountId, currency, amount },
    }));
  return applyAttemptReport(tx, attempt.id, report);
}
