import type { Context } from '../../../platform/context.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import type { Types } from '../../../platform/graphql/builder.ts';
import { builder } from '../builder.ts';
import { vatCategory } from './inputs.ts';
import { exact, toAmount, toPrice } from './money.ts';
import type { PricedLine, Totals, VatSubtotal } from './totals.ts';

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

type Line = PricedLine & { position: number; description: string };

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
  };
}
