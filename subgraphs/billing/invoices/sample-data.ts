import { DAY, fromNow } from '../../../platform/clock.ts';
import { continuing, type Context, type Transaction } from '../../../platform/context.ts';
import type { BillingAccount, Invoice, SaleType } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { isSampleAddress } from '../../../platform/mail/outbox.ts';
import { creditSale } from '../credits/issue-credit-note.ts';
import { toAmount } from '../money/money.ts';
import { recordPayment } from '../payments/record-payment.ts';
import { createLine } from '../proforma-lines/change-lines.ts';
import { createProforma } from '../proformas/proforma.ts';
import { salesOfInvoice } from '../sales/sale.ts';
import { issueInvoice, type Issuer } from './issue-invoice.ts';
import { paymentReferenceOf } from './payment-terms.ts';

/** Sample invoices have a seller and a series of their own, so real ones start at 1 and never name this seller. */
export const SAMPLE_ISSUER: Issuer = {
  series: 'SAMPLE',
  seller: {
    name: 'Sample Services',
    address: { street: '2 Example Street', postalCode: '1000', city: 'Brussels', countryCode: 'BE' },
    vatNumber: 'BE0000000097',
    iban: null,
  },
};

/** So that a billing run over everyone spends no real number on a fictional customer. */
export async function sampleIssuerFor(
  context: Context,
  { customerId }: BillingAccount,
): Promise<Issuer | undefined> {
  const { mailDomains } = await requireCustomer(context, customerId);
  return mailDomains.some((domain) => isSampleAddress(`@${domain}`)) ? SAMPLE_ISSUER : undefined;
}

interface Sample {
  daysAgo: number;
  customer: string;
  reference: string;
  lines: [code: string, quantity: string, type?: SaleType][];
  /** Days after the issue, and the share of the total. */
  paid?: [days: number, share: string];
  isCredited?: boolean;
}

const monthly = (daysAgo: number, desks: number, paid?: Sample['paid']): Sample => ({
  daysAgo,
  customer: 'freight',
  reference: 'PO-2041',
  lines: [
    ['DESK', String(desks), 'RECURRING'],
    ['BACKUP', String(desks * 190), 'CONSUMPTION'],
  ],
  paid,
});

/** Oldest first, as their numbers must be. */
const INVOICES: Sample[] = [
  monthly(130, 14, [24, '1']),
  {
    daysAgo: 105,
    customer: 'dental',
    reference: 'Waiting-room network',
    lines: [
      ['WIFI', '2'],
      ['HOUR', '3'],
    ],
    paid: [35, '0.5'],
  },
  monthly(100, 15, [28, '1']),
  monthly(70, 18, [21, '1']),
  { daysAgo: 55, customer: 'bakery', reference: 'Till maintenance', lines: [['HOUR', '4']] },
  {
    daysAgo: 48,
    customer: 'bakery',
    reference: 'Till replacement',
    lines: [
      ['PRINTER', '2'],
      ['HOUR', '2.5'],
      ['BOOK', '4'],
    ],
    isCredited: true,
  },
  monthly(40, 18, [26, '1']),
  { daysAgo: 38, customer: 'dental', reference: 'Emergency visit', lines: [['HOUR', '2']] },
  {
    daysAgo: 6,
    customer: 'architects',
    reference: 'New colleague',
    lines: [
      ['LAPTOP', '1'],
      ['HOUR', '1.5'],
    ],
  },
];

/** Some months of invoices: paid, partly paid, credited, overdue and not yet due. `accountIds` is by customer. */
export async function addSampleInvoices(
  tx: Transaction,
  accountIds: Record<string, string>,
  itemIds: Record<string, string>,
): Promise<void> {
  const back = (days: number) => continuing(tx, { clock: { now: () => fromNow(tx.clock, -days * DAY) } });

  for (const { daysAgo, customer, reference, lines, paid, isCredited } of INVOICES) {
    const proforma = await createProforma(tx, { billingAccountId: accountIds[customer] ?? '', reference });
    for (const [code, quantity, type] of lines)
      await createLine(tx, proforma.id, { itemId: itemIds[code], quantity }, { type });
    const invoice = await issueInvoice(back(daysAgo), proforma.id, SAMPLE_ISSUER);

    if (paid) {
      const amount = toAmount(exact(invoice.gross).times(paid[1]), invoice.currency);
      await recordPayment(back(daysAgo - paid[0]), {
        invoiceId: invoice.id,
        amount,
        reference: paymentReferenceOf(invoice),
      });
    }
    const last = isCredited && (await salesOfInvoice(tx, invoice.id)).at(-1);
    if (last)
      await creditSale(back(daysAgo - 3), { saleId: last.id, reason: 'The handbooks were returned.' });
  }
}

export const isSample = ({ number }: Invoice): boolean => number.startsWith(SAMPLE_ISSUER.series);
