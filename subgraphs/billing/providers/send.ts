import type { Transaction } from '../../../platform/context.ts';
import type { Mandate, PaymentAttempt, Prisma } from '../../../platform/database/generated/client.ts';
import { Exact, exact } from '../../../platform/decimal.ts';
import { inWords } from '../../../platform/names.ts';
import { today } from '../../../platform/today.ts';
import { lockAttempt, moveAttempt } from '../collections/attempt.ts';
import { markCancelled, markFailed } from '../collections/outcomes.ts';
import { invoices } from '../invoices/invoice.ts';
import { mandates } from '../mandates/mandate.ts';
import { openAmountOf } from '../payments/entities.ts';
import { applyAttemptReport } from './apply-reports.ts';
import { backOff } from './next-check.ts';
import type { ProviderError } from './provider-error.ts';
import { isChargedOnSchedule } from './queue-debits.ts';
import { BATCH_SIZE, type Round } from './round.ts';

/** A provider that takes no reference can match a late report to a mandate's debit only if there is just one in doubt. */
const NONE_IN_DOUBT = {
  none: { kind: 'DEBIT', status: { in: ['SENDING', 'UNKNOWN'] } },
} satisfies Prisma.PaymentAttemptListRelationFilter;

/** Days have passed since a debit was queued. */
async function obstacleTo(
  tx: Transaction,
  attempt: PaymentAttempt,
  mandate: Mandate | null,
): Promise<string | null> {
  if (mandate && mandate.status !== 'ACTIVE') return `Its mandate is ${inWords(mandate.status)}.`;
  if (await isChargedOnSchedule(tx, attempt.billingAccountId, attempt.isTest))
    return 'A provider now charges this account on a schedule.';

  const { invoiceId, isTest } = attempt;
  const rivals = await tx.db.paymentAttempt.count({ where: { invoiceId, isTest, status: 'RETRYING' } });
  return rivals > 0 ? 'The provider is trying an earlier debit again.' : null;
}

/** Commits the attempt as `SENDING`. From then on it is sent again only on the provider's word that it has none. */
async function claim(tx: Transaction, id: string) {
  const queued = await lockAttempt(tx, id);
  const invoice = await invoices.load(tx, queued.invoiceId);
  if (queued.status !== 'QUEUED' || !invoice) return null;

  const mandate = await mandates.load(tx, queued.mandateId);
  if (mandate && !(await tx.db.mandate.count({ where: { id: mandate.id, attempts: NONE_IN_DOUBT } })))
    return null;

  const amount = Exact.min(exact(queued.amount), await openAmountOf(tx, invoice.id));
  const obstacle = amount.lte(0)
    ? 'The invoice was settled another way.'
    : await obstacleTo(tx, queued, mandate);
  if (obstacle) {
    await markCancelled(tx, id, obstacle);
    return null;
  }

  const sentAt = tx.clock.now();
  const attempt = await moveAttempt(tx, queued, 'SENDING', {
    amount: amount.toFixed(),
    sendCount: queued.sendCount + 1,
    sentAt,
    checkAt: backOff(tx.clock, sentAt),
  });
  return { attempt, invoice, mandate };
}

async function recordFailure(
  tx: Transaction,
  id: string,
  { outcome, message }: ProviderError,
): Promise<void> {
  const attempt = await lockAttempt(tx, id);
  if (attempt.status !== 'SENDING') return;

  if (outcome === 'unknown') await moveAttempt(tx, attempt, 'UNKNOWN', { message });
  else if (outcome === 'notSent') await moveAttempt(tx, attempt, 'QUEUED', { message, checkAt: null });
  else {
    await markFailed(tx, id, null, { message });
    await tx.db.paymentAttempt.update({ where: { id }, data: { sentAt: null, checkAt: null } });
  }
}

export async function sendQueuedAttempts(round: Round): Promise<void> {
  const { adapter, connection } = round;
  const { context, account } = connection;
  const batch = await context.db.paymentAttempt.findMany({
    where: {
      providerAccountId: account.id,
      status: 'QUEUED',
      collectOn: { lte: await today(context) },
      OR: [{ mandateId: null }, { mandate: { attempts: NONE_IN_DOUBT } }],
    },
    orderBy: { id: 'asc' },
    take: BATCH_SIZE,
  });

  await round.sendEach(batch, {
    claim,
    send: ({ attempt, invoice, mandate }) => adapter.send(connection, attempt, invoice, mandate),
    recordReport: applyAttemptReport,
    recordFailure,
  });
}
