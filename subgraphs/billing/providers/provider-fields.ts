import type { Mandate, PaymentAttempt } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import type { Types } from '../../../platform/graphql/builder.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { builder } from '../builder.ts';
import { paymentProvider } from './account-schema.ts';
import { providerAccounts } from './account.ts';

/** The fields that say where a mandate or a payment attempt is kept. */
export function providerFields<Row extends Mandate | PaymentAttempt>(
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row>,
) {
  return {
    provider: t.field({ type: enumType(builder, paymentProvider), resolve: (row) => row.provider }),
    providerAccount: t.field({
      description: 'Null for your own bank.',
      type: typeOf(builder, providerAccounts),
      nullable: true,
      resolve: (row, _, context) => providerAccounts.load(context, row.providerAccountId),
    }),
    isTest: t.boolean({
      description: 'It belongs to a test account, and moves no real money.',
      resolve: (row) => row.isTest,
    }),
    externalId: t.string({
      description: 'What the provider knows it by.',
      nullable: true,
      resolve: (row) => row.externalId,
    }),
  };
}
