import type { PaymentAttemptStatus } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { blankable, date, id, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { invoices } from '../invoices/invoice.ts';
import { mandates } from '../mandates/mandate.ts';
import { paymentProvider } from '../mandates/schema.ts';
import { toAmount } from '../money/money.ts';
import { payments } from '../payments/entities.ts';
import { collectionRuns, paymentAttempts } from './attempt.ts';
import { allowRetry, markFailed, markPaid } from './outcomes.ts';
import { reasonOf } from './reasons.ts';

const status = enumeration<PaymentAttemptStatus>(
  'PaymentAttemptStatus',
  'What became of an attempt to collect.',
  {
    PENDING: 'Its outcome is not known. It blocks another attempt on its invoice.',
    PAID: undefined,
    FAILED: 'No money came.',
    RETURNED: 'The money came, and was taken back.',
    CANCELLED: 'It was never sent.',
  },
);

const Attempt = declareEntity(builder, paymentAttempts, {
  description: 'One try at collecting an invoice, such as a direct debit.',
  fields: (t) => ({
    provider: t.expose('provider', { type: enumType(builder, paymentProvider) }),
    status: t.expose('status', { type: enumType(builder, status) }),
    amount: t.field({ type: 'Decimal', resolve: ({ amount, currency }) => toAmount(amount, currency) }),
    currency: t.exposeString('currency'),
    collectOn: t.expose('collectOn', { type: 'Date' }),
    endToEndId: t.exposeString('endToEndId', { description: 'What banks know it by.' }),
    reasonCode: t.exposeString('reasonCode', { nullable: true, description: 'From ISO 20022, like `AM04`.' }),
    reason: t.string({
      description: 'Why it failed or was returned, in words.',
      nullable: true,
      resolve: (attempt) =>
        ['FAILED', 'RETURNED'].includes(attempt.status) ? reasonOf(attempt.reasonCode).words : null,
    }),
    mayRetry: t.exposeBoolean('mayRetry', {
      description: 'Whether a later run may debit its invoice again, given an active mandate.',
    }),
    notifiedAt: t.expose('notifiedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When the customer was mailed its notice.',
    }),
    invoice: t.field({
      type: typeOf(builder, invoices),
      resolve: (attempt, _, context) => invoices.require(context, attempt.invoiceId),
    }),
    mandate: t.field({
      type: typeOf(builder, mandates),
      nullable: true,
      resolve: (attempt, _, context) => mandates.load(context, attempt.mandateId),
    }),
    payment: t.field({
      type: typeOf(builder, payments),
      nullable: true,
      resolve: (attempt, _, context) => payments.load(context, attempt.paymentId),
    }),
    collectionRun: t.field({
      type: typeOf(builder, collectionRuns),
      nullable: true,
      resolve: (attempt, _, context) => collectionRuns.load(context, attempt.collectionRunId),
    }),
  }),
});

const list = declareReads(builder, paymentAttempts, {
  filter: { invoiceId: id, billingAccountId: id, mandateId: id, collectionRunId: id, status },
});
list.addTo(typeOf(builder, invoices), 'paymentAttempts', {
  description: 'The tries at collecting it.',
  where: (invoice) => ({ invoiceId: invoice.id }),
});
list.addTo(typeOf(builder, collectionRuns), 'paymentAttempts', {
  description: 'Its debits.',
  where: (run) => ({ collectionRunId: run.id }),
});

mutation(builder, 'confirmPaymentAttempt', {
  description: 'Records that the money of a debit has come, for those who import no statements.',
  permission: 'billing:write',
  type: Attempt,
  args: { id, receivedOn: date.optional().describe('Today by default.') },
  resolve: (tx, args) => markPaid(tx, args.id, args.receivedOn),
});

mutation(builder, 'failPaymentAttempt', {
  description:
    'Records that the bank refused a debit or took it back. Its payment, if it has one, is reversed.',
  permission: 'billing:write',
  type: Attempt,
  args: { id, reasonCode: blankable(line(35).toUpperCase()).describe("The bank's, like `AM04`.") },
  resolve: (tx, args) => markFailed(tx, args.id, args.reasonCode ?? null),
});

mutation(builder, 'retryPaymentAttempt', {
  description: "Lets the next collection run debit this attempt's invoice again.",
  permission: 'billing:write',
  type: Attempt,
  args: { id },
  resolve: (tx, args) => allowRetry(tx, args.id),
});
