import type { PaymentMethodKind } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { paymentMethods } from './payment-method.ts';

const kind = enumeration<PaymentMethodKind>('PaymentMethodKind', 'How the money moves.', {
  BANK_TRANSFER: 'The customer sends it.',
  SEPA_DIRECT_DEBIT: "The seller collects it from the customer's bank account.",
  CARD: 'The customer pays by card.',
});

declareReferenceTable(builder, paymentMethods, {
  description: 'A way in which customers pay.',
  writePermission: 'billing:write',
  input: { name: line(100), kind },
  list: {
    filter: { kind },
    sort: { NAME: 'searchText' },
    defaultSort: { field: 'NAME', direction: 'ASC' },
  },
  fields: (t) => ({
    name: t.exposeString('name'),
    kind: t.expose('kind', { type: enumType(builder, kind) }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
  }),
});
