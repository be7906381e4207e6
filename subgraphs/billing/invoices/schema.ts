import { declareEntity, foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { addressType } from '../../../platform/graphql/value-types.ts';
import { date, id } from '../../../platform/input/fields.ts';
import { billingAccounts } from '../accounts/account.ts';
import { builder } from '../builder.ts';
import { TotalsType } from '../money/schema.ts';
import { proformas } from '../proformas/proforma.ts';
import { sales, salesOfInvoice } from '../sales/sale.ts';
import { invoices, storedTotals } from './invoice.ts';
import { issueInvoice } from './issue-invoice.ts';
import { storedParty, type Party } from './parties.ts';

const Customer = foreignType(builder, 'Customer');

const InvoiceParty = builder.objectRef<Party>('InvoiceParty').implement({
  description: 'The seller or the buyer, as they were when an invoice was issued.',
  permission: 'billing:read',
  fields: (t) => ({
    name: t.exposeString('name'),
    address: t.expose('address', { type: addressType(builder), nullable: true }),
    vatNumber: t.exposeString('vatNumber', { nullable: true }),
    iban: t.exposeString('iban', {
      nullable: true,
      description: 'The account to pay into. Null for the buyer.',
    }),
  }),
});

const Invoice = declareEntity(builder, invoices, {
  description: 'An issued invoice. It never changes and cannot be deleted.',
  fields: (t) => ({
    number: t.exposeString('number', { description: 'Like INV-000042. A series has no gaps.' }),
    issuedOn: t.expose('issuedOn', { type: 'Date' }),
    dueOn: t.expose('dueOn', { type: 'Date' }),
    currency: t.exposeString('currency'),
    reference: t.exposeString('reference', {
      nullable: true,
      description: "The customer's own reference, such as an order number.",
    }),
    note: t.exposeString('note', { nullable: true }),
    seller: t.field({ type: InvoiceParty, resolve: ({ seller }) => storedParty(seller) }),
    buyer: t.field({ type: InvoiceParty, resolve: ({ buyer }) => storedParty(buyer) }),
    sales: t.field({
      type: [typeOf(builder, sales)],
      description: 'Its lines, in order.',
      resolve: (invoice, _, context) => salesOfInvoice(context, invoice.id),
    }),
    totals: t.field({ type: TotalsType, resolve: storedTotals }),
    customer: t.field({
      type: Customer,
      nullable: true,
      description: 'The customer as they are now.',
      resolve: ({ customerId }) => referenceTo(customerId),
    }),
    billingAccount: t.field({
      type: typeOf(builder, billingAccounts),
      resolve: (invoice, _, context) => billingAccounts.require(context, invoice.billingAccountId),
    }),
    proforma: t.field({
      type: typeOf(builder, proformas),
      nullable: true,
      description: 'The draft that it was issued from.',
      resolve: (invoice, _, context) => proformas.load(context, invoice.proformaId),
    }),
  }),
});

declareReads(builder, invoices, {
  filter: {
    customerId: id,
    billingAccountId: id,
    issuedFrom: date.describe('On or after this date.'),
    issuedUntil: date.describe('On or before this date.'),
  },
  where: ({ issuedFrom, issuedUntil, ...links }) => ({
    ...links,
    issuedOn: { gte: issuedFrom, lte: issuedUntil },
  }),
  alsoSearch: (word) => [{ customer: word }],
  sort: { NUMBER: 'number', ISSUED_ON: 'issuedOn', DUE_ON: 'dueOn', GROSS: 'gross' },
}).addTo(Customer, 'invoices', {
  description: 'The invoices issued to this customer.',
  nullable: true,
  where: (customer) => ({ customerId: customer.id }),
});

mutation(builder, 'issueInvoice', {
  description: 'Issues a proforma as the next invoice, dated today. Repeating it returns the same invoice.',
  permission: 'billing:write',
  type: Invoice,
  args: { proformaId: id },
  resolve: (tx, args) => issueInvoice(tx, args.proformaId),
});
