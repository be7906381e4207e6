import { z } from 'zod';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation, stagedMutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { blankable, email, id, idempotencyKey, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { paymentAttempts } from '../collections/attempt.ts';
import { mandates } from '../mandates/mandate.ts';
import { positiveAmount } from '../money/inputs.ts';
import { mandateKind } from './account-schema.ts';
import { createPaymentLink, requestMandate } from './checkout.ts';
import { pageUrl } from './http.ts';
import { collectInvoice } from './queue-debits.ts';

const returnUrl = blankable(
  line(2000).refine((value) => pageUrl.safeParse(value).success, 'Give an http or https address.'),
).describe('Where the customer is sent afterwards. Arriving there proves nothing.');
const payerEmail = blankable(email).describe("The payment plan's, or else a contact's, by default.");

const schedule = input(
  'MandateScheduleInput',
  'Payments that the provider makes by itself. Ledgerdesk then debits nothing on the account.',
  {
    frequency: enumeration('MandateFrequency', 'How often a provider charges a mandate.', {
      DAY: undefined,
      WEEK: undefined,
      MONTH: undefined,
      YEAR: undefined,
    }),
    amount: positiveAmount,
    day: z
      .int()
      .min(1)
      .max(365)
      .optional()
      .describe('Of the week, where Sunday is 1, of the month or of the year.'),
    delay: z.int().min(0).max(365).optional().describe('How many periods to wait first.'),
    count: z
      .int()
      .min(1)
      .max(10_000)
      .optional()
      .describe('Ends the mandate after this many. Endless by default.'),
  },
).superRefine(({ frequency, day }, context) => {
  const last = { DAY: 0, WEEK: 7, MONTH: 31, YEAR: 365 }[frequency];
  if (last ? !day || day > last : day)
    context.addIssue({
      code: 'custom',
      path: ['day'],
      message: last ? `Give a day from 1 to ${last}.` : 'A daily schedule has no day.',
    });
});

stagedMutation(builder, 'requestMandate', {
  description: 'Asks a provider for a page where the customer signs a mandate. Send them to its `signUrl`.',
  permission: 'billing:write',
  type: typeOf(builder, mandates),
  args: {
    input: input('RequestMandateInput', 'Who signs what, and where.', {
      billingAccountId: id,
      providerAccountId: id,
      kind: mandateKind.optional().describe("The account's first offer by default."),
      invoiceId: id.optional().describe('An invoice that the customer pays while signing.'),
      firstAmount: positiveAmount
        .optional()
        .describe('A payment on account while signing. A card needs this or an invoice.'),
      schedule: schedule.optional(),
      email: payerEmail,
      returnUrl,
    }),
  },
  resolve: (context, args) => requestMandate(context, args.input),
});

stagedMutation(builder, 'createPaymentLink', {
  description:
    "Asks a provider for a page where the customer pays an invoice: the result's `url`. No debit is made while it is open. Asking again gives the same one.",
  permission: 'billing:write',
  type: typeOf(builder, paymentAttempts),
  args: {
    input: input('CreatePaymentLinkInput', 'An invoice, and the provider to pay it through.', {
      invoiceId: id,
      providerAccountId: id,
      email: payerEmail,
      returnUrl,
    }),
  },
  resolve: (context, args) => createPaymentLink(context, args.input),
});

mutation(builder, 'collectInvoice', {
  description:
    'Queues a debit of one invoice through a provider, for as soon as the notice allows. It is refused while another attempt is under way.',
  permission: 'billing:write',
  type: typeOf(builder, paymentAttempts),
  args: {
    input: input('CollectInvoiceInput', 'An invoice to debit.', {
      invoiceId: id,
      mandateId: id.optional().describe("By default the account's newest active one that is no test."),
      idempotencyKey,
    }),
  },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'collectInvoice', entity: paymentAttempts, input }, () =>
      collectInvoice(tx, input.invoiceId, input.mandateId),
    ),
});
