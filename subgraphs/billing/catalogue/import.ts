import { z } from 'zod';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Item, ItemFamily, VatRate } from '../../../platform/database/generated/client.ts';
import { fold } from '../../../platform/entities/search-text.ts';
import { column, defineImporter, needed, savedAs } from '../../../platform/imports/importer.ts';
import { Lookup } from '../../../platform/imports/lookup.ts';
import { line } from '../../../platform/input/fields.ts';
import { baseQuantity, percentage, unitPrice } from '../money/inputs.ts';
import { vatAt } from '../proforma-lines/vat.ts';
import { itemFamilies, items, vatRates } from './entities.ts';

export async function lookUpItems({
  db,
}: Context): Promise<Lookup<Pick<Item, 'id' | 'name' | 'code' | 'barCode'>>> {
  const all = await db.item.findMany({ select: { id: true, name: true, code: true, barCode: true } });
  return new Lookup('item', all, ({ name, code, barCode }) => [code, barCode, name]);
}

async function familyNamed(tx: Transaction, name: string): Promise<ItemFamily> {
  const known = new Lookup('family', await tx.db.itemFamily.findMany(), (family) => [family.name]);
  return known.find(name, 'family') ?? itemFamilies.create(tx, { name });
}

/** A rate above 0 that is not known is added. For 0, the file cannot say on what ground. */
async function rateOf(
  tx: Transaction,
  name: string | undefined,
  rate: string | undefined,
): Promise<VatRate | undefined> {
  const all = await tx.db.vatRate.findMany({ orderBy: { id: 'asc' } });
  const known = new Lookup('VAT rate', all, (each) => [each.name]);
  if (rate === undefined) return known.require(name, 'vatRate.name');

  const category = vatAt(rate).vatCategory;
  return (
    known.find(name, 'vatRate.name', (each) => each.rate.eq(rate)) ??
    all.find((each) => each.rate.eq(rate) && each.category === category) ??
    vatRates.create(tx, { name: `${rate}%`, rate, category })
  );
}

/** An item is known by its id, its code, its bar code, or its name where no other code says otherwise. */
export const itemImport = defineImporter({
  resource: 'items',
  permission: 'billing:write',
  columns: {
    id: column(line(100)),
    name: column(
      line(500),
      'text',
      'item, product, product name, label, description, désignation, libellé, nom, naam, omschrijving',
    ),
    code: column(line(60), 'code', 'sku, reference, ref, item code, product code, référence, artikelnummer'),
    barCode: column(line(60), 'code', 'ean, gtin, upc, code-barres'),
    sellingPrice: column(
      unitPrice,
      'decimal',
      'price, unit price, sale price, sales price, prix, prix de vente, prijs',
    ),
    buyingPrice: column(unitPrice, 'decimal', "cost, cost price, purchase price, prix d'achat"),
    baseQuantity: column(baseQuantity, 'decimal'),
    vatRate: column(percentage, 'percent', 'vatRate.rate, vat, tax, tax rate, tva, taux de tva, btw'),
    'vatRate.name': column(line(100), 'text', 'vatRateId'),
    family: column(line(100), 'text', 'family.name, familyId, category, group, famille'),
    isActive: column(z.boolean(), 'boolean', 'active, actif'),
  },
  async begin(tx) {
    const known = await lookUpItems(tx);

    return async ({ id, family, vatRate, 'vatRate.name': rateName, ...values }) => {
      const { name, code, barCode } = values;
      const match =
        known.find(id, 'id', (each) => each.id === id) ??
        known.find(code, 'code', (each) => each.code === code) ??
        known.find(barCode, 'barCode', (each) => each.barCode === barCode) ??
        known.find(
          name,
          'name',
          (each) =>
            fold(each.name) === fold(name ?? '') && !(code && each.code) && !(barCode && each.barCode),
        );
      const changes = {
        ...values,
        familyId: family && (await familyNamed(tx, family)).id,
        vatRateId: (await rateOf(tx, rateName, vatRate))?.id,
      };

      const before = match && (await items.lock(tx, match.id));
      if (before) return savedAs(before, await items.update(tx, before, changes));
      const created = await items.create(tx, {
        ...changes,
        name: needed(name, 'name'),
        sellingPrice: needed(values.sellingPrice, 'sellingPrice'),
      });
      known.add(created);
      return savedAs(null, created);
    };
  },
});
