import { z } from 'zod';
import type { DunningOutcome } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { blankable, id, line, text } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { ownCurrency } from '../directory.ts';
import { invoices } from '../invoices/invoice.ts';
import { positiveAmount } from '../money/inputs.ts';
import { toAmount } from '../money/money.ts';
import { dunningEvents, dunningSteps } from './entities.ts';
import { pauseDunning, pauseOfInvoice, resumeDunning } from './pause.ts';
import { dunningState, standingOf, type Standing } from './standing.ts';
import { addStandardSteps, dunningAction, prepareStep } from './steps.ts';

const Invoice = typeOf(builder, invoices);

const { type: Step } = declareReferenceTable(builder, dunningSteps, {
  description: 'Something that is done, once, about each invoice that is so many days overdue.',
  writePermission: 'billing:write',
  input: {
    daysAfterDue: z
      .int()
      .min(1)
      .max(730)
      .describe('Steps are taken in this order, and on one day oldest first.'),
    action: dunningAction,
    text: blankable(text(2000)).describe('Added to the mail or the ticket as it is, in any language.'),
    feeAmount: blankable(positiveAmount).describe("For `ADD_FEE`, in the organisation's currency."),
    isActive: z.boolean().optional().describe('True by default.'),
  },
  beforeSave: prepareStep,
  list: {
    sort: { DAYS_AFTER_DUE: 'daysAfterDue' },
    defaultSort: { field: 'DAYS_AFTER_DUE', direction: 'ASC' },
  },
  fields: (t) => ({
    daysAfterDue: t.exposeInt('daysAfterDue'),
    action: t.expose('action', { type: enumType(builder, dunningAction) }),
    text: t.exposeString('text', { nullable: true, description: 'Added to the mail or the ticket.' }),
    feeAmount: t.field({
      type: 'Decimal',
      nullable: true,
      description: "What `ADD_FEE` charges, in the organisation's currency.",
      resolve: async ({ feeAmount }, _, context) =>
        feeAmount && toAmount(feeAmount, await ownCurrency(context)),
    }),
    isActive: t.exposeBoolean('isActive'),
  }),
});

mutation(builder, 'addStandardDunningSteps', {
  description:
    'Adds a retry, three reminders and a ticket over six weeks, unless there are steps. Returns every step.',
  permission: 'billing:write',
  type: [Step] as [typeof Step],
  resolve: addStandardSteps,
});

const outcome = enumeration<DunningOutcome>('DunningOutcome', 'What came of a dunning step.', {
  DONE: undefined,
  SKIPPED: 'It could not be done, and is not tried again.',
});

declareEntity(builder, dunningEvents, {
  description: 'A dunning step, as it was taken for one invoice.',
  fields: (t) => ({
    action: t.expose('action', { type: enumType(builder, dunningAction) }),
    daysAfterDue: t.exposeInt('daysAfterDue', { description: 'Of the step, as it was then.' }),
    takenOn: t.expose('takenOn', { type: 'Date' }),
    outcome: t.expose('outcome', { type: enumType(builder, outcome) }),
    note: t.exposeString('note', { description: 'What was done, or why nothing was.' }),
    invoice: t.field({
      type: Invoice,
      resolve: (event, _, context) => invoices.require(context, event.invoiceId),
    }),
    step: t.field({
      type: Step,
      nullable: true,
      description: 'Null once it is deleted.',
      resolve: (event, _, context) => dunningSteps.load(context, event.stepId),
    }),
    feeInvoice: t.field({
      type: Invoice,
      nullable: true,
      resolve: (event, _, context) => invoices.load(context, event.feeInvoiceId),
    }),
    outgoingMail: t.field({
      type: foreignType(builder, 'OutgoingMail'),
      nullable: true,
      description: 'The reminder, in the outbox.',
      resolve: ({ outgoingMailId }) => referenceTo(outgoingMailId),
    }),
    ticket: t.field({
      type: foreignType(builder, 'Ticket', 'support:read'),
      nullable: true,
      description: 'The ticket that it opened.',
      resolve: ({ ticketId }) => referenceTo(ticketId),
    }),
  }),
});

declareReads(builder, dunningEvents, {
  filter: { invoiceId: id, feeInvoiceId: id, action: dunningAction, outcome },
}).addTo(Invoice, 'dunningEvents', {
  description: 'The dunning steps that were taken for it.',
  where: (invoice) => ({ invoiceId: invoice.id }),
});

const StandingType = builder.objectRef<Standing>('InvoiceDunning').implement({
  description: 'Where an unpaid invoice stands in dunning, and what comes next.',
  permission: 'billing:read',
  fields: (t) => ({
    state: t.expose('state', { type: enumType(builder, dunningState) }),
    nextStep: t.field({
      type: Step,
      nullable: true,
      resolve: ({ nextStepId }, _, context) => dunningSteps.load(context, nextStepId),
    }),
    nextStepOn: t.expose('nextStepOn', {
      type: 'Date',
      nullable: true,
      description: 'The earliest day for it, if nothing holds it up.',
    }),
    pauseReason: t.string({
      nullable: true,
      resolve: async ({ invoiceId }, _, context) => (await pauseOfInvoice(context, invoiceId))?.reason,
    }),
  }),
});

builder.objectField(Invoice, 'dunning', (t) =>
  t.field({
    type: StandingType,
    nullable: true,
    description: 'Null if nothing is unpaid.',
    resolve: (invoice, _, context) => standingOf(context, invoice.id),
  }),
);

mutation(builder, 'pauseDunning', {
  description:
    'Takes no dunning step for an invoice until it is resumed, as in a dispute. No run or automatic collection debits it either, but a debit that is planned already goes on.',
  permission: 'billing:write',
  type: Invoice,
  args: { invoiceId: id, reason: blankable(line(500)) },
  resolve: (tx, args) => pauseDunning(tx, args.invoiceId, args.reason),
});

mutation(builder, 'resumeDunning', {
  description: "Goes on with an invoice's next dunning step.",
  permission: 'billing:write',
  type: Invoice,
  args: { invoiceId: id },
  resolve: (tx, args) => resumeDunning(tx, args.invoiceId),
});
