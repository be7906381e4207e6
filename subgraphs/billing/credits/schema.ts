import { z } from 'zod';
import { declareArguments } from '../../../platform/graphql/arguments.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { input } from '../../../platform/input/define.ts';
import { blankable, id, idempotencyKey, text } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { invoices } from '../invoices/invoice.ts';
import { signedAmount } from '../money/inputs.ts';
import { toAmount } from '../money/money.ts';
import { TotalsType } from '../money/schema.ts';
import { MAX_LINES } from '../proforma-lines/change-lines.ts';
import { creditsOfSale, sales } from '../sales/sale.ts';
import {
  creditNotesOfInvoice,
  creditSale,
  isCreditable,
  issueCreditNote,
  planCredit,
  uncreditedNet,
} from './issue-credit-note.ts';

const Invoice = typeOf(builder, invoices);
const Sale = typeOf(builder, sales);

builder.objectFields(Invoice, (t) => ({
  creditedInvoice: t.field({
    description: 'On a credit note, the invoice that it corrects.',
    type: Invoice,
    nullable: true,
    resolve: (note, _, context) => invoices.load(context, note.creditedInvoiceId),
  }),
  creditNotes: t.field({
    type: [Invoice],
    resolve: (invoice, _, context) => creditNotesOfInvoice(context, invoice.id),
  }),
}));

builder.objectFields(Sale, (t) => ({
  creditedSale: t.field({
    description: 'On a credit note, the sale that this line takes back.',
    type: Sale,
    nullable: true,
    resolve: (sale, _, context) => sales.load(context, sale.creditedSaleId),
  }),
  creditableNet: t.field({
    description: "What is left to credit, before VAT. Zero on a credit note's own lines.",
    type: 'Decimal',
    async resolve(sale, _, context) {
      const [{ currency }, credits] = await Promise.all([
        invoices.require(context, sale.invoiceId),
        creditsOfSale(context, sale.id),
      ]);
      return toAmount(sale.creditedSaleId ? '0' : uncreditedNet(sale, credits), currency);
    },
  }),
}));

const credit = {
  saleId: id,
  net: signedAmount
    .optional()
    .describe('Before VAT, and negative for a deduction. All that is left by default.'),
};
const lines = z
  .array(input('CreditLineInput', 'One sale to credit.', credit))
  .min(1)
  .max(MAX_LINES)
  .optional()
  .describe('All by default.');
const common = { reason: blankable(text(2000)).describe('Printed on the credit note.'), idempotencyKey };

const preview = declareArguments(builder, { lines });
builder.objectField(Invoice, 'creditPreview', (t) =>
  t.field({
    description:
      'The totals of the credit note that `creditInvoice` would issue now. Null if nothing is left to credit.',
    type: TotalsType,
    nullable: true,
    args: preview.args,
    resolve: async (invoice, given, context) =>
      (await isCreditable(context, invoice))
        ? (await planCredit(context, invoice, preview.parse(given).lines)).totals
        : null,
  }),
);

mutation(builder, 'creditSale', {
  description: 'Issues a credit note for all or part of one invoiced line.',
  permission: 'billing:write',
  type: Invoice,
  args: { input: input('CreditSaleInput', 'What to take back of a sale.', { ...credit, ...common }) },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'creditSale', entity: invoices, input }, () => creditSale(tx, input)),
});

mutation(builder, 'creditInvoice', {
  description: 'Issues one credit note for several lines of an invoice, or for all that is left of it.',
  permission: 'billing:write',
  type: Invoice,
  args: {
    input: input('CreditInvoiceInput', 'What to take back of an invoice.', {
      invoiceId: id,
      lines,
      ...common,
    }),
  },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'creditInvoice', entity: invoices, input }, () =>
      issueCreditNote(tx, input),
    ),
});
