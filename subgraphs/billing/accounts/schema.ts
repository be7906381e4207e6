import { declareEntity, foreignType, referenceTo } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { blankable, currency, id, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { billingAccounts, createBillingAccount } from './account.ts';

const Customer = foreignType(builder, 'Customer');

const BillingAccount = declareEntity(builder, billingAccounts, {
  description: 'What a customer is invoiced under, in one currency. A customer can have several.',
  fields: (t) => ({
    name: t.exposeString('name'),
    currency: t.exposeString('currency', { description: 'An ISO 4217 code. It never changes.' }),
    customer: t.field({
      type: Customer,
      nullable: true,
      resolve: ({ customerId }) => referenceTo(customerId),
    }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
  }),
});

declareReads(builder, billingAccounts, {
  filter: { customerId: id, currency },
  alsoSearch: (word) => [{ customer: word }],
  sort: { NAME: 'searchText' },
  defaultSort: { field: 'NAME', direction: 'ASC' },
}).addTo(Customer, 'billingAccounts', {
  description: 'The accounts that this customer is invoiced under.',
  nullable: true,
  where: (customer) => ({ customerId: customer.id }),
});

mutation(builder, 'createBillingAccount', {
  description: 'Opens a billing account for a customer.',
  permission: 'billing:write',
  type: BillingAccount,
  args: {
    input: input('CreateBillingAccountInput', 'A new billing account.', {
      customerId: id,
      name: blankable(line(200)).describe("The customer's name by default."),
      currency: blankable(currency).describe("The organisation's currency by default."),
    }),
  },
  resolve: (tx, args) => createBillingAccount(tx, args.input),
});

mutation(builder, 'updateBillingAccount', {
  description: 'Renames a billing account. Its customer and currency are fixed.',
  permission: 'billing:write',
  type: BillingAccount,
  args: { id, input: updateInput('UpdateBillingAccountInput', { name: line(200) }) },
  resolve: async (tx, args) =>
    billingAccounts.update(tx, await billingAccounts.lock(tx, args.id), args.input),
});

mutation(builder, 'deleteBillingAccount', {
  description: 'Deletes a billing account that has no proforma or invoice, and returns its id.',
  permission: 'billing:write',
  type: 'ID',
  args: { id },
  resolve: async (tx, args) => billingAccounts.delete(tx, await billingAccounts.lock(tx, args.id)),
});
