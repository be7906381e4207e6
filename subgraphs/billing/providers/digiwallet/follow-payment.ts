import type { PaymentAttempt, PaymentAttemptStatus } from '../../../../platform/database/generated/client.ts';
import { lockMandate, mandates } from '../../mandates/mandate.ts';
import type { Cue } from '../adapter.ts';
import { applyAttemptReport, applyMandateReport, applyScheduledCharge } from '../apply-reports.ts';
import { centsOf, checkTransaction, type DigiWallet } from './api.ts';

/**
 * The attempt that a transaction with an unfamiliar id belongs to: one of the mandate's that has no id, as its
 * answer was lost or the API gave none. Where there is a choice, it is the one that books the least.
 */
function ownerOf(nameless: PaymentAttempt[], isPaid: boolean): PaymentAttempt | undefined {
  const first = nameless.find(({ kind }) => kind === 'LINK');
  const withStatus = (...statuses: PaymentAttemptStatus[]) =>
    nameless.find(({ kind, status }) => kind === 'DEBIT' && statuses.includes(status));
  if (isPaid) return first ?? withStatus('PAID') ?? withStatus('SENDING', 'UNKNOWN') ?? withStatus('FAILED');
  // It may be a card that was declined at signing, which says nothing about a later debit.
  return first ? undefined : (withStatus('FAILED') ?? withStatus('SENDING', 'UNKNOWN') ?? withStatus('PAID'));
}

/** A payment's callback is not signed. Its URL names the mandate, and the check says whether it was paid. */
export async function followPayment(
  connection: DigiWallet,
  { trxid = '', cents }: Cue,
  mandateId: string | null,
): Promise<void> {
  const { context, account } = connection;
  const mandate = await mandates.load(context, mandateId);
  if (!mandate) return;
  const report = await checkTransaction(connection, mandate, trxid);

  await context.transaction(async (tx) => {
    await lockMandate(tx, mandate.id);
    const known = await tx.db.paymentAttempt.findFirst({
      where: { providerAccountId: account.id, externalId: trxid },
    });
    if (known) return applyAttemptReport(tx, known.id, report);

    const sent = await tx.db.paymentAttempt.findMany({
      where: { mandateId, externalId: null, sentAt: { not: null } },
      orderBy: { id: 'asc' },
    });
    const nameless = sent.filter(({ amount }) => cents === undefined || centsOf(amount) === cents);
    const owner = ownerOf(nameless, report.status === 'PAID');
    if (owner) return applyAttemptReport(tx, owner.id, report);

    const { scheduledAmount: amount } = mandate.data as { scheduledAmount?: string | null };
    const isFirstTry = nameless.some(({ kind }) => kind === 'LINK');
    if (amount && !isFirstTry)
      return applyScheduledCharge(tx, account, mandate, { ...report, externalId: trxid, amount });

    // The check gives no amount, and the callback's cannot be believed.
    if (report.status === 'PAID')
      await applyMandateReport(tx, mandate.id, {
        message: `DigiWallet has a payment, ${trxid}, that was not asked for here. Look it up there, and record it.`,
      });
  });
}
