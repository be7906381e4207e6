import type { Types } from '../../../platform/graphql/builder.ts';
import { foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { builder } from '../builder.ts';
import { billingAccounts } from './account.ts';

// The fields that say whose record something is.

export function billingAccountField<Row extends { billingAccountId: string }>(
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row>,
) {
  return t.field({
    type: typeOf(builder, billingAccounts),
    resolve: (row, _, context) => billingAccounts.require(context, row.billingAccountId),
  });
}

export function customerField<Row extends { customerId: string | null }>(
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row>,
  description?: string,
) {
  return t.field({
    description,
    type: foreignType(builder, 'Customer'),
    nullable: true,
    resolve: (row) => referenceTo(row.customerId),
  });
}
