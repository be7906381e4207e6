import { z } from 'zod';
import { declareEntity, foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { blankable, id, idempotencyKey, line, text } from '../../../platform/input/fields.ts';
import { billingAccounts } from '../accounts/account.ts';
import { billingAccountField } from '../accounts/owner-fields.ts';
import { builder } from '../builder.ts';
import { invoiceOfProforma, invoices } from '../invoices/invoice.ts';
import { TotalsType } from '../money/schema.ts';
import { totalsOf } from '../money/totals.ts';
import { discardProforma } from '../proforma-lines/change-lines.ts';
import { linesOfProforma, proformaLines } from '../proforma-lines/line.ts';
import { createProforma, currencyOf, lockDraft, proformas } from './proforma.ts';

const Proforma = declareEntity(builder, proformas, {
  description:
    'A draft invoice. It has no number and counts in no balance, and can change until it is issued.',
  fields: (t) => ({
    billingAccount: billingAccountField(t),
    customer: t.field({
      type: foreignType(builder, 'Customer'),
      nullable: true,
      resolve: async (proforma, _, context) =>
        referenceTo((await billingAccounts.require(context, proforma.billingAccountId)).customerId),
    }),
    currency: t.string({ resolve: (proforma, _, context) => currencyOf(context, proforma) }),
    reference: t.exposeString('reference', {
      nullable: true,
      description: "The customer's own reference, such as an order number.",
    }),
    note: t.exposeString('note', { nullable: true, description: 'Plain text for the customer to read.' }),
    lines: t.field({
      type: [typeOf(builder, proformaLines)],
      resolve: (proforma, _, context) => linesOfProforma(context, proforma.id),
    }),
    totals: t.field({
      type: TotalsType,
      resolve: async (proforma, _, context) =>
        totalsOf(
          ...(await Promise.all([linesOfProforma(context, proforma.id), currencyOf(context, proforma)])),
        ),
    }),
    invoice: t.field({
      type: typeOf(builder, invoices),
      nullable: true,
      description: 'What it was issued as. Null while it is a draft.',
      resolve: (proforma, _, context) => invoiceOfProforma(context, proforma.id),
    }),
  }),
});

declareReads(builder, proformas, {
  filter: { billingAccountId: id, customerId: id, isIssued: z.boolean() },
  where: ({ billingAccountId, customerId, isIssued }) => ({
    billingAccountId,
    ...(customerId && { billingAccount: { customerId } }),
    ...(isIssued !== undefined && { invoice: isIssued ? { isNot: null } : { is: null } }),
  }),
  alsoSearch: (word) => [{ billingAccount: { OR: [word, { customer: word }] } }],
  sort: { UPDATED_AT: 'updatedAt' },
});

const details = { reference: blankable(line(200)), note: blankable(text(2000)) };

mutation(builder, 'createProforma', {
  description: 'Starts a proforma, with no lines.',
  permission: 'billing:write',
  type: Proforma,
  args: {
    input: input('CreateProformaInput', 'A new proforma.', {
      billingAccountId: id,
      ...details,
      idempotencyKey,
    }),
  },
  resolve(tx, { input }) {
    const { idempotencyKey, ...values } = input;
    return idempotently(tx, { operation: 'createProforma', entity: proformas, input }, () =>
      createProforma(tx, values),
    );
  },
});

mutation(builder, 'updateProforma', {
  description: 'Changes a proforma that is not yet issued.',
  permission: 'billing:write',
  type: Proforma,
  args: { id, input: updateInput('UpdateProformaInput', details) },
  resolve: async (tx, args) => proformas.update(tx, await lockDraft(tx, args.id), args.input),
});

mutation(builder, 'deleteProforma', {
  description: 'Discards a proforma that is not yet issued, with its lines, and returns its id.',
  permission: 'billing:write',
  type: 'ID',
  args: { id },
  resolve: (tx, args) => discardProforma(tx, args.id),
});
