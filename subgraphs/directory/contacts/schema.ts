import { conflict, invalidField } from '../../../platform/errors.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { blankable, email, id, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { customers } from '../customers/customer.ts';
import { contacts, phone } from './contact.ts';

const { list } = declareReferenceTable(builder, contacts, {
  description: 'A person who writes in, usually for a customer.',
  writePermission: 'customers:write',
  input: {
    customerId: id.nullish(),
    name: blankable(line(200)),
    email: blankable(email),
    phone: blankable(phone),
  },
  list: {
    filter: { customerId: id },
    sort: { NAME: 'searchText' },
    defaultSort: { field: 'NAME', direction: 'ASC' },
  },
  fields: (t) => ({
    name: t.exposeString('name', { nullable: true }),
    email: t.exposeString('email', { nullable: true }),
    phone: t.exposeString('phone', { nullable: true }),
    customer: t.field({
      type: typeOf(builder, customers),
      nullable: true,
      resolve: (contact, _, context) => customers.load(context, contact.customerId),
    }),
    erasedAt: t.expose('erasedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When their personal data was erased.',
    }),
  }),

  async beforeSave(tx, values, current) {
    if (current?.erasedAt) throw conflict('This contact was erased. Add a new one instead.');
    const contact = { ...current, ...values };
    if (!contact.name && !contact.email && !contact.phone) {
      throw invalidField('name', 'Give a name, a mail address or a phone number.');
    }
    await customers.requireIfGiven(tx, values.customerId, 'customerId');
  },
});

list.addTo(typeOf(builder, customers), 'contacts', {
  description: 'The people who write in for this customer.',
  where: (customer) => ({ customerId: customer.id }),
});
