import type { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import type { ProformaLine } from '../../../platform/database/generated/client.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { blankable, id, idempotencyKey, line, text } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import {
  amount,
  baseQuantity,
  exemptionReason,
  percentage,
  quantity,
  unitPrice,
  vatCategory,
} from '../money/inputs.ts';
import { lineFields } from '../money/schema.ts';
import { lineNet } from '../money/totals.ts';
import { currencyOf, proformas } from '../proformas/proforma.ts';
import { createLine, deleteLine, repriceProforma, scanItem, updateLine } from './change-lines.ts';
import { proformaLines } from './line.ts';

const currencyOfLine = async (context: Context, line: ProformaLine) =>
  currencyOf(context, await proformas.require(context, line.proformaId));

const ProformaLineType = declareEntity(builder, proformaLines, {
  description: 'One thing that a proforma charges for.',
  fields: (t) => ({
    ...lineFields(t, currencyOfLine),
    net: t.field({
      type: 'Decimal',
      description: 'After discounts and before VAT.',
      resolve: async (line, _, context) => lineNet(line, await currencyOfLine(context, line)),
    }),
    hasOwnPrice: t.exposeBoolean('hasOwnPrice', {
      description: 'False while its price follows the catalogue.',
    }),
    hasOwnVat: t.exposeBoolean('hasOwnVat', {
      description: 'False while its VAT follows the account and the item.',
    }),
    proforma: t.field({
      type: typeOf(builder, proformas),
      resolve: (line, _, context) => proformas.require(context, line.proformaId),
    }),
  }),
});

declareReads(builder, proformaLines, {
  filter: { proformaId: id, itemId: id, ticketId: id, contractId: id },
  sort: { POSITION: 'position' },
  defaultSort: { field: 'POSITION', direction: 'ASC' },
});

const clearsTo = (neutral: string, schema: z.ZodType<string>) =>
  schema
    .nullable()
    .transform((value) => value ?? neutral)
    .optional();

const fields = {
  itemId: blankable(id).describe('A catalogue item, which gives the description, the price and the VAT.'),
  barCode: line(60).optional().describe('Names the item in place of `itemId`.'),
  description: text(1000).min(1),
  label: blankable(line(200)).describe('Printed under the description.'),
  quantity,
  unitPrice: unitPrice
    .nullish()
    .describe("Before VAT and discounts, with up to six decimals. Null takes the catalogue's."),
  baseQuantity: baseQuantity
    .nullish()
    .describe("How many units the price is for. By default the item's, or 1."),
  discountPercent: clearsTo('0', percentage).describe('From 0 to 100.'),
  discountAmount: clearsTo('0', amount).describe('Taken off the whole line, after the percentage.'),
  vatRate: percentage
    .nullish()
    .describe("A percentage. Null follows the account's VAT position, the item, or the default rate."),
  vatCategory: vatCategory.nullish().describe('By default STANDARD, or ZERO at a rate of 0.'),
  exemptionReason,
};

mutation(builder, 'createProformaLine', {
  description: 'Adds a line at the end of a proforma that is not yet issued.',
  permission: 'billing:write',
  type: ProformaLineType,
  args: {
    input: input(
      'CreateProformaLineInput',
      'A new line. Name a catalogue item or its bar code, or give a description and a price.',
      {
        proformaId: id,
        ...fields,
        description: fields.description.optional(),
        idempotencyKey,
      },
    ),
  },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'createProformaLine', entity: proformaLines, input }, () =>
      createLine(tx, input.proformaId, input),
    ),
});

mutation(builder, 'scanItem', {
  description:
    "Adds one of an item to a proforma: to the item's line if nobody has adjusted it, or else as a new line.",
  permission: 'billing:write',
  type: ProformaLineType,
  args: {
    input: input('ScanItemInput', 'A bar code that was scanned.', {
      proformaId: id,
      barCode: line(60),
      idempotencyKey,
    }),
  },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'scanItem', entity: proformaLines, input }, () =>
      scanItem(tx, input.proformaId, input.barCode),
    ),
});

mutation(builder, 'updateProformaLine', {
  description: 'Changes a line of a proforma that is not yet issued.',
  permission: 'billing:write',
  type: ProformaLineType,
  args: { id, input: updateInput('UpdateProformaLineInput', fields) },
  resolve: (tx, args) => updateLine(tx, args.id, args.input),
});

mutation(builder, 'deleteProformaLine', {
  description: 'Removes a line from a proforma that is not yet issued, and returns its id.',
  permission: 'billing:write',
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteLine(tx, args.id),
});

mutation(builder, 'repriceProforma', {
  description: 'Looks up every price and VAT rate of a proforma again, except those that someone gave.',
  permission: 'billing:write',
  type: typeOf(builder, proformas),
  args: { id },
  resolve: (tx, args) => repriceProforma(tx, args.id),
});
