import type { Transaction } from '../../platform/context.ts';
import { SAMPLE_DOMAIN } from '../../platform/mail/outbox.ts';
import { createBillingAccount } from './accounts/account.ts';
import { issueInvoice, type Issuer } from './invoices/issue-invoice.ts';
import { createLine } from './proforma-lines/change-lines.ts';
import type { LineValues } from './proforma-lines/price-line.ts';
import { createProforma } from './proformas/proforma.ts';

/** Sample invoices have a seller and a series of their own, so real ones start at 1 and never name this seller. */
const SAMPLE_ISSUER: Issuer = {
  series: 'SAMPLE',
  seller: {
    name: 'Sample Services',
    address: { street: '2 Example Street', postalCode: '1000', city: 'Brussels', countryCode: 'BE' },
    vatNumber: 'BE0000000097',
    iban: null,
  },
};

const PROFORMAS: { domain: string; reference: string; isIssued: boolean; lines: LineValues[] }[] = [
  {
    domain: 'bakery',
    reference: 'Till replacement',
    isIssued: true,
    lines: [
      { description: 'Receipt printer', quantity: '2', unitPrice: '189' },
      { description: 'Installation on site, per hour', quantity: '2.5', unitPrice: '85' },
      { description: 'Printed staff handbook', quantity: '4', unitPrice: '12.5', vatRate: '6' },
    ],
  },
  {
    domain: 'freight',
    reference: 'PO-2041',
    isIssued: true,
    lines: [
      {
        description: 'Managed workstation, per month',
        quantity: '18',
        unitPrice: '39',
        discountPercent: '10',
      },
      { description: 'Off-site backup, per 100 GB', quantity: '1450', unitPrice: '4.2', baseQuantity: '100' },
    ],
  },
  {
    domain: 'dental',
    reference: 'Waiting-room network',
    isIssued: true,
    lines: [{ description: 'Wireless access point, installed', quantity: '1', unitPrice: '240' }],
  },
  {
    domain: 'architects',
    reference: 'File server move',
    isIssued: false,
    lines: [
      { description: 'Planning and migration, per hour', quantity: '6', unitPrice: '95' },
      { description: 'Storage, per TB and month', quantity: '4', unitPrice: '22', discountAmount: '8' },
    ],
  },
];

export async function addSampleData(tx: Transaction): Promise<void> {
  for (const { domain, reference, isIssued, lines } of PROFORMAS) {
    const customer = await tx.db.customer.findFirstOrThrow({
      where: { mailDomains: { has: `${domain}.${SAMPLE_DOMAIN}` } },
    });
    const account = await createBillingAccount(tx, { customerId: customer.id });
    const proforma = await createProforma(tx, { billingAccountId: account.id, reference });
    for (const line of lines) await createLine(tx, proforma.id, { vatRate: '21', ...line });
    if (isIssued) await issueInvoice(tx, proforma.id, SAMPLE_ISSUER);
  }
}
