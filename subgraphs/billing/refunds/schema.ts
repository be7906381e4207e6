import { z } from 'zod';
import type { RefundStatus } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { blankable, id, idempotencyKey, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { positiveAmount } from '../money/inputs.ts';
import { toAmount } from '../money/money.ts';
import { shownTo } from '../payment-plans/payment-plan.ts';
import { payments } from '../payments/entities.ts';
import { providerAccounts } from '../providers/account.ts';
import { iban } from '../settings/bank-details.ts';
import { createRefund, settleRefund } from './create-refund.ts';
import { refundedOf, refunds } from './refund.ts';

const status = enumeration<RefundStatus>('RefundStatus', 'How far a refund is.', {
  QUEUED: 'It waits to be sent to the provider.',
  SENDING: 'It is on its way to the provider.',
  UNKNOWN: "The provider's answer was lost. It is not sent again unless the provider says that it has none.",
  PENDING: 'The provider has it, or staff have yet to pay it.',
  PAID: 'The money has left.',
  FAILED: 'No money left. Its amount is back on the payment.',
});

const RefundType = declareEntity(builder, refunds, {
  description: 'Money that is paid back of one payment.',
  fields: (t) => ({
    status: t.expose('status', { type: enumType(builder, status) }),
    amount: t.field({ type: 'Decimal', resolve: ({ amount, currency }) => toAmount(amount, currency) }),
    currency: t.exposeString('currency'),
    reason: t.exposeString('reason', { nullable: true }),
    iban: t.string({
      description: 'Masked for a caller who may not write billing.',
      nullable: true,
      resolve: (refund, _, context) => shownTo(context, 'iban', refund.iban),
    }),
    externalId: t.exposeString('externalId', {
      nullable: true,
      description: 'What the provider knows it by.',
    }),
    message: t.exposeString('message', { nullable: true, description: 'What went wrong.' }),
    payment: t.field({
      type: typeOf(builder, payments),
      resolve: (refund, _, context) => payments.require(context, refund.paymentId),
    }),
    providerAccount: t.field({
      description: 'Null where staff pay it themselves.',
      type: typeOf(builder, providerAccounts),
      nullable: true,
      resolve: (refund, _, context) => providerAccounts.load(context, refund.providerAccountId),
    }),
  }),
});

declareReads(builder, refunds, {
  filter: { paymentId: id, billingAccountId: id, providerAccountId: id, status },
  alsoSearch: (word) => [{ billingAccount: word }],
}).addTo(typeOf(builder, payments), 'refunds', {
  description: 'What was paid back of it.',
  where: (payment) => ({ paymentId: payment.id }),
});

builder.objectField(typeOf(builder, payments), 'refundedAmount', (t) =>
  t.field({
    description: 'What is paid back of it, or on its way back.',
    type: 'Decimal',
    resolve: async (payment, _, context) => toAmount(await refundedOf(context, payment.id), payment.currency),
  }),
);

mutation(builder, 'createRefund', {
  description:
    'Pays back some or all of a payment, and never more. An invoice that the money had paid reopens, unless a credit note covers it.',
  permission: 'billing:write',
  type: RefundType,
  args: {
    input: input('CreateRefundInput', 'What to pay back, and how.', {
      paymentId: id,
      amount: positiveAmount.optional().describe('All that is left of it by default.'),
      reason: blankable(line(140)),
      providerAccountId: id
        .optional()
        .describe('By default the one that collected it, if that can refund. Otherwise staff pay it.'),
      isManual: z.boolean().optional().describe('Staff pay it themselves, and then call `confirmRefund`.'),
      iban: blankable(iban).describe('Where to pay it, if not back the way that it came.'),
      idempotencyKey,
    }),
  },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'createRefund', entity: refunds, input }, () => createRefund(tx, input)),
});

mutation(builder, 'confirmRefund', {
  description: 'Records that the money of a refund has left.',
  permission: 'billing:write',
  type: RefundType,
  args: { id },
  resolve: (tx, args) => settleRefund(tx, args.id, 'PAID'),
});

mutation(builder, 'failRefund', {
  description:
    'Records that a refund was not paid and will not be. It stops nothing that a provider has already.',
  permission: 'billing:write',
  type: RefundType,
  args: { id },
  resolve: (tx, args) => settleRefund(tx, args.id, 'FAILED'),
});
