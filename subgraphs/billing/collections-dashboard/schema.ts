import { z } from 'zod';
import { addDays } from '../../../platform/dates.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { pagingArguments } from '../../../platform/graphql/lists.ts';
import { mutation, query, streamedOperation } from '../../../platform/graphql/operations.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { checkOrder, day } from '../../../platform/input/periods.ts';
import type { Period } from '../../../platform/periods.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { builder } from '../builder.ts';
import { paymentAttempts } from '../collections/attempt.ts';
import { invoices } from '../invoices/invoice.ts';
import { toAmount } from '../money/money.ts';
import { payments } from '../payments/entities.ts';
import { refunds } from '../refunds/refund.ts';
import { ATTENTION_KINDS, aboutKind, type AttentionKind } from './attention-kinds.ts';
import {
  dismissAttentionItem,
  listAttention,
  wordsFor,
  type AttentionItem,
  type AttentionPage,
} from './attention.ts';
import { collectionFiguresOf, type CollectionFigures, type Tally } from './figures.ts';
import { paymentChanges, type PaymentChange } from './payment-changes.ts';

const permission = 'billing:read';

const TallyType = builder.objectRef<Tally>('CollectionTally').implement({
  description: 'A number of payment attempts, and their total.',
  permission,
  fields: (t) => ({ count: t.exposeInt('count'), amount: t.expose('amount', { type: 'Decimal' }) }),
});

const Figures = builder.objectRef<CollectionFigures>('CollectionFigures').implement({
  description: 'The payment attempts in one currency. Each counts once, on the day of its last outcome.',
  permission,
  fields: (t) => ({
    currency: t.exposeString('currency'),
    underWay: t.expose('underWay', { type: TallyType, description: 'Now, whatever the period.' }),
    collected: t.expose('collected', { type: TallyType, description: 'Paid, and not returned since.' }),
    failed: t.expose('failed', { type: TallyType, description: 'Refused before any money came.' }),
    returned: t.expose('returned', { type: TallyType, description: 'Paid, and then taken back.' }),
  }),
});

query(builder, 'collectionsDashboard', {
  description:
    'What was collected through the bank and the providers in a period. Test accounts are left out.',
  permission,
  type: builder.objectRef<Period>('CollectionsDashboard').implement({
    description: 'Collections over a period.',
    permission,
    fields: (t) => ({
      from: t.expose('from', { type: 'Date' }),
      to: t.expose('to', { type: 'Date' }),
      currencies: t.field({
        type: [Figures],
        description: "The organisation's own first. Nothing is converted.",
        resolve: (period, _, context) => collectionFiguresOf(context, period),
      }),
    }),
  }),
  args: {
    from: day.optional().describe('The first day.'),
    days: z
      .int()
      .min(1)
      .max(3660)
      .optional()
      .describe('The length of the period, if `from` is not given. 30 by default.'),
    to: day.optional().describe('The last day. Today by default.'),
  },
  async resolve(context, args) {
    const to = args.to ?? (await today(context));
    const period = { from: args.from ?? addDays(to, 1 - (args.days ?? 30)), to };
    checkOrder(period);
    return period;
  },
});

const kind = enumeration(
  'AttentionKind',
  'Why something in collections needs a person.',
  Object.fromEntries(Object.entries(ATTENTION_KINDS).map(([name, { words }]) => [name, words])) as Record<
    AttentionKind,
    string
  >,
);

const Item = builder.objectRef<AttentionItem>('AttentionItem').implement({
  description: 'Something in collections that needs a person.',
  permission,
  fields: (t) => ({
    kind: t.expose('kind', { type: enumType(builder, kind) }),
    summary: t.string({ description: 'What is the matter, in plain words.', resolve: wordsFor }),
    recordType: t.string({
      description: 'The type of the record, like `PaymentAttempt`.',
      resolve: (item) => aboutKind(item.kind).recordType,
    }),
    recordId: t.exposeID('recordId', { description: 'The id of the record of that type.' }),
    waitingSince: t.expose('since', {
      type: 'DateTime',
      description: 'When the record was made, fell due or went wrong.',
    }),
    isDismissible: t.boolean({
      description: 'Whether `dismissAttentionItem` takes it.',
      resolve: (item) => aboutKind(item.kind).isDismissible ?? false,
    }),
    amount: t.field({
      type: 'Decimal',
      nullable: true,
      description: 'The money at stake.',
      resolve: ({ amount, currency }) => (amount && currency ? toAmount(amount, currency) : null),
    }),
    currency: t.exposeString('currency', { nullable: true }),
    invoice: t.field({
      type: typeOf(builder, invoices),
      nullable: true,
      resolve: (item, _, context) => invoices.load(context, item.invoiceId),
    }),
    billingAccount: t.field({
      type: typeOf(builder, billingAccounts),
      nullable: true,
      resolve: (item, _, context) => billingAccounts.load(context, item.billingAccountId),
    }),
  }),
});

query(builder, 'attentionItems', {
  description:
    'A page of what needs a person in collections: the most urgent kind first, and then the oldest.',
  permission,
  type: builder.objectRef<AttentionPage>('AttentionItemPage').implement({
    description: 'A page of what needs attention.',
    permission,
    fields: (t) => ({
      nodes: t.expose('nodes', { type: [Item] }),
      totalCount: t.exposeInt('totalCount', { description: 'How many there are, on all pages.' }),
    }),
  }),
  args: { kind: kind.optional(), first: pagingArguments.first, offset: pagingArguments.offset },
  resolve: listAttention,
});

mutation(builder, 'dismissAttentionItem', {
  description:
    "Takes an item that `isDismissible` out of the queue until its cause changes, and returns its record's id.",
  permission: 'billing:write',
  type: 'ID',
  args: { kind, recordId: id },
  resolve: (tx, args) => dismissAttentionItem(tx, args.kind, args.recordId),
});

streamedOperation(builder, 'paymentChanged', {
  description: 'Each change to a payment attempt, a payment or a refund.',
  permission,
  type: builder.objectRef<PaymentChange>('PaymentChange').implement({
    description: 'A committed change. One of its three records is set, as it is now.',
    permission,
    fields: (t) => ({
      action: t.exposeString('action', { description: 'Like `created`, `paid`, `returned` or `reversed`.' }),
      paymentAttempt: t.field({
        type: typeOf(builder, paymentAttempts),
        nullable: true,
        resolve: (change, _, context) => paymentAttempts.load(context, change.attemptId),
      }),
      payment: t.field({
        type: typeOf(builder, payments),
        nullable: true,
        resolve: (change, _, context) => payments.load(context, change.paymentId),
      }),
      refund: t.field({
        type: typeOf(builder, refunds),
        nullable: true,
        resolve: (change, _, context) => refunds.load(context, change.refundId),
      }),
    }),
  }),
  args: {
    invoiceId: id
      .optional()
      .describe('Only its attempts, the payments that were set against it, and their refunds.'),
    billingAccountId: id.optional(),
  },
  stream: (context, scope) => Promise.resolve(paymentChanges(context, scope)),
});
