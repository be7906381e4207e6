import { z } from 'zod';
import type { Invoice, Mandate, PaymentAttempt } from '../../../../platform/database/generated/client.ts';
import { sepaText } from '../../collections/sepa-text.ts';
import type { AttemptReport } from '../adapter.ts';
import { foreignId } from '../http.ts';
import { ProviderError, beforeSending } from '../provider-error.ts';
import { anything, call, follow, parisDay } from './api.ts';
import { hrefOf, resource } from './links.ts';
import type { SlimPay } from './settings.ts';

const LABEL_LENGTH = 140;

export const payment = resource.extend({
  id: foreignId,
  reference: z.string().nullish(),
  amount: z.union([z.string(), z.number().transform(String)]).pipe(z.string().regex(/^\d+(\.\d+)?$/)),
  executionStatus: z.string(),
  executionDate: parisDay,
  replayCount: z.int().nullish(),
});

export type SlimPayment = z.output<typeof payment>;

const payments = z.object({ _embedded: z.object({ payments: z.array(payment).optional() }).optional() });

/** What the orders and the debits say of a payment. The reference is how it is found again. */
export function payinOf({ amount, currency, endToEndId }: PaymentAttempt, invoice: Invoice | null) {
  return {
    amount: amount.toFixed(2),
    currency,
    reference: endToEndId,
    label: sepaText(invoice?.number ?? '', LABEL_LENGTH) || endToEndId,
  };
}

export const readPayment = (connection: SlimPay, id: string): Promise<SlimPayment> =>
  call(connection, 'search-payment-by-id', payment, { variables: { id } });

export async function searchPayment(
  connection: SlimPay,
  reference: string,
): Promise<SlimPayment | undefined> {
  const { creditorReference } = connection.config;
  const found = await call(connection, 'search-payments', payments, {
    variables: { creditorReference, reference },
  });
  return found._embedded?.payments?.find((each) => each.reference === reference);
}

export const findPayment = (
  connection: SlimPay,
  attempt: PaymentAttempt,
): Promise<SlimPayment | undefined> =>
  attempt.externalId
    ? readPayment(connection, attempt.externalId)
    : searchPayment(connection, attempt.endToEndId);

/** The ids of the payment issues that have been applied to an attempt. */
export const issuesOf = ({ data }: PaymentAttempt): string[] =>
  (data as { issues?: string }).issues?.split(' ') ?? [];

export const isRejected = ({ executionStatus }: SlimPayment): boolean =>
  ['rejected', 'contested'].includes(executionStatus);

/**
 * A debit that came back may still read `processed`, and so does one that SlimPay has since collected again.
 * Each try fails at most once, so the latest has failed only if there are more issues than replays.
 */
function statusOf(found: SlimPayment, attempt: PaymentAttempt, issueCount: number): AttemptReport['status'] {
  const { executionStatus } = found;
  const replays = found.replayCount ?? 0;

  if (executionStatus === 'toreplay') return 'RETRYING';
  if (executionStatus === 'notprocessed' || isRejected(found) || issueCount > replays) return 'FAILED';
  // A return is undone only by way of a retry.
  if (executionStatus === 'processed') return attempt.status === 'RETURNED' ? 'RETRYING' : 'PAID';
  return replays > 0 ? 'RETRYING' : 'PENDING';
}

export function reportOf(
  found: SlimPayment,
  attempt: PaymentAttempt,
  issueCount = issuesOf(attempt).length,
): AttemptReport {
  const { id: externalId, amount, executionStatus, executionDate: paidOn } = found;
  const status = statusOf(found, attempt, issueCount);
  if (!attempt.amount.eq(amount) && status !== 'FAILED')
    return { externalId, message: `SlimPay has this payment for ${amount}. Look it up there.` };

  const message = `SlimPay ${executionStatus === 'notprocessed' ? 'did not process it' : 'says that it was rejected'}.`;
  return {
    externalId,
    status,
    paidOn,
    reasonCode: attempt.reasonCode,
    ...(status === 'FAILED' && { message }),
  };
}

export async function sendDebit(
  connection: SlimPay,
  attempt: PaymentAttempt,
  invoice: Invoice,
  mandate: Mandate | null,
): Promise<AttemptReport> {
  if (!mandate) throw new ProviderError('refused', 'SlimPay debits only a mandate.');

  // SlimPay may take the same reference twice.
  const earlier =
    attempt.sendCount > 1 && (await beforeSending(searchPayment(connection, attempt.endToEndId)));
  if (earlier) return reportOf(earlier, attempt);

  const created = await call(connection, 'create-payins', payment, {
    post: {
      ...payinOf(attempt, invoice),
      creditor: { reference: connection.config.creditorReference },
      mandate: { reference: mandate.reference },
      scheme: `SEPA.DIRECT_DEBIT.${mandate.kind === 'SEPA_B2B' ? 'B2B' : 'CORE'}`,
    },
  });
  return reportOf(created, attempt);
}

export async function cancelDebit(connection: SlimPay, attempt: PaymentAttempt): Promise<void> {
  const found = await findPayment(connection, attempt);
  if (!found) throw new ProviderError('refused', 'SlimPay does not show this debit.');
  if (found.executionStatus === 'notprocessed') return;
  if (!hrefOf(found, 'cancel-payment'))
    throw new ProviderError('refused', 'This debit has gone to the bank, so SlimPay cannot cancel it.');

  await follow(connection, found, 'cancel-payment', anything, { post: null });
  if ((await readPayment(connection, found.id)).executionStatus !== 'notprocessed')
    throw new ProviderError('unknown', 'SlimPay does not show this debit as cancelled.');
}
