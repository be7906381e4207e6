import type { Context } from '../../../platform/context.ts';
import type { Sale } from '../../../platform/database/generated/client.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { id } from '../../../platform/input/fields.ts';
import { batched } from '../../../platform/loader.ts';
import { builder } from '../builder.ts';
import { itemFamilies } from '../catalogue/entities.ts';
import { invoices, storedTotals } from '../invoices/invoice.ts';
import { saleType } from '../money/inputs.ts';
import { lineAmounts, type Amounts } from '../money/line-figures.ts';
import { toAmount } from '../money/money.ts';
import { lineFields } from '../money/schema.ts';
import { sales, salesOfInvoice } from './sale.ts';

const currencyOfSale = async (context: Context, sale: Sale) =>
  (await invoices.require(context, sale.invoiceId)).currency;

/** Works through each invoice once, however many of its sales a request asks about. */
const amountsOfInvoice = batched(async (context, invoiceIds) => {
  const entries = invoiceIds.map(async (invoiceId) => {
    const [invoice, lines] = await Promise.all([
      invoices.require(context, invoiceId),
      salesOfInvoice(context, invoiceId),
    ]);
    return [invoiceId, lineAmounts(lines, storedTotals(invoice).vatBreakdown, invoice.currency)] as const;
  });
  const byInvoice = new Map(await Promise.all(entries));
  return (invoiceId) => byInvoice.get(invoiceId) ?? [];
});

const amountsOf = async (context: Context, sale: Sale) =>
  (await amountsOfInvoice(context, sale.invoiceId))[sale.position - 1] as Amounts;

declareEntity(builder, sales, {
  description: 'A line of an issued invoice. It never changes.',
  fields: (t) => ({
    ...lineFields(t, currencyOfSale),
    net: t.field({
      type: 'Decimal',
      description: 'After discounts and before VAT.',
      resolve: async (sale, _, context) => toAmount(sale.net, await currencyOfSale(context, sale)),
    }),
    vat: t.field({
      type: 'Decimal',
      description: "Its share of the invoice's VAT. The shares add up to that exactly.",
      resolve: async (sale, _, context) => (await amountsOf(context, sale)).vat,
    }),
    gross: t.field({
      type: 'Decimal',
      description: 'With VAT.',
      resolve: async (sale, _, context) => (await amountsOf(context, sale)).gross,
    }),
    family: t.field({
      description: 'The one that its item was in at issue.',
      type: typeOf(builder, itemFamilies),
      nullable: true,
      resolve: (sale, _, context) => itemFamilies.load(context, sale.familyId),
    }),
    invoice: t.field({
      type: typeOf(builder, invoices),
      resolve: (sale, _, context) => invoices.require(context, sale.invoiceId),
    }),
  }),
});

declareReads(builder, sales, {
  filter: {
    invoiceId: id,
    customerId: id,
    billingAccountId: id,
    itemId: id,
    familyId: id,
    ticketId: id,
    contractId: id,
    type: saleType,
  },
  where: ({ customerId, billingAccountId, ...own }) => ({
    ...own,
    ...((customerId ?? billingAccountId) && { invoice: { customerId, billingAccountId } }),
  }),
  sort: { POSITION: 'position' },
});
