import { z } from 'zod';
import { can } from '../../../platform/access/caller.ts';
import type {
  PaymentAttemptKind,
  PaymentAttemptStatus,
} from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, stagedMutation } from '../../../platform/graphql/operations.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { blankable, date, id, line } from '../../../platform/input/fields.ts';
import { billingAccountField } from '../accounts/owner-fields.ts';
import { builder } from '../builder.ts';
import { invoices } from '../invoices/invoice.ts';
import { mandates } from '../mandates/mandate.ts';
import { toAmount } from '../money/money.ts';
import { payments } from '../payments/entities.ts';
import { paymentProvider } from '../providers/account-schema.ts';
import { providerFields } from '../providers/provider-fields.ts';
import { cancelPaymentAttempt } from '../providers/withdraw.ts';
import { collectionRuns, isUnderWay, paymentAttempts } from './attempt.ts';
import { allowRetry, failByHand, markPaid, settledByStaff } from './outcomes.ts';
import { reasonOf } from './reasons.ts';

const status = enumeration<PaymentAttemptStatus>(
  'PaymentAttemptStatus',
  'What became of an attempt to collect. Until it has an outcome, its invoice gets no other.',
  {
    QUEUED: 'It waits for its day, and has not been sent.',
    SENDING: 'It is on its way to the provider.',
    UNKNOWN: "The provider's answer was lost. It is settled by asking the provider, or by staff.",
    PENDING: 'The bank or the provider has it, and its outcome is to come.',
    RETRYING: 'It failed or came back, and the provider tries again by itself.',
    PAID: undefined,
    FAILED: 'No money came.',
    RETURNED: 'The money came, and was taken back.',
    CANCELLED: 'It was never sent, or was withdrawn.',
  },
);

const kind = enumeration<PaymentAttemptKind>('PaymentAttemptKind', 'Who set a payment in motion.', {
  DEBIT: 'You did, under a mandate.',
  LINK: "The customer does, on a provider's page.",
  SCHEDULED: 'A provider did, on its own schedule.',
  HANDED_OVER: 'A provider has the invoice, and collects it in its own way.',
});

const Attempt = declareEntity(builder, paymentAttempts, {
  description: 'One try at collecting an invoice, such as a direct debit.',
  fields: (t) => ({
    ...providerFields(t),
    kind: t.expose('kind', { type: enumType(builder, kind) }),
    url: t.string({
      description: 'Where the customer pays, while they can. Null for a caller who may not write billing.',
      nullable: true,
      resolve: (attempt, _, { caller }) =>
        isUnderWay(attempt) && can(caller, 'billing:write') ? attempt.url : null,
    }),
    billingAccount: billingAccountField(t),
    status: t.expose('status', { type: enumType(builder, status) }),
    amount: t.field({ type: 'Decimal', resolve: ({ amount, currency }) => toAmount(amount, currency) }),
    currency: t.exposeString('currency'),
    collectOn: t.expose('collectOn', { type: 'Date' }),
    endToEndId: t.exposeString('endToEndId', { description: 'What banks know it by.' }),
    reasonCode: t.exposeString('reasonCode', { nullable: true, description: 'From ISO 20022, like `AM04`.' }),
    reason: t.string({
      description: 'Why it failed, came back or is held up, in words.',
      nullable: true,
      resolve: (attempt) =>
        ['FAILED', 'RETURNED', 'RETRYING'].includes(attempt.status)
          ? reasonOf(attempt.reasonCode, attempt.message).words
          : attempt.message,
    }),
    canRetry: t.exposeBoolean('mayRetry', {
      description: 'Whether a later run may debit its invoice again, given an active mandate.',
    }),
    notifiedAt: t.expose('notifiedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When the customer was mailed its notice.',
    }),
    invoice: t.field({
      description: 'Null for money that a provider collects on the account as a whole.',
      type: typeOf(builder, invoices),
      nullable: true,
      resolve: (attempt, _, context) => invoices.load(context, attempt.invoiceId),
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
  filter: {
    invoiceId: id,
    billingAccountId: id,
    mandateId: id,
    collectionRunId: id,
    providerAccountId: id,
    provider: paymentProvider,
    isTest: z.boolean(),
    kind,
    status,
  },
  sort: { COLLECT_ON: 'collectOn', AMOUNT: 'amount' },
  alsoSearch: (word) => [{ invoice: word }, { billingAccount: word }],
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
  description: 'Records that the money has come, where no statement or provider says so.',
  permission: 'billing:write',
  type: Attempt,
  args: { id, receivedOn: date.optional().describe('Today by default.') },
  resolve: async (tx, args) => markPaid(tx, await settledByStaff(tx, args.id), args.receivedOn),
});

mutation(builder, 'failPaymentAttempt', {
  description:
    'Records that no money came, or that it was taken back. Its payment, if it has one, is reversed.',
  permission: 'billing:write',
  type: Attempt,
  args: { id, reasonCode: blankable(line(35).toUpperCase()).describe("The bank's, like `AM04`.") },
  resolve: (tx, args) => failByHand(tx, args.id, args.reasonCode ?? null),
});

mutation(builder, 'retryPaymentAttempt', {
  description: "Lets this attempt's invoice be debited again.",
  permission: 'billing:write',
  type: Attempt,
  args: { id },
  resolve: (tx, args) => allowRetry(tx, args.id),
});

stagedMutation(builder, 'cancelPaymentAttempt', {
  description:
    'Stops an attempt that is queued, or that its provider can still withdraw. After a debit, its invoice waits for `retryPaymentAttempt`.',
  permission: 'billing:write',
  type: Attempt,
  args: { id },
  resolve: (context, args) => cancelPaymentAttempt(context, args.id),
});
