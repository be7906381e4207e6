import { conflict, invalidField } from '../../../platform/errors.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { currency, id, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { unitPrice } from '../money/inputs.ts';
import { toPrice } from '../money/money.ts';
import { itemPrices, items, priceLists } from './entities.ts';

const { type: PriceListType } = declareReferenceTable(builder, priceLists, {
  description: "Prices that replace the catalogue's own, for the billing accounts that use the list.",
  writePermission: 'billing:write',
  input: {
    name: line(100),
    currency: currency.describe('That of the accounts that use it. It never changes.'),
  },
  list: {
    filter: { currency },
    sort: { NAME: 'searchText' },
    defaultSort: { field: 'NAME', direction: 'ASC' },
  },
  fields: (t) => ({ name: t.exposeString('name'), currency: t.exposeString('currency') }),
  beforeSave(_, values, current) {
    if (current && values.currency && values.currency !== current.currency)
      throw invalidField('currency', "A price list's currency cannot change. Make a new list.");
    return Promise.resolve();
  },
});

const { list } = declareReferenceTable(builder, itemPrices, {
  description: "An item's price in one price list.",
  writePermission: 'billing:write',
  input: {
    priceListId: id,
    itemId: id,
    sellingPrice: unitPrice.describe("Before VAT, in the list's currency."),
  },
  list: {
    filter: { priceListId: id, itemId: id },
    sort: { SELLING_PRICE: 'sellingPrice' },
  },
  fields: (t) => ({
    priceList: t.field({
      type: PriceListType,
      resolve: (price, _, context) => priceLists.require(context, price.priceListId),
    }),
    item: t.field({
      type: typeOf(builder, items),
      resolve: (price, _, context) => items.require(context, price.itemId),
    }),
    sellingPrice: t.field({
      type: 'Decimal',
      resolve: async (price, _, context) =>
        toPrice(price.sellingPrice, (await priceLists.require(context, price.priceListId)).currency),
    }),
  }),
  async beforeSave(tx, values, current) {
    await priceLists.requireIfGiven(tx, values.priceListId, 'priceListId');
    await items.requireIfGiven(tx, values.itemId, 'itemId');
    const { priceListId = current?.priceListId, itemId = current?.itemId } = values;
    const other = await tx.db.itemPrice.findFirst({ where: { priceListId, itemId } });
    if (other && other.id !== current?.id)
      throw conflict('This list already has a price for this item.', 'itemId');
  },
});

list.addTo(PriceListType, 'prices', {
  description: 'The prices in it.',
  where: ({ id }) => ({ priceListId: id }),
});
list.addTo(typeOf(builder, items), 'prices', {
  description: 'Its prices in price lists.',
  where: ({ id }) => ({ itemId: id }),
});
