import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { addressType } from '../../../platform/graphql/value-types.ts';
import { optionalAddress, storedAddress } from '../../../platform/input/address.ts';
import { blankable, language, line, vatNumber } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { customers, mailDomains } from './customer.ts';

declareReferenceTable(builder, customers, {
  description: 'A company or person that the organisation serves and invoices.',
  writePermission: 'customers:write',
  input: {
    name: line(200),
    address: optionalAddress,
    vatNumber: blankable(vatNumber),
    mailDomains,
    language: blankable(language),
  },
  list: {
    sort: { NAME: 'searchText', UPDATED_AT: 'updatedAt' },
    defaultSort: { field: 'NAME', direction: 'ASC' },
  },
  fields: (t) => ({
    name: t.exposeString('name'),
    address: t.field({
      type: addressType(builder),
      nullable: true,
      resolve: ({ address }) => storedAddress(address),
    }),
    vatNumber: t.exposeString('vatNumber', { nullable: true }),
    mailDomains: t.exposeStringList('mailDomains', {
      description: 'The domains that its people write from.',
    }),
    language: t.exposeString('language', {
      nullable: true,
      description: 'A language code, like en or fr-BE.',
    }),
  }),
});
