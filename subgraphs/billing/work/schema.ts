import { enumType } from '../../../platform/graphql/arguments.ts';
import { foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { billingAccounts } from '../accounts/account.ts';
import { customerField } from '../accounts/owner-fields.ts';
import { builder } from '../builder.ts';
import { proformas } from '../proformas/proforma.ts';
import { billWork } from './bill-work.ts';
import type { WorkKind } from './support.ts';
import { listUnbilledWork, MAX_LISTED_WORK, type UnbilledWork } from './unbilled-work.ts';

const kind = enumeration<WorkKind>('UnbilledWorkKind', 'What support has for billing.', {
  TIME: "A billable ticket's time outside any contract.",
  OVERDRAFT: "What a contract's balance is below zero.",
  RENEWAL: 'Points that an automatic renewal added.',
});

const Unbilled = builder.objectRef<UnbilledWork>('UnbilledWork').implement({
  description: 'Support work that no proforma or invoice bills yet. It would be one line.',
  permission: 'billing:read',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumType(builder, kind) }),
    sourceId: t.exposeID('id', {
      description: "The id of the ticket, the contract or the renewal's points entry.",
    }),
    title: t.exposeString('title', {
      description: "The ticket's number and subject, or the contract's name.",
    }),
    quantity: t.expose('quantity', {
      type: 'Decimal',
      description: 'Minutes for time, and otherwise points.',
    }),
    startsOn: t.expose('startsOn', {
      type: 'Date',
      description: 'The day from which it has waited. Today for an overdraft.',
    }),
    customer: customerField(t),
    ticket: t.field({
      type: foreignType(builder, 'Ticket', 'support:read'),
      nullable: true,
      resolve: (work) => referenceTo(work.ticketId),
    }),
    contract: t.field({
      type: foreignType(builder, 'SupportContract', 'support:read'),
      nullable: true,
      resolve: (work) => referenceTo(work.contractId),
    }),
    billingAccount: t.field({
      type: typeOf(builder, billingAccounts),
      nullable: true,
      description: 'The account that a run would bill.',
      resolve: (work) => work.account,
    }),
    net: t.expose('net', {
      type: 'Decimal',
      nullable: true,
      description: "Before VAT, in that account's currency.",
    }),
    problem: t.exposeString('problem', { nullable: true, description: 'What keeps it from being billed.' }),
  }),
});

query(builder, 'unbilledWork', {
  description: `Time, renewals and overdrafts that wait to be billed: the oldest ${MAX_LISTED_WORK} of each.`,
  permission: 'billing:read',
  type: [Unbilled] as [typeof Unbilled],
  args: { customerId: id.optional(), ticketId: id.optional(), contractId: id.optional() },
  resolve: listUnbilledWork,
});

mutation(builder, 'billWork', {
  description: "Puts a customer's unbilled work on a new proforma, and marks its tickets billed.",
  permission: 'billing:write',
  type: typeOf(builder, proformas),
  args: {
    input: input('BillWorkInput', "Whose work to bill: all of it, or one ticket's or one contract's.", {
      customerId: id,
      ticketId: id.optional(),
      contractId: id.optional(),
      billingAccountId: id
        .optional()
        .describe("By default the oldest in the organisation's currency, or else the oldest."),
    }),
  },
  resolve: (tx, args) => billWork(tx, args.input),
});
