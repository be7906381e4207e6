import { z } from 'zod';
import { exact } from '../../../platform/decimal.ts';
import { invalidField } from '../../../platform/errors.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { blankable, id, line, text } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { ownCurrency } from '../directory.ts';
import { baseQuantity, exemptionReason, percentage, unitPrice, vatCategory } from '../money/inputs.ts';
import { toPrice } from '../money/money.ts';
import { vatAt } from '../proforma-lines/vat.ts';
import { itemFamilies, items, vatRates } from './entities.ts';

const byName = { sort: { NAME: 'searchText' }, defaultSort: { field: 'NAME', direction: 'ASC' } } as const;

const { type: VatRateType } = declareReferenceTable(builder, vatRates, {
  description: 'A VAT rate that items are sold at. Changing it changes no issued invoice.',
  writePermission: 'billing:write',
  input: {
    name: line(100),
    rate: percentage,
    category: vatCategory.optional().describe('By default STANDARD, or ZERO at a rate of 0.'),
    exemptionReason,
  },
  list: byName,
  fields: (t) => ({
    name: t.exposeString('name'),
    rate: t.field({ type: 'Decimal', description: 'A percentage.', resolve: ({ rate }) => rate.toFixed() }),
    category: t.expose('category', { type: enumType(builder, vatCategory) }),
    exemptionReason: t.exposeString('exemptionReason', { nullable: true }),
  }),
  beforeSave(_, values, current) {
    const rate = (values.rate as string | undefined) ?? current?.rate.toFixed() ?? '0';
    const category = values.category ?? (current?.rate.eq(rate) ? current.category : vatAt(rate).vatCategory);
    if ((category === 'STANDARD') === exact(rate).isZero())
      throw invalidField('rate', 'The standard VAT category has a rate above 0, and every other has 0.');
    values.category = category;
    return Promise.resolve();
  },
});

const { type: Family } = declareReferenceTable(builder, itemFamilies, {
  description: 'A group of catalogue items. Each sale remembers the one that its item was in.',
  writePermission: 'billing:write',
  input: { name: line(100), description: blankable(text(1000)) },
  list: byName,
  fields: (t) => ({
    name: t.exposeString('name'),
    description: t.exposeString('description', { nullable: true }),
  }),
});

const { list } = declareReferenceTable(builder, items, {
  description: 'A product or a service in the catalogue.',
  writePermission: 'billing:write',
  input: {
    name: line(500).describe("It becomes a line's description."),
    code: blankable(line(60)).describe('Your own reference. No two items share one.'),
    barCode: blankable(line(60)).describe('Of any kind. No two items share one.'),
    familyId: blankable(id),
    vatRateId: blankable(id).describe("The billing settings' default rate if there is none."),
    sellingPrice: unitPrice.describe("Before VAT, in the organisation's currency."),
    buyingPrice: blankable(unitPrice),
    baseQuantity: baseQuantity.optional().describe('How many units the prices are for; 1 by default.'),
    isActive: z.boolean().optional().describe('False keeps it off new lines.'),
  },
  list: {
    filter: { familyId: id, vatRateId: id, barCode: line(60), isActive: z.boolean() },
    sort: { NAME: 'searchText', SELLING_PRICE: 'sellingPrice' },
    defaultSort: byName.defaultSort,
  },
  fields: (t) => ({
    name: t.exposeString('name'),
    code: t.exposeString('code', { nullable: true }),
    barCode: t.exposeString('barCode', { nullable: true }),
    currency: t.string({
      description: "Of its prices: the organisation's.",
      resolve: (_, __, context) => ownCurrency(context),
    }),
    sellingPrice: t.field({
      type: 'Decimal',
      description: 'Before VAT, for accounts whose price list does not have it.',
      resolve: async (item, _, context) => toPrice(item.sellingPrice, await ownCurrency(context)),
    }),
    buyingPrice: t.field({
      type: 'Decimal',
      nullable: true,
      resolve: async ({ buyingPrice }, _, context) =>
        buyingPrice && toPrice(buyingPrice, await ownCurrency(context)),
    }),
    baseQuantity: t.field({ type: 'Decimal', resolve: (item) => item.baseQuantity.toFixed() }),
    isActive: t.exposeBoolean('isActive'),
    family: t.field({
      type: Family,
      nullable: true,
      resolve: (item, _, context) => itemFamilies.load(context, item.familyId),
    }),
    vatRate: t.field({
      type: VatRateType,
      nullable: true,
      resolve: (item, _, context) => vatRates.load(context, item.vatRateId),
    }),
  }),
  async beforeSave(tx, { familyId, vatRateId }) {
    await itemFamilies.requireIfGiven(tx, familyId, 'familyId');
    await vatRates.requireIfGiven(tx, vatRateId, 'vatRateId');
  },
});

list.addTo(Family, 'items', {
  description: 'The items in it.',
  where: (family) => ({ familyId: family.id }),
});
