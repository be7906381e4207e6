import type { Context } from '../../../platform/context.ts';
import type { RecurringCharge, UsageRecord } from '../../../platform/database/generated/client.ts';
import type { Types } from '../../../platform/graphql/builder.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { billingAccounts } from '../accounts/account.ts';
import { builder } from '../builder.ts';
import { toPrice } from '../money/money.ts';
import { items } from './entities.ts';

type BillableRow = RecurringCharge | UsageRecord;

/** The fields that a recurring charge and a usage record have in common. */
export function billableTypeFields<Row extends BillableRow>(
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row>,
) {
  const accountOf = (context: Context, row: Row) => billingAccounts.require(context, row.billingAccountId);

  return {
    billingAccount: t.field({
      type: typeOf(builder, billingAccounts),
      resolve: (row, _, context) => accountOf(context, row),
    }),
    currency: t.string({ resolve: async (row, _, context) => (await accountOf(context, row)).currency }),
    item: t.field({
      type: typeOf(builder, items),
      nullable: true,
      resolve: (row, _, context) => items.load(context, row.itemId),
    }),
    description: t.string({ resolve: (row) => row.description }),
    quantity: t.field({ type: 'Decimal', resolve: (row) => row.quantity.toFixed() }),
    unitPrice: t.field({
      type: 'Decimal',
      nullable: true,
      description: 'Before VAT. Null while it follows the catalogue.',
      resolve: async (row, _, context) =>
        row.unitPrice && toPrice(row.unitPrice, (await accountOf(context, row)).currency),
    }),
    vatRate: t.field({
      type: 'Decimal',
      nullable: true,
      description: 'Null while it follows the account and the item.',
      resolve: (row) => row.vatRate?.toFixed(),
    }),
  };
}
