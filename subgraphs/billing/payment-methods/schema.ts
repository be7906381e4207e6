import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { paymentMethodKind, paymentMethods } from './payment-method.ts';

declareReferenceTable(builder, paymentMethods, {
  description: 'A way in which customers pay.',
  writePermission: 'billing:write',
  input: { name: line(100), kind: paymentMethodKind },
  list: {
    filter: { kind: paymentMethodKind },
    sort: { NAME: 'searchText' },
    defaultSort: { field: 'NAME', direction: 'ASC' },
  },
  fields: (t) => ({
    name: t.exposeString('name'),
    kind: t.expose('kind', { type: enumType(builder, paymentMethodKind) }),
  }),
});
