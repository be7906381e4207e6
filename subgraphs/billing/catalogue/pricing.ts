import type { Context } from '../../../platform/context.ts';
import type { BillingAccount, Item } from '../../../platform/database/generated/client.ts';
import { invalidField, notFound } from '../../../platform/errors.ts';
import { loadOne } from '../../../platform/loader.ts';
import { ownCurrency } from '../directory.ts';
import { vatAt, type Vat } from '../proforma-lines/vat.ts';
import { items, vatRates } from './entities.ts';

/** The item that a line names, if it names one. An item that is no longer sold is refused. */
export async function findItem(
  context: Context,
  { itemId, barCode }: { itemId?: string | null; barCode?: string },
): Promise<Item | null> {
  const path = barCode ? 'barCode' : 'itemId';
  const item = barCode
    ? await context.db.item.findFirst({ where: { barCode } })
    : await items.requireIfGiven(context, itemId, path);
  if (barCode && !item) throw notFound(`No item has the bar code ${barCode}.`, path);
  if (item && itemId && item.id !== itemId)
    throw invalidField(path, 'This bar code belongs to another item.');
  if (item && !item.isActive) throw invalidField(path, `${item.name} is no longer sold.`);
  return item;
}

/** By the ids of a price list and an item, with a space between them. */
const listedPrice = loadOne(
  ({ db }, keys) =>
    db.itemPrice.findMany({
      where: {
        OR: keys.map((key) => key.split(' ')).map(([priceListId, itemId]) => ({ priceListId, itemId })),
      },
    }),
  ({ priceListId, itemId }) => `${priceListId} ${itemId}`,
);

/** From the account's price list, or else the item's own price. Nothing is converted between currencies. */
export async function sellingPriceOf(context: Context, item: Item, account: BillingAccount): Promise<string> {
  const { priceListId, currency } = account;
  const listed = priceListId ? await listedPrice(context, `${priceListId} ${item.id}`) : null;
  if (listed) return listed.sellingPrice.toFixed();
  if (currency === (await ownCurrency(context))) return item.sellingPrice.toFixed();
  throw invalidField(
    'unitPrice',
    `${item.name} has no price in ${currency}. Give one, or add it to the account's price list.`,
  );
}

export interface LineVat extends Vat {
  exemptionReason: string | null;
}

/** The account's VAT position comes first, then the item's rate, then the default rate. */
export async function automaticVatOf(
  context: Context,
  item: Item | null,
  account: BillingAccount,
  defaultRate: string,
): Promise<LineVat> {
  const { vatPosition, exemptionReason } = account;
  if (vatPosition !== 'DOMESTIC') return { vatCategory: vatPosition, vatRate: '0', exemptionReason };
  const own = await vatRates.load(context, item?.vatRateId);
  if (!own) return { ...vatAt(defaultRate), exemptionReason: null };
  return { vatCategory: own.category, vatRate: own.rate.toFixed(), exemptionReason: own.exemptionReason };
}
