import { z } from 'zod';
import type { InvoiceKind } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { addressType } from '../../../platform/graphql/value-types.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { date, id } from '../../../platform/input/fields.ts';
import { billingAccountField, customerField } from '../accounts/owner-fields.ts';
import { builder } from '../builder.ts';
import { vatCategory } from '../money/inputs.ts';
import { toAmount } from '../money/money.ts';
import { TotalsType } from '../money/schema.ts';
import { paymentMethodKind } from '../payment-methods/payment-method.ts';
import { openAmountOf } from '../payments/entities.ts';
import { proformas } from '../proformas/proforma.ts';
import { sales, salesOfInvoice } from '../sales/sale.ts';
import { invoices, storedTotals } from './invoice.ts';
import { issueInvoice } from './issue-invoice.ts';
import { storedParty, type Party } from './parties.ts';
import { paymentReferenceOf, storedPaymentTerms, type PaymentTerms } from './payment-terms.ts';
import { UNPAID, invoiceStatus, statusOf, withStatus } from './status.ts';
import { storedVatNotes, type VatNote } from './vat-notes.ts';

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
    bic: t.string({ nullable: true, resolve: ({ bic }) => bic }),
    registrationNumber: t.string({ nullable: true, resolve: ({ registrationNumber }) => registrationNumber }),
    email: t.string({ nullable: true, resolve: ({ email }) => email }),
    phone: t.string({ nullable: true, resolve: ({ phone }) => phone }),
    footer: t.string({
      nullable: true,
      description: "The seller's small print.",
      resolve: ({ footer }) => footer,
    }),
  }),
});

const kind = enumeration<InvoiceKind>('InvoiceKind', 'Whether a document charges or takes back.', {
  INVOICE: undefined,
  CREDIT_NOTE: 'Its totals are positive, as they are printed.',
});

const VatNoteType = builder.objectRef<VatNote>('VatNote').implement({
  description: 'Why a VAT category on an invoice carries no VAT.',
  permission: 'billing:read',
  fields: (t) => ({
    vatCategory: t.expose('vatCategory', { type: enumType(builder, vatCategory) }),
    code: t.exposeString('code', { nullable: true, description: "From the EU's VATEX list." }),
    text: t.exposeString('text'),
  }),
});

const Terms = builder.objectRef<PaymentTerms>('PaymentTerms').implement({
  description: 'How an invoice asked to be paid when it was issued.',
  permission: 'billing:read',
  fields: (t) => ({
    method: t.expose('method', { type: enumType(builder, paymentMethodKind) }),
    mandateReference: t.exposeString('mandateReference', { nullable: true }),
    debtorIban: t.exposeString('debtorIban', { nullable: true, description: 'Masked.' }),
    creditorId: t.exposeString('creditorId', { nullable: true }),
  }),
});

const Invoice = declareEntity(builder, invoices, {
  description: 'An issued invoice or credit note. It never changes and cannot be deleted.',
  fields: (t) => ({
    number: t.exposeString('number', { description: 'Like INV-000042. A series has no gaps.' }),
    kind: t.expose('kind', { type: enumType(builder, kind) }),
    status: t.field({
      type: enumType(builder, invoiceStatus),
      resolve: (invoice, _, context) => statusOf(context, invoice),
    }),
    openAmount: t.field({
      type: 'Decimal',
      description: 'What is still to be paid, or if negative, the credit that is not used.',
      resolve: async (invoice, _, context) =>
        toAmount(await openAmountOf(context, invoice.id), invoice.currency),
    }),
    prepaid: t.field({
      type: 'Decimal',
      description: "The account's credit that paid it at issue. Its documents ask for the rest.",
      resolve: ({ prepaid, currency }) => toAmount(prepaid, currency),
    }),
    language: t.string({ description: 'Of its documents.', resolve: ({ language }) => language ?? 'en' }),
    vatNotes: t.field({ type: [VatNoteType], resolve: storedVatNotes }),
    paymentTerms: t.field({ type: Terms, resolve: storedPaymentTerms }),
    paymentReference: t.string({
      description: 'An ISO 11649 reference for the customer to quote.',
      resolve: paymentReferenceOf,
    }),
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
    customer: customerField(t, 'The customer as they are now.'),
    billingAccount: billingAccountField(t),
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
    kind,
    status: invoiceStatus,
    isUnpaid: z.boolean().describe('Whether it is open or overdue.'),
    creditedInvoiceId: id,
    issuedFrom: date.describe('On or after this date.'),
    issuedUntil: date.describe('On or before this date.'),
  },
  where: async ({ issuedFrom, issuedUntil, status, isUnpaid, ...equal }, context) => ({
    ...equal,
    AND: [
      status ? await withStatus(context, status) : {},
      isUnpaid ? UNPAID : {},
      isUnpaid === false ? { NOT: UNPAID } : {},
    ],
    issuedOn: { gte: issuedFrom, lte: issuedUntil },
  }),
  alsoSearch: (word) => [{ customer: word }],
  sort: { NUMBER: 'number', ISSUED_ON: 'issuedOn', DUE_ON: 'dueOn', GROSS: 'gross' },
}).addTo(Customer, 'invoices', {
  description: 'The invoices and credit notes issued to this customer.',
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
