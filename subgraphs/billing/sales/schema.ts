import type { Context } from '../../../platform/context.ts';
import type { Sale } from '../../../platform/database/generated/client.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { invoices } from '../invoices/invoice.ts';
import { toAmount } from '../money/money.ts';
import { lineFields } from '../money/schema.ts';
import { sales } from './sale.ts';

const currencyOf = async (context: Context, sale: Sale) =>
  (await invoices.require(context, sale.invoiceId)).currency;

declareEntity(builder, sales, {
  description: 'A line of an issued invoice. It never changes.',
  fields: (t) => ({
    ...lineFields(t, currencyOf),
    net: t.field({
      type: 'Decimal',
      description: 'After discounts and before VAT.',
      resolve: async (sale, _, context) => toAmount(sale.net, await currencyOf(context, sale)),
    }),
    invoice: t.field({
      type: typeOf(builder, invoices),
      resolve: (sale, _, context) => invoices.require(context, sale.invoiceId),
    }),
  }),
});

declareReads(builder, sales, {
  filter: { invoiceId: id, customerId: id },
  where: ({ invoiceId, customerId }) => ({ invoiceId, ...(customerId && { invoice: { customerId } }) }),
  sort: { POSITION: 'position' },
});
