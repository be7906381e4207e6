import type { LedgerEntryKind } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { billingAccountField, customerField } from '../accounts/owner-fields.ts';
import { builder } from '../builder.ts';
import { invoices } from '../invoices/invoice.ts';
import { toAmount } from '../money/money.ts';
import { payments } from '../payments/entities.ts';
import { balancesOf, type Money } from './balances.ts';
import { ledgerEntries } from './ledger.ts';

const Customer = foreignType(builder, 'Customer');

const kind = enumeration<LedgerEntryKind>('LedgerEntryKind', 'What caused a ledger entry.', {
  INVOICE: 'An invoice was issued.',
  CREDIT_NOTE: 'A credit note was issued.',
  PAYMENT: 'Money came in.',
  PAYMENT_REVERSAL: 'A payment was undone, or came back.',
  REFUND: 'Money was set aside to be paid back.',
  REFUND_REVERSAL: 'A refund failed.',
});

declareEntity(builder, ledgerEntries, {
  description: 'A change in what a customer owes. Entries are added, and never changed or removed.',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumType(builder, kind) }),
    amount: t.field({
      type: 'Decimal',
      description: 'Positive when the customer owes more.',
      resolve: ({ amount, currency }) => toAmount(amount, currency),
    }),
    currency: t.exposeString('currency'),
    bookedOn: t.expose('bookedOn', { type: 'Date' }),
    customer: customerField(t),
    billingAccount: billingAccountField(t),
    payment: t.field({
      type: typeOf(builder, payments),
      nullable: true,
      resolve: (entry, _, context) => payments.load(context, entry.paymentId),
    }),
    invoice: t.field({
      type: typeOf(builder, invoices),
      nullable: true,
      resolve: (entry, _, context) => invoices.load(context, entry.invoiceId),
    }),
  }),
});

declareReads(builder, ledgerEntries, {
  filter: { customerId: id, billingAccountId: id, invoiceId: id, paymentId: id, kind },
  sort: { BOOKED_ON: 'bookedOn' },
});

export const MoneyType = builder.objectRef<Money>('Money').implement({
  description: 'An amount in a currency.',
  permission: 'billing:read',
  fields: (t) => ({
    amount: t.expose('amount', { type: 'Decimal' }),
    currency: t.exposeString('currency', { description: 'An ISO 4217 code.' }),
  }),
});

builder.objectFields(Customer, (t) => ({
  balance: t.field({
    type: 'Decimal',
    nullable: true,
    permission: 'billing:read',
    description: "What the customer still owes on invoices issued in the organisation's own currency.",
    resolve: async (customer, _, context) => (await balancesOf(context, customer.id)).own,
  }),
  balances: t.field({
    type: [MoneyType],
    nullable: true,
    permission: 'billing:read',
    description: 'What the customer still owes in each currency that they were invoiced in.',
    resolve: async (customer, _, context) => (await balancesOf(context, customer.id)).all,
  }),
}));
