import { z } from 'zod';
import type { DepositMethod, EndOfMonth } from '../../../platform/database/generated/client.ts';
import { declareArguments, enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { enumeration, updateInput } from '../../../platform/input/define.ts';
import { blankable, date, email, id, line, text } from '../../../platform/input/fields.ts';
import { billingAccounts } from '../accounts/account.ts';
import { billingAccountField } from '../accounts/owner-fields.ts';
import { builder } from '../builder.ts';
import { paymentMethods } from '../payment-methods/payment-method.ts';
import { bic, iban, mandateReference } from '../settings/bank-details.ts';
import { dueDateOf } from './due-date.ts';
import {
  bankDetailsChanges,
  paymentPlans,
  planOfAccount,
  shownTo,
  type ChangedField,
} from './payment-plan.ts';
import { savePaymentPlan } from './save-plan.ts';

const MASKED = 'Masked with asterisks for a caller who may not write billing.';

const endOfMonth = enumeration<EndOfMonth>('EndOfMonth', "When the due date moves to the month's end.", {
  NEVER: undefined,
  AFTER_DELAY: 'The days are added first: 45 days from 10 February is 31 March.',
  BEFORE_DELAY: 'The days count from the end of the month of issue: 45 days from 10 February is 14 April.',
});

const depositMethod = enumeration<DepositMethod>('DepositMethod', 'How a customer pays a deposit.', {
  BANK_TRANSFER: undefined,
  SEPA_DIRECT_DEBIT: undefined,
  CARD: undefined,
  CHEQUE: undefined,
  CASH: undefined,
});

const Plan = declareEntity(builder, paymentPlans, {
  description: 'How and when a billing account pays. An account has at most one.',
  fields: (t) => ({
    billingAccount: billingAccountField(t),
    paymentMethod: t.field({
      type: typeOf(builder, paymentMethods),
      resolve: (plan, _, context) => paymentMethods.require(context, plan.paymentMethodId),
    }),
    depositMethod: t.expose('depositMethod', { type: enumType(builder, depositMethod), nullable: true }),
    delayInDays: t.exposeInt('delayInDays'),
    endOfMonth: t.expose('endOfMonth', { type: enumType(builder, endOfMonth) }),
    iban: t.string({
      description: MASKED,
      nullable: true,
      resolve: (plan, _, context) => shownTo(context, 'iban', plan.iban),
    }),
    bic: t.string({
      description: MASKED,
      nullable: true,
      resolve: (plan, _, context) => shownTo(context, 'bic', plan.bic),
    }),
    mandateReference: t.exposeString('mandateReference', {
      nullable: true,
      description: 'There is one whenever there is an IBAN.',
    }),
    signatureDate: t.expose('signatureDate', {
      type: 'Date',
      nullable: true,
      description: 'Of the mandate.',
    }),
    paymentEmail: t.exposeString('paymentEmail', { nullable: true, description: 'Where invoices are sent.' }),
    customerReference: t.exposeString('customerReference', {
      nullable: true,
      description: "The customer's own reference, for invoices that have none of their own.",
    }),
    note: t.exposeString('note', { nullable: true, description: 'For staff. It is not printed.' }),
  }),
});

const issue = declareArguments(builder, { issuedOn: date });
builder.objectField(Plan, 'dueDate', (t) =>
  t.field({
    description: 'When an invoice of this date would be due.',
    type: 'Date',
    args: issue.args,
    resolve: (plan, given) => dueDateOf(plan, issue.parse(given).issuedOn),
  }),
);

builder.objectField(typeOf(builder, billingAccounts), 'paymentPlan', (t) =>
  t.field({
    description: "Without one, invoices are due after the billing settings' default delay.",
    type: Plan,
    nullable: true,
    resolve: (account, _, context) => planOfAccount(context, account.id),
  }),
);

declareReads(builder, paymentPlans, {
  filter: { billingAccountId: id, paymentMethodId: id },
  alsoSearch: (word) => [{ billingAccount: word }],
});

const Field = builder.objectRef<ChangedField>('ChangedBankDetail').implement({
  description: `One bank detail, before and after a change. ${MASKED}`,
  permission: 'billing:read',
  fields: (t) => ({
    field: t.exposeString('field', { description: '`iban`, `bic`, `mandateReference` or `signatureDate`.' }),
    before: t.string({
      nullable: true,
      resolve: ({ field, before }, _, context) => shownTo(context, field, before),
    }),
    after: t.string({
      nullable: true,
      resolve: ({ field, after }, _, context) => shownTo(context, field, after),
    }),
  }),
});

declareEntity(builder, bankDetailsChanges, {
  description: "A change to a payment plan's IBAN, BIC, mandate reference or signature date.",
  fields: (t) => ({
    paymentPlan: t.field({
      type: Plan,
      resolve: (change, _, context) => paymentPlans.require(context, change.paymentPlanId),
    }),
    author: t.field({
      description: 'Null if Ledgerdesk itself made the change.',
      type: foreignType(builder, 'User'),
      nullable: true,
      resolve: ({ authorId }) => referenceTo(authorId),
    }),
    fields: t.field({ type: [Field], resolve: ({ fields }) => fields as ChangedField[] }),
  }),
});

declareReads(builder, bankDetailsChanges, { filter: { paymentPlanId: id } }).addTo(Plan, 'history', {
  description: 'The changes to its bank details, newest first.',
  where: (plan) => ({ paymentPlanId: plan.id }),
});

mutation(builder, 'savePaymentPlan', {
  description: "Creates a billing account's payment plan, or changes it. Issued invoices keep their terms.",
  permission: 'billing:write',
  type: Plan,
  args: {
    billingAccountId: id,
    input: updateInput('SavePaymentPlanInput', {
      paymentMethodId: id.describe('Required for a new plan.'),
      depositMethod: depositMethod.nullable(),
      delayInDays: z.int().min(0).max(365).describe("A new plan takes the billing settings' default."),
      endOfMonth,
      iban: blankable(iban).describe(
        'Another IBAN starts a new, unsigned mandate, unless `mandateReference` is given too.',
      ),
      bic: blankable(bic),
      mandateReference: blankable(mandateReference).describe(
        'For a mandate that exists already. Otherwise it is generated.',
      ),
      signatureDate: blankable(date),
      paymentEmail: blankable(email),
      customerReference: blankable(line(200)),
      note: blankable(text(2000)),
    }),
  },
  resolve: (tx, args) => savePaymentPlan(tx, args.billingAccountId, args.input),
});
