import { z } from 'zod';
import { declareEntity, foreignType, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads, isSet } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { blankable, date, id, idempotencyKey, line, text } from '../../../platform/input/fields.ts';
import { billingAccountField, customerField } from '../accounts/owner-fields.ts';
import { builder } from '../builder.ts';
import { positiveAmount } from '../money/inputs.ts';
import { toAmount } from '../money/money.ts';
import { paymentMethods } from '../payment-methods/payment-method.ts';
import { share } from './allocation-schema.ts';
import { payments } from './entities.ts';
import { recordPayment, reversePayment } from './record-payment.ts';

const Customer = foreignType(builder, 'Customer');

const PaymentType = declareEntity(builder, payments, {
  description: 'Money that a customer paid. A wrong one is reversed, and never deleted.',
  fields: (t) => ({
    amount: t.field({ type: 'Decimal', resolve: ({ amount, currency }) => toAmount(amount, currency) }),
    unallocatedAmount: t.field({
      description:
        'What is neither set against an invoice nor refunded. Negative if it came back after a refund.',
      type: 'Decimal',
      resolve: ({ unallocatedAmount, currency }) => toAmount(unallocatedAmount, currency),
    }),
    currency: t.exposeString('currency'),
    receivedOn: t.expose('receivedOn', { type: 'Date' }),
    reference: t.exposeString('reference', {
      nullable: true,
      description: 'Such as the text on the bank statement.',
    }),
    note: t.exposeString('note', { nullable: true }),
    reversedOn: t.expose('reversedOn', { type: 'Date', nullable: true }),
    reversalReason: t.exposeString('reversalReason', { nullable: true }),
    paymentMethod: t.field({
      type: typeOf(builder, paymentMethods),
      nullable: true,
      resolve: (payment, _, context) => paymentMethods.load(context, payment.paymentMethodId),
    }),
    billingAccount: billingAccountField(t),
    customer: customerField(t),
  }),
});

declareReads(builder, payments, {
  filter: {
    customerId: id,
    billingAccountId: id,
    invoiceId: id.describe('Those that were allocated to this invoice.'),
    isReversed: z.boolean(),
    isUnallocated: z.boolean().describe('Whether some of it is not set against an invoice.'),
    receivedFrom: date.describe('On or after this date.'),
    receivedUntil: date.describe('On or before this date.'),
  },
  where: ({ invoiceId, isReversed, isUnallocated, receivedFrom, receivedUntil, ...links }) => ({
    ...links,
    reversedOn: isSet(isReversed),
    receivedOn: { gte: receivedFrom, lte: receivedUntil },
    ...(invoiceId && { allocations: { some: { invoiceId } } }),
    ...(isUnallocated !== undefined && { unallocatedAmount: isUnallocated ? { gt: 0 } : { lte: 0 } }),
  }),
  alsoSearch: (word) => [{ customer: word }],
  sort: { RECEIVED_ON: 'receivedOn', AMOUNT: 'amount' },
}).addTo(Customer, 'payments', {
  description: 'What this customer paid.',
  nullable: true,
  where: (customer) => ({ customerId: customer.id }),
});

const details = {
  paymentMethodId: blankable(id),
  reference: blankable(line(200)),
  note: blankable(text(2000)),
};

mutation(builder, 'createPayment', {
  description:
    'Records money that came in. What is left after its allocations stays on the account as credit.',
  permission: 'billing:write',
  type: PaymentType,
  args: {
    input: input(
      'CreatePaymentInput',
      'A payment. With only an account, it pays the invoices that are due first.',
      {
        billingAccountId: id.optional().describe("The invoice's account by default."),
        invoiceId: id.optional().describe('Pays this invoice alone.'),
        amount: positiveAmount.describe("In the account's currency."),
        receivedOn: date.optional().describe('Today by default.'),
        ...details,
        allocations: z
          .array(input('PaymentShareInput', 'The part of a payment that goes to one invoice.', share))
          .max(100)
          .optional()
          .describe('Exactly what it pays. An empty list allocates nothing.'),
        idempotencyKey,
      },
    ),
  },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'createPayment', entity: payments, input }, () => recordPayment(tx, input)),
});

mutation(builder, 'updatePayment', {
  description:
    "Changes a payment's method or texts. To correct its amount or date, reverse it and record it again.",
  permission: 'billing:write',
  type: PaymentType,
  args: { id, input: updateInput('UpdatePaymentInput', details) },
  async resolve(tx, args) {
    const payment = await payments.lock(tx, args.id);
    await paymentMethods.requireIfGiven(tx, args.input.paymentMethodId, 'paymentMethodId');
    return payments.update(tx, payment, args.input);
  },
});

mutation(builder, 'reversePayment', {
  description: 'Undoes a payment, and reopens the invoices that it paid. Repeating it changes nothing.',
  permission: 'billing:write',
  type: PaymentType,
  args: { id, reason: blankable(line(500)) },
  resolve: (tx, args) => reversePayment(tx, args.id, args.reason),
});
