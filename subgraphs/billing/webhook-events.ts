import { isoDate } from '../../platform/dates.ts';
import { type Figure } from '../../platform/decimal.ts';
import {
  ID_ONLY,
  webhookEventsOf,
  type WebhookEvent,
  type WebhookFields,
} from '../../platform/events/webhook-event.ts';
import { paymentAttempts } from './collections/attempt.ts';
import { invoices } from './invoices/invoice.ts';
import { mandates } from './mandates/mandate.ts';
import { toAmount } from './money/money.ts';
import { openAmountOf, payments } from './payments/entities.ts';
import { refunds } from './refunds/refund.ts';

const ofMoney = {
  ...ID_ONLY,
  billingAccountId: (row: { billingAccountId: string }) => row.billingAccountId,
  amount: (row: { amount: Figure; currency: string }) => toAmount(row.amount, row.currency),
  currency: (row: { currency: string }) => row.currency,
};

const ofDocument: WebhookFields<'Invoice'> = {
  ...ID_ONLY,
  number: (invoice) => invoice.number,
  customerId: (invoice) => invoice.customerId,
  billingAccountId: (invoice) => invoice.billingAccountId,
  net: (invoice) => toAmount(invoice.net, invoice.currency),
  gross: (invoice) => toAmount(invoice.gross, invoice.currency),
  currency: (invoice) => invoice.currency,
  issuedOn: (invoice) => isoDate(invoice.issuedOn),
};

export const webhookEvents: WebhookEvent[] = [
  ...webhookEventsOf(
    invoices,
    { ...ofDocument, dueOn: (invoice) => isoDate(invoice.dueOn) },
    {
      'invoice.issued': {
        description: 'An invoice was issued.',
        actions: ['issued'],
        when: (invoice) => invoice.kind === 'INVOICE',
      },
      'invoice.settled': {
        description: 'Payments or credit left nothing open on an invoice.',
        actions: ['balanceChanged'],
        when: async (invoice, tx) =>
          invoice.kind === 'INVOICE' && (await openAmountOf(tx, invoice.id)).isZero(),
      },
      'credit_note.issued': {
        description: 'A credit note was issued.',
        actions: ['issued'],
        when: (invoice) => invoice.kind === 'CREDIT_NOTE',
        fields: { ...ofDocument, creditedInvoiceId: (note) => note.creditedInvoiceId },
      },
    },
  ),
  ...webhookEventsOf(
    payments,
    {
      ...ofMoney,
      customerId: (payment) => payment.customerId,
      receivedOn: (payment) => isoDate(payment.receivedOn),
    },
    {
      'payment.received': { description: 'A payment was booked.', actions: ['created'] },
      'payment.reversed': { description: 'A payment was taken back.', actions: ['reversed'] },
    },
  ),
  ...webhookEventsOf(
    paymentAttempts,
    {
      ...ofMoney,
      invoiceId: (attempt) => attempt.invoiceId,
      reasonCode: (attempt) => attempt.reasonCode,
      isTest: (attempt) => attempt.isTest,
    },
    {
      'payment_attempt.paid': { description: 'A debit or a payment link was paid.', actions: ['paid'] },
      'payment_attempt.failed': { description: 'A debit or a payment link failed.', actions: ['failed'] },
      'payment_attempt.returned': {
        description: 'Money that was collected went back.',
        actions: ['returned'],
      },
    },
  ),
  ...webhookEventsOf(
    mandates,
    {
      ...ID_ONLY,
      billingAccountId: (mandate) => mandate.billingAccountId,
      reference: (mandate) => mandate.reference,
      reasonCode: (mandate) => mandate.reasonCode,
      isTest: (mandate) => mandate.isTest,
    },
    {
      'mandate.activated': {
        description: 'A mandate was signed or resumed.',
        actions: ['created', 'active'],
        when: (mandate) => mandate.status === 'ACTIVE',
      },
      'mandate.suspended': { description: 'A mandate was suspended.', actions: ['suspended'] },
      'mandate.cancelled': { description: 'A mandate was ended.', actions: ['cancelled'] },
    },
  ),
  ...webhookEventsOf(
    refunds,
    { ...ofMoney, paymentId: (refund) => refund.paymentId },
    {
      'refund.created': { description: 'A refund was asked for or recorded.', actions: ['created'] },
      'refund.paid': {
        description: 'A refund was paid out.',
        actions: ['paid'],
      },
      'refund.failed': { description: 'A refund failed.', actions: ['failed'] },
    },
  ),
];
