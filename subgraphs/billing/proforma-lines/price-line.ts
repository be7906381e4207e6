import type { Context } from '../../../platform/context.ts';
import type {
  BillingAccount,
  Item,
  ProformaLine,
  VatCategory,
} from '../../../platform/database/generated/client.ts';
import { invalidFields } from '../../../platform/errors.ts';
import { items } from '../catalogue/entities.ts';
import { automaticVatOf, findItem, sellingPriceOf } from '../catalogue/pricing.ts';
import { currentSettings } from '../settings/settings.ts';
import { settleVat } from './vat.ts';

export interface LineValues {
  itemId?: string | null;
  barCode?: string;
  description?: string;
  label?: string | null;
  quantity: string;
  /** Null goes back to the catalogue's price. */
  unitPrice?: string | null;
  /** Null goes back to the item's, or to 1. */
  baseQuantity?: string | null;
  discountPercent?: string;
  discountAmount?: string;
  /** Null, here or in the category, goes back to the VAT of the account and the item. */
  vatRate?: string | null;
  vatCategory?: VatCategory | null;
  exemptionReason?: string | null;
}

async function vatOf(
  context: Context,
  account: BillingAccount,
  item: Item | null,
  given: Partial<LineValues>,
  current?: ProformaLine,
) {
  const defaultRate = (await currentSettings(context)).defaultVatRate.toFixed();
  const automatic = await automaticVatOf(context, item, account, defaultRate);
  const { vatRate, vatCategory, exemptionReason } = given;
  // A null drops what the line had, and never what is given along with it.
  const own = current?.hasOwnVat && vatRate !== null && vatCategory !== null ? current : undefined;

  const base = own ? { ...own, vatRate: own.vatRate.toFixed() } : automatic;
  const vat = settleVat(
    { vatRate: vatRate ?? undefined, vatCategory: vatCategory ?? undefined },
    defaultRate,
    base,
  );
  const hasOwnVat = Boolean(own || vatRate || vatCategory || exemptionReason);
  const keptReason = vat.vatCategory === base.vatCategory ? base.exemptionReason : null;
  return {
    vatRate: vat.vatRate,
    vatCategory: vat.vatCategory,
    exemptionReason: exemptionReason === undefined || !hasOwnVat ? keptReason : exemptionReason,
    hasOwnVat,
  };
}

/**
 * Works out every column of a line from what was given, what it had, and the catalogue. A price or a VAT rate
 * that someone gave is kept. The others are looked up again at each change.
 */
export async function priceLine(
  context: Context,
  account: BillingAccount,
  given: Partial<LineValues>,
  before?: ProformaLine,
) {
  const namesItem =
    given.barCode !== undefined || (given.itemId !== undefined && given.itemId !== before?.itemId);
  const item = namesItem ? await findItem(context, given) : await items.load(context, before?.itemId);
  return priceWithItem(context, account, item, given, before);
}

/** The same for an item that is already chosen, and may since have been taken out of sale. */
export async function priceWithItem(
  context: Context,
  account: BillingAccount,
  item: Item | null,
  given: Partial<LineValues>,
  before?: ProformaLine,
) {
  // Another item starts afresh, and a line that loses its item keeps its figures.
  const current = item && item.id !== before?.itemId ? undefined : before;

  const keptPrice = current && (current.hasOwnPrice || !item) ? current.unitPrice.toFixed() : null;
  const ownPrice = given.unitPrice === undefined ? keptPrice : given.unitPrice;
  const unitPrice = ownPrice ?? (item && (await sellingPriceOf(context, item, account)));
  const description = given.description ?? current?.description ?? item?.name;
  if (!description || !unitPrice) {
    const missing = Object.entries({ description, unitPrice }).filter(([, value]) => !value);
    throw invalidFields(missing.map(([path]) => ({ path, message: 'This is required.' })));
  }

  const base = ownPrice === null || given.baseQuantity === null ? item : (current ?? item);
  return {
    itemId: item?.id ?? null,
    description,
    label: given.label === undefined ? (before?.label ?? null) : given.label,
    quantity: given.quantity ?? before?.quantity.toFixed() ?? '1',
    unitPrice,
    hasOwnPrice: ownPrice !== null || Boolean(given.baseQuantity),
    buyingPrice: item?.buyingPrice?.toFixed() ?? null,
    baseQuantity: given.baseQuantity ?? base?.baseQuantity.toFixed() ?? '1',
    discountPercent: given.discountPercent ?? before?.discountPercent.toFixed() ?? '0',
    discountAmount: given.discountAmount ?? before?.discountAmount.toFixed() ?? '0',
    ...(await vatOf(context, account, item, given, current)),
  };
}
