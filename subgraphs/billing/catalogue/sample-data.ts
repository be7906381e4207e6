import type { Transaction } from '../../../platform/context.ts';
import { exact } from '../../../platform/decimal.ts';
import { ownCurrency } from '../directory.ts';
import { itemFamilies, itemPrices, items, priceLists, vatRates } from './entities.ts';

type Sample = [
  code: string,
  name: string,
  family: string,
  sellingPrice: string,
  buyingPrice?: string,
  barCode?: string,
];

// Bar codes that start with 2 are for use within a company, and so belong to no real product.
const ITEMS: Sample[] = [
  ['PRINTER', 'Receipt printer', 'Hardware', '189', '132', '2000000000015'],
  ['WIFI', 'Wireless access point, installed', 'Hardware', '240', '118', '2000000000022'],
  ['LAPTOP', 'Business laptop, prepared', 'Hardware', '1149', '905', '2000000000039'],
  ['BOOK', 'Printed staff handbook', 'Hardware', '12.5', '4.8', '2000000000046'],
  ['HOUR', 'Engineer, per hour', 'Services', '85'],
  ['DESK', 'Managed workstation, per month', 'Subscriptions', '39', '11'],
  ['BACKUP', 'Off-site backup, per GB', 'Subscriptions', '0.042', '0.011'],
];

export interface SampleCatalogue {
  /** By the code above. */
  itemIds: Record<string, string>;
  priceListId: string;
}

/** Its names and codes say that they are samples, so that they stand in the way of no real ones. */
export async function addSampleCatalogue(tx: Transaction): Promise<SampleCatalogue> {
  const standard = await vatRates.create(tx, { name: 'Sample standard rate', rate: '21' });
  const reduced = await vatRates.create(tx, { name: 'Sample reduced rate', rate: '6' });
  const list = await priceLists.create(tx, { name: 'Sample key accounts', currency: await ownCurrency(tx) });
  const familyIds: Record<string, string> = {};
  const itemIds: Record<string, string> = {};

  for (const [code, name, family, sellingPrice, buyingPrice, barCode] of ITEMS) {
    familyIds[family] ??= (await itemFamilies.create(tx, { name: `Sample ${family.toLowerCase()}` })).id;
    const isTaken = barCode && (await tx.db.item.count({ where: { barCode } })) > 0;
    const { id } = await items.create(tx, {
      ...{ name, sellingPrice, buyingPrice, code: `SAMPLE-${code}`, barCode: isTaken ? null : barCode },
      familyId: familyIds[family],
      vatRateId: (code === 'BOOK' ? reduced : standard).id,
    });
    itemIds[code] = id;
    if (family !== 'Hardware')
      await itemPrices.create(tx, {
        priceListId: list.id,
        itemId: id,
        sellingPrice: exact(sellingPrice).times('0.9').toFixed(),
      });
  }
  return { itemIds, priceListId: list.id };
}
