import type { Context } from '../../../platform/context.ts';
import type { ProformaLine, Sale } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import type { Types } from '../../../platform/graphql/builder.ts';
import { foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { builder } from '../builder.ts';
import { items } from '../catalogue/entities.ts';
import { ownCurrency } from '../directory.ts';
import { saleType, vatCategory } from './inputs.ts';
import { unitAfterDiscount, unitBeforeDiscount, type Amounts } from './line-figures.ts';
import { toAmount, toPrice } from './money.ts';
import type { Totals, VatSubtotal } from './totals.ts';

const VatCategory = enumType(builder, vatCategory);

const VatSubtotalType = builder.objectRef<VatSubtotal>('VatSubtotal').implement({
  description: 'The lines of one VAT category and rate, and the VAT on their sum.',
  permission: 'billing:read',
  fields: (t) => ({
    vatCategory: t.expose('vatCategory', { type: VatCategory }),
    vatRate: t.expose('vatRate', { type: 'Decimal', description: 'A percentage.' }),
    net: t.expose('net', { type: 'Decimal' }),
    vat: t.expose('vat', { type: 'Decimal' }),
  }),
});

export const TotalsType = builder.objectRef<Totals>('Totals').implement({
  description: 'What a proforma or an invoice adds up to, in its currency.',
  permission: 'billing:read',
  fields: (t) => ({
    net: t.expose('net', { type: 'Decimal', description: 'Before VAT.' }),
    vat: t.expose('vat', { type: 'Decimal' }),
    gross: t.expose('gross', { type: 'Decimal', description: 'With VAT.' }),
    vatBreakdown: t.expose('vatBreakdown', { type: [VatSubtotalType], description: 'Highest rate first.' }),
  }),
});

const UnitPrice = builder.objectRef<Amounts>('UnitPrice').implement({
  description: 'The price of `baseQuantity` units, with up to six decimals. Totals are not built from it.',
  permission: 'billing:read',
  fields: (t) => ({
    net: t.expose('net', { type: 'Decimal', description: 'Before VAT.' }),
    vat: t.expose('vat', { type: 'Decimal' }),
    gross: t.expose('gross', { type: 'Decimal', description: 'With VAT.' }),
  }),
});

type Line = ProformaLine | Sale;

/** The fields that a proforma's line and an invoice's line have in common. */
export function lineFields<Row extends Line>(
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row>,
  currencyOf: (context: Context, line: Row) => Promise<string>,
) {
  const figure = (column: 'quantity' | 'baseQuantity' | 'discountPercent' | 'vatRate', description: string) =>
    t.field({ type: 'Decimal', description, resolve: (line) => exact(line[column]).toFixed() });

  return {
    position: t.int({
      description: 'Lines are shown in rising order of this.',
      resolve: (line) => line.position,
    }),
    description: t.string({ resolve: (line) => line.description }),
    quantity: figure('quantity', 'It may be fractional or negative.'),
    unitPrice: t.field({
      type: 'Decimal',
      description: 'Before VAT and discounts.',
      resolve: async (line, _, context) => toPrice(line.unitPrice, await currencyOf(context, line)),
    }),
    baseQuantity: figure('baseQuantity', 'How many units the price is for.'),
    discountPercent: figure('discountPercent', 'From 0 to 100.'),
    discountAmount: t.field({
      type: 'Decimal',
      description: 'Taken off the whole line, after the percentage.',
      resolve: async (line, _, context) => toAmount(line.discountAmount, await currencyOf(context, line)),
    }),
    vatRate: figure('vatRate', 'A percentage.'),
    vatCategory: t.field({ type: VatCategory, resolve: (line) => line.vatCategory }),
    exemptionReason: t.string({ nullable: true, resolve: (line) => line.exemptionReason }),
    unitPriceBeforeDiscount: t.field({
      type: UnitPrice,
      resolve: async (line, _, context) => unitBeforeDiscount(line, await currencyOf(context, line)),
    }),
    unitPriceAfterDiscount: t.field({
      type: UnitPrice,
      resolve: async (line, _, context) => unitAfterDiscount(line, await currencyOf(context, line)),
    }),
    buyingPrice: t.field({
      type: 'Decimal',
      description: "The item's, in the organisation's currency. It is not printed.",
      nullable: true,
      resolve: async ({ buyingPrice }, _, context) =>
        buyingPrice && toPrice(buyingPrice, await ownCurrency(context)),
    }),
    item: t.field({
      type: typeOf(builder, items),
      nullable: true,
      resolve: (line, _, context) => items.load(context, line.itemId),
    }),
    label: t.string({
      description: 'Printed under the description.',
      nullable: true,
      resolve: (line) => line.label,
    }),
    type: t.field({ type: enumType(builder, saleType), resolve: (line) => line.type }),
    lineKey: t.string({
      description:
        'Names the recurring charge, usage or work that it bills. Null for a line entered by hand.',
      nullable: true,
      resolve: (line) => line.lineKey,
    }),
    meter: t.string({
      description: 'What the usage was measured on, such as a phone line.',
      nullable: true,
      resolve: (line) => line.meter,
    }),
    periodStart: t.field({ type: 'Date', nullable: true, resolve: (line) => line.periodStart }),
    periodEnd: t.field({
      type: 'Date',
      description: 'The last day billed.',
      nullable: true,
      resolve: (line) => line.periodEnd,
    }),
    ticket: t.field({
      description: 'The ticket whose time it bills.',
      type: foreignType(builder, 'Ticket', 'support:read'),
      nullable: true,
      resolve: (line) => referenceTo(line.ticketId),
    }),
    contract: t.field({
      description: 'The contract whose points it bills.',
      type: foreignType(builder, 'SupportContract', 'support:read'),
      nullable: true,
      resolve: (line) => referenceTo(line.contractId),
    }),
  };
}
