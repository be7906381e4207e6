import { requireCustomer } from '../../../platform/directory.ts';
import { referenceTo } from '../../../platform/graphql/entity-types.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { id, line } from '../../../platform/input/fields.ts';
import { nonBlankRichText } from '../../../platform/input/rich-text.ts';
import { builder } from '../builder.ts';
import { CustomerType } from '../directory.ts';
import { sheets } from './sheet.ts';

declareReferenceTable(builder, sheets, {
  description:
    "Standing technical notes on a customer, for staff only. They are shown beside the customer's tickets.",
  writePermission: 'support:write',
  input: { customerId: id, title: line(200), content: nonBlankRichText },
  list: {
    filter: { customerId: id },
    sort: { TITLE: 'searchText', UPDATED_AT: 'updatedAt' },
    defaultSort: { field: 'TITLE', direction: 'ASC' },
  },
  fields: (t) => ({
    title: t.exposeString('title'),
    content: t.expose('content', { type: richTextType(builder) }),
    customer: t.field({
      type: CustomerType,
      nullable: true,
      resolve: (sheet) => referenceTo(sheet.customerId),
    }),
  }),
  async beforeSave(tx, { customerId }) {
    if (customerId) await requireCustomer(tx, customerId);
  },
}).list.addTo(CustomerType, 'supportSheets', {
  description: 'Standing technical notes on the customer.',
  nullable: true,
  where: (customer) => ({ customerId: customer.id }),
});
