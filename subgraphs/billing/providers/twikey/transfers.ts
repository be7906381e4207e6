import { validate as isUuid } from 'uuid';
import { z } from 'zod';
import type { Transaction } from '../../../../platform/context.ts';
import type { PaymentAttempt, Refund } from '../../../../platform/database/generated/client.ts';
import { applyRefundReport } from '../../refunds/refund.ts';
import type { RefundReport } from '../adapter.ts';
import { payerOf } from '../checkout.ts';
import { foreignId } from '../http.ts';
import { ProviderError } from '../provider-error.ts';
import { ask, call, unlessMissing, type Form } from './api.ts';
import type { Feed } from './feed.ts';
import type { Twikey } from './settings.ts';
import { bankMessage, customerFields, eurosOf, firstOf, stateName, words } from './values.ts';

const transfer = z.object({ id: foreignId, ref: words, state: stateName.nullish() });
type Transfer = z.output<typeof transfer>;

const oneTransfer = z.object({ Entries: firstOf(transfer) }).transform(({ Entries }) => Entries);

const reportOn = ({ id, state }: Transfer): RefundReport => ({
  status: state === 'PAID' ? 'PAID' : 'PENDING',
  externalId: id,
});

export const beneficiaryAnswer = z
  .object({
    name: words,
    iban: z.string(),
    bic: words,
    available: z.boolean(),
  })
  .transform(({ available, ...account }) => ({ ...account, isAvailable: available }));
export type Beneficiary = z.output<typeof beneficiaryAnswer>;

export async function addBeneficiary(
  connection: Twikey,
  billingAccountId: string,
  iban: string,
): Promise<Beneficiary> {
  const customer = customerFields(await payerOf(connection.context, billingAccountId));
  return ask(connection, beneficiaryAnswer, 'POST /transfers/beneficiaries', {
    form: { ...customer, name: customer.companyName, iban },
  });
}

/** Always names the IBAN, since Twikey would otherwise pick the customer's first. */
async function sendTransfer(connection: Twikey, refund: Refund, form: Form): Promise<Transfer> {
  const { id, billingAccountId, iban, sendCount } = refund;
  if (!iban)
    throw new ProviderError(
      'refused',
      'Twikey pays this back only by transfer. Refund it again, with an IBAN.',
    );

  await addBeneficiary(connection, billingAccountId, iban).catch((error: unknown) => {
    throw error instanceof ProviderError && error.outcome === 'unknown'
      ? new ProviderError('notSent', error.message)
      : error;
  });
  return ask(connection, oneTransfer, 'POST /transfer', {
    form: { ...form, customerNumber: billingAccountId, iban, ref: id },
    headers: { 'idempotency-key': `${id}-${sendCount}` },
  });
}

export async function sendRefund(
  connection: Twikey,
  refund: Refund,
  attempt: PaymentAttempt | null,
): Promise<RefundReport> {
  const { iban } = refund;
  // The amount is always given: without one, a link is refunded in full.
  const form = { message: bankMessage(refund.reason ?? '') || 'Refund', amount: eurosOf(refund.amount) };
  const id = attempt?.externalId;

  if (id && attempt.kind === 'LINK' && !iban) {
    await call(connection, 'POST /payment/link/refund', { form: { ...form, id } });
    return { status: 'PAID' };
  }
  if (id && (attempt.kind === 'DEBIT' || attempt.kind === 'SCHEDULED'))
    return reportOn(
      await ask(connection, oneTransfer, 'POST /transaction/refund', {
        form: { ...form, id, iban, ref: refund.id },
      }),
    );
  return reportOn(await sendTransfer(connection, refund, form));
}

/** A transfer cannot be looked up by our reference, so one whose answer was lost waits for the feed, or for staff. */
export async function checkTransfer(
  connection: Twikey,
  { externalId: id }: Refund,
): Promise<RefundReport | null> {
  const found =
    id && (await unlessMissing(ask(connection, oneTransfer, 'GET /transfer/detail', { query: { id } })));
  return found ? reportOn(found) : null;
}

function findRefund({ db }: Transaction, { account }: Twikey, { id, ref }: Transfer): Promise<Refund | null> {
  const ours = ref && isUuid(ref) ? [{ id: ref }] : [];
  return db.refund.findFirst({ where: { providerAccountId: account.id, OR: [{ externalId: id }, ...ours] } });
}

export const transferFeed: Feed<Transfer> = {
  name: 'transfers',
  path: '/transfer',
  page: z.object({ Entries: z.array(transfer) }).transform(({ Entries }) => Entries),
  find: findRefund,
  async apply(tx, connection, entry) {
    const refund = await findRefund(tx, connection, entry);
    if (refund) await applyRefundReport(tx, refund.id, reportOn(entry));
  },
};
