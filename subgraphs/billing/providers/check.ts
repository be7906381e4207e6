import { DAY, MINUTE, fromNow } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/context.ts';
import type { PaymentAttempt } from '../../../platform/database/generated/client.ts';
import { UNDER_WAY, lockAttempt, moveAttempt } from '../collections/attempt.ts';
import { markCancelled } from '../collections/outcomes.ts';
import type { MandateReport } from './adapter.ts';
import { applyAttemptReport, applyMandateReport } from './apply-reports.ts';
import { backOff, nextAttemptCheck } from './next-check.ts';
import { ProviderError } from './provider-error.ts';
import { BATCH_SIZE, type Round } from './round.ts';
import { withdraw } from './withdraw.ts';

/** A request may still be on its way inside the provider, so "no such thing" counts only after this. */
const SETTLING_TIME = 10 * MINUTE;

/** An unused link blocks debits, so it is withdrawn where the provider allows that. */
const LINK_PATIENCE = DAY;

export const hasSettled = ({ clock }: Context, sentAt: Date | null, wait = SETTLING_TIME): boolean =>
  sentAt !== null && sentAt <= fromNow(clock, -wait);

/** Those whose turn it is, longest waiting first. Each gets its next turn before it is asked about. */
export function dueForCheck({ connection: { context, account } }: Round, all: object | false) {
  const due = { checkAt: { lte: context.clock.now() } };
  return {
    where: { providerAccountId: account.id, OR: all ? [due, { ...all, checkAt: { not: null } }] : [due] },
    orderBy: { checkAt: 'asc' as const },
    take: BATCH_SIZE,
  };
}

export async function checkMandates(round: Round, checksAll: boolean): Promise<void> {
  const { adapter, connection } = round;
  const { context } = connection;
  const batch = await context.db.mandate.findMany(dueForCheck(round, checksAll && { status: 'PENDING' }));

  await round.each(batch, async (mandate) => {
    const { id } = mandate;
    await context.db.mandate.update({
      where: { id },
      data: { checkAt: backOff(context.clock, mandate.createdAt) },
    });
    const isStranded = mandate.status === 'PENDING' && !mandate.requestId && !mandate.externalId;
    if (isStranded && !hasSettled(context, mandate.createdAt)) return;

    const report: MandateReport = isStranded
      ? { status: 'CANCELLED', message: 'The request for it was interrupted.' }
      : await adapter.checkMandate(connection, mandate);
    await context.transaction((tx) => applyMandateReport(tx, id, report));
  });
}

/** The process ended between sending an attempt and storing the answer. */
function recoverInterrupted(context: Context, id: string): Promise<PaymentAttempt> {
  return context.transaction(async (tx) => {
    const attempt = await lockAttempt(tx, id);
    if (attempt.status !== 'SENDING') return attempt;
    const message = 'The server stopped before it had the answer.';
    // Nobody was given the link, so nobody can pay it.
    return attempt.kind === 'LINK'
      ? markCancelled(tx, id, message)
      : moveAttempt(tx, attempt, 'UNKNOWN', { message });
  });
}

function requeue(context: Context, id: string): Promise<unknown> {
  return context.transaction(async (tx) => {
    const attempt = await lockAttempt(tx, id);
    if (attempt.status !== 'UNKNOWN') return;
    await moveAttempt(tx, attempt, 'QUEUED', { checkAt: null, message: 'The provider did not get it.' });
  });
}

async function checkAttempt({ adapter, connection }: Round, found: PaymentAttempt): Promise<void> {
  const { context } = connection;
  const { id } = found;
  await context.db.paymentAttempt.update({
    where: { id },
    data: { checkAt: nextAttemptCheck(context.clock, found) },
  });

  if (found.status === 'SENDING' && !hasSettled(context, found.sentAt)) return;
  const attempt = found.status === 'SENDING' ? await recoverInterrupted(context, id) : found;
  if (attempt.kind === 'LINK' && !attempt.url) return;

  const finding = await adapter.checkAttempt(connection, attempt);
  if (finding === 'absent' && hasSettled(context, attempt.sentAt)) await requeue(context, id);
  if (finding === 'absent' || finding === null) return;

  const { status, kind, sentAt } = await context.transaction((tx) => applyAttemptReport(tx, id, finding));
  if (
    kind === 'LINK' &&
    status === 'PENDING' &&
    adapter.cancelAttempt &&
    hasSettled(context, sentAt, LINK_PATIENCE)
  )
    await withdraw(connection, attempt, 'The link was not used.').catch((error: unknown) => {
      if (!(error instanceof ProviderError && error.outcome === 'refused')) throw error;
    });
}

export async function checkAttempts(round: Round, checksAll: boolean): Promise<void> {
  const { db } = round.connection.context;
  const batch = await db.paymentAttempt.findMany(
    dueForCheck(round, checksAll && { status: { in: UNDER_WAY } }),
  );
  await round.each(batch, (attempt) => checkAttempt(round, attempt));
}
