import type { Context } from '../../../platform/context.ts';
import type { BillingAccount } from '../../../platform/database/generated/client.ts';
import { exact, type Figure } from '../../../platform/decimal.ts';
import { blankable, id, text } from '../../../platform/input/fields.ts';
import { percentage, quantity, unitPrice } from '../money/inputs.ts';
import { checkAmounts } from '../proforma-lines/change-lines.ts';
import { priceWithItem } from '../proforma-lines/price-line.ts';
import { items } from './entities.ts';
import { findItem } from './pricing.ts';

// What a recurring charge and a usage record share: an item or a price of their own, to be made into lines later.

export const billableFields = {
  itemId: blankable(id).describe('A catalogue item, which gives the description, the price and the VAT.'),
  description: blankable(text(1000)).describe("The item's name by default."),
  quantity: quantity.optional().describe('1 by default.'),
  unitPrice: unitPrice.nullish().describe("Before VAT. Null takes the catalogue's when it is billed."),
  vatRate: percentage
    .nullish()
    .describe("Null follows the account's VAT position, the item, or the default rate."),
};

export interface Billable {
  itemId?: string | null;
  description?: string | null;
  quantity?: Figure;
  unitPrice?: Figure | null;
  vatRate?: Figure | null;
  discountPercent?: Figure;
}

export async function priceBillable(context: Context, account: BillingAccount, billable: Billable) {
  return priceWithItem(context, account, await items.load(context, billable.itemId), {
    description: billable.description ?? undefined,
    quantity: exact(billable.quantity ?? '1').toFixed(),
    unitPrice: billable.unitPrice && exact(billable.unitPrice).toFixed(),
    vatRate: billable.vatRate && exact(billable.vatRate).toFixed(),
    discountPercent: exact(billable.discountPercent ?? '0').toFixed(),
  });
}

/** Refuses now what could not be billed later, and gives the columns that have a default. */
export async function checkBillable(
  context: Context,
  account: BillingAccount,
  given: Billable,
  before?: Billable,
): Promise<{ description: string; quantity: string }> {
  if (given.itemId !== before?.itemId) await findItem(context, given);

  const line = await priceBillable(context, account, { ...before, ...given });
  checkAmounts(line, account.currency);
  return { description: line.description, quantity: line.quantity };
}
