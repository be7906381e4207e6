import { z } from 'zod';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { date, id } from '../../../platform/input/fields.ts';
import { today } from '../../../platform/today.ts';
import { builder } from '../builder.ts';
import { invoices } from '../invoices/invoice.ts';
import { positiveAmount } from '../money/inputs.ts';
import { toAmount } from '../money/money.ts';
import { instalments, instalmentsOfInvoice, openAmountOfPart } from './instalment.ts';
import { nextDueOnOf } from './owed.ts';
import { removeInstalmentPlan, setInstalmentPlan } from './set-plan.ts';

const MAX_PARTS = 60;

const Invoice = typeOf(builder, invoices);

const status = enumeration('InstalmentStatus', 'Whether a part of an invoice is paid.', {
  OPEN: 'Some of it is unpaid, and it is not yet past its day.',
  OVERDUE: 'Some of it is unpaid after its day.',
  PAID: 'It is paid or credited in full.',
});

const InstalmentType = declareEntity(builder, instalments, {
  description: 'A part of an invoice that falls due on its own day. Money pays the earliest part first.',
  fields: (t) => ({
    dueOn: t.expose('dueOn', { type: 'Date' }),
    amount: t.field({
      type: 'Decimal',
      resolve: async ({ amount, invoiceId }, _, context) =>
        toAmount(amount, (await invoices.require(context, invoiceId)).currency),
    }),
    openAmount: t.field({
      type: 'Decimal',
      description: 'What is still to be paid of it.',
      async resolve(part, _, context) {
        const { currency } = await invoices.require(context, part.invoiceId);
        return toAmount(await openAmountOfPart(context, part), currency);
      },
    }),
    status: t.field({
      type: enumType(builder, status),
      async resolve(part, _, context) {
        if ((await openAmountOfPart(context, part)).isZero()) return 'PAID';
        return part.dueOn < (await today(context)) ? 'OVERDUE' : 'OPEN';
      },
    }),
  }),
});

builder.objectFields(Invoice, (t) => ({
  instalments: t.field({
    type: [InstalmentType],
    description: 'The parts of its instalment plan, earliest first. Empty if it has none.',
    resolve: (invoice, _, context) => instalmentsOfInvoice(context, invoice.id),
  }),
  nextDueOn: t.field({
    type: 'Date',
    nullable: true,
    description:
      'When its earliest unpaid instalment is due, or without a plan, `dueOn`. Null if nothing is unpaid.',
    resolve: (invoice, _, context) => nextDueOnOf(context, invoice.id),
  }),
}));

mutation(builder, 'setInstalmentPlan', {
  description: 'Spreads what is open of an invoice over several days, in place of any plan that it had.',
  permission: 'billing:write',
  type: Invoice,
  args: {
    input: input('SetInstalmentPlanInput', 'Either `count` equal parts, or the `parts` themselves.', {
      invoiceId: id,
      count: z.int().min(1).max(MAX_PARTS).optional(),
      interval: enumeration('InstalmentInterval', 'The unit of time between two instalments.', {
        WEEK: undefined,
        MONTH: 'On the same day of the month, or on the last day of a shorter one.',
      })
        .optional()
        .describe('A month by default.'),
      every: z
        .int()
        .min(1)
        .max(12)
        .optional()
        .describe('How many intervals lie between two parts. 1 by default.'),
      firstDueOn: date.optional().describe("By default the invoice's due date, or today if that has passed."),
      parts: z
        .array(
          input('InstalmentInput', 'One part of an instalment plan.', {
            dueOn: date,
            amount: positiveAmount,
          }),
        )
        .min(1)
        .max(MAX_PARTS)
        .optional()
        .describe('Earliest first. They must add up to what is open.'),
    }),
  },
  resolve: (tx, args) => setInstalmentPlan(tx, args.input),
});

mutation(builder, 'removeInstalmentPlan', {
  description: "Ends an invoice's instalment plan, so that all that is open is due on its own due date.",
  permission: 'billing:write',
  type: Invoice,
  args: { invoiceId: id },
  resolve: (tx, args) => removeInstalmentPlan(tx, args.invoiceId),
});
