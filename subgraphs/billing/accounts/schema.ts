import type { VatPosition } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { enumeration, input, updateInput } from '../../../platform/input/define.ts';
import { blankable, currency, id, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { priceLists } from '../catalogue/entities.ts';
import { exemptionReason } from '../money/inputs.ts';
import { billingAccounts, createBillingAccount, updateBillingAccount } from './account.ts';
import { customerField } from './owner-fields.ts';

const Customer = foreignType(builder, 'Customer');

const vatPosition = enumeration<VatPosition>(
  'VatPosition',
  "How VAT applies to a billing account's new lines.",
  {
    DOMESTIC: "At each item's own rate.",
    REVERSE_CHARGE: 'The customer accounts for the VAT.',
    INTRA_COMMUNITY: 'Goods for a business in another EU member state.',
    EXPORT: 'Goods that leave the EU.',
    EXEMPT: undefined,
    OUT_OF_SCOPE: 'Not subject to VAT.',
  },
);

const pricing = {
  priceListId: blankable(id).describe("In the account's currency."),
  vatPosition: vatPosition.optional(),
  exemptionReason,
};

const BillingAccount = declareEntity(builder, billingAccounts, {
  description: 'What a customer is invoiced under, in one currency. A customer can have several.',
  fields: (t) => ({
    name: t.exposeString('name'),
    currency: t.exposeString('currency', { description: 'An ISO 4217 code. It never changes.' }),
    customer: customerField(t),
    priceList: t.field({
      type: typeOf(builder, priceLists),
      nullable: true,
      resolve: (account, _, context) => priceLists.load(context, account.priceListId),
    }),
    vatPosition: t.expose('vatPosition', { type: enumType(builder, vatPosition) }),
    exemptionReason: t.exposeString('exemptionReason', { nullable: true }),
  }),
});

declareReads(builder, billingAccounts, {
  filter: { customerId: id, currency, priceListId: id },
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
      ...pricing,
    }),
  },
  resolve: (tx, args) => createBillingAccount(tx, args.input),
});

mutation(builder, 'updateBillingAccount', {
  description: 'Changes a billing account. Its customer and currency are fixed.',
  permission: 'billing:write',
  type: BillingAccount,
  args: { id, input: updateInput('UpdateBillingAccountInput', { name: line(200), ...pricing }) },
  resolve: (tx, args) => updateBillingAccount(tx, args.id, args.input),
});

mutation(builder, 'deleteBillingAccount', {
  description: 'Deletes a billing account that has no proforma, invoice or payment, and returns its id.',
  permission: 'billing:write',
  type: 'ID',
  args: { id },
  resolve: async (tx, args) => billingAccounts.delete(tx, await billingAccounts.lock(tx, args.id)),
});
