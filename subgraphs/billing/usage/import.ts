import { column, createTally, defineImporter, needed } from '../../../platform/imports/importer.ts';
import { line, text } from '../../../platform/input/fields.ts';
import { day } from '../../../platform/input/periods.ts';
import { accountColumns, lookUpAccounts } from '../accounts/look-up.ts';
import { lookUpItems } from '../catalogue/import.ts';
import { percentage, quantity, unitPrice } from '../money/inputs.ts';
import { recordUsage } from './usage-record.ts';

/** Usage has no key, so a row is known by all that it says. Equal rows in one file are all recorded. */
export const usageImport = defineImporter({
  resource: 'usage-records',
  permission: 'billing:write',
  columns: {
    ...accountColumns,
    usedOn: column(day, 'date', 'date, day, jour, datum'),
    item: column(line(500), 'code', 'item.code, item.name, itemId, code, sku, product'),
    description: column(text(1000), 'text', 'label, libellé, omschrijving'),
    quantity: column(quantity, 'decimal', 'qty, units, quantité, aantal'),
    unitPrice: column(unitPrice, 'decimal', 'price, prix, prix unitaire, prijs'),
    vatRate: column(percentage, 'percent', 'vat, tva, btw'),
    meter: column(line(200), 'code', 'compteur'),
  },
  async begin(tx) {
    const [accountOf, knownItems, tally] = [await lookUpAccounts(tx), await lookUpItems(tx), createTally()];

    return async (row) => {
      // With no such column each row is one unit, but an empty cell is a reading that is missing.
      const quantity = 'quantity' in row ? needed(row.quantity, 'quantity') : '1';
      const { description, unitPrice = null, vatRate = null, meter = null } = row;
      const billingAccountId = await accountOf(row);
      const values = {
        description,
        quantity,
        unitPrice,
        vatRate,
        meter,
        usedOn: needed(row.usedOn, 'usedOn'),
        itemId: knownItems.require(row.item, 'item')?.id ?? null,
      };

      const stored = await tx.db.usageRecord.count({ where: { ...values, billingAccountId } });
      if (tally([billingAccountId, values]) <= stored) return { outcome: 'skipped' };
      await recordUsage(tx, billingAccountId, values);
      return { outcome: 'created' };
    };
  },
});
