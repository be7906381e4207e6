import type { Context } from '../../../platform/context.ts';
import type { Invoice, InvoiceKind, Proforma, Sale } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { currentOrganization, requireCustomer } from '../../../platform/directory.ts';
import { storedAddress } from '../../../platform/input/address.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { invoices, storedTotals } from '../invoices/invoice.ts';
import { storedParty, type Party } from '../invoices/parties.ts';
import { paymentReferenceOf, storedPaymentTerms, type PaymentTerms } from '../invoices/payment-terms.ts';
import { storedVatNotes, vatNotesOf, type VatNote } from '../invoices/vat-notes.ts';
import { toAmount } from '../money/money.ts';
import { lineNet, totalsOf, type PricedLine, type Totals } from '../money/totals.ts';
import { planOfAccount } from '../payment-plans/payment-plan.ts';
import { linesOfProforma } from '../proforma-lines/line.ts';
import { salesOfInvoice } from '../sales/sale.ts';
import { currentSettings } from '../settings/settings.ts';

export type DocumentLine = PricedLine &
  Pick<Sale, 'description' | 'label' | 'meter' | 'periodStart' | 'periodEnd'> & { net: string };

export interface PaymentRequest extends PaymentTerms {
  dueOn: Date;
  reference: string;
}

interface Content {
  language: string;
  currency: string;
  issuedOn: Date;
  createdAt: Date;
  reference: string | null;
  note: string | null;
  seller: Party;
  buyer: Party;
  lines: DocumentLine[];
  totals: Totals;
  /** The credit that paid it at issue, if any, and what was then left to pay. */
  prepaid: string | null;
  payable: string;
  vatNotes: VatNote[];
  /** Null where nothing is to be paid. */
  payment: PaymentRequest | null;
  creditedInvoice: Pick<Invoice, 'number' | 'issuedOn'> | null;
}

export type IssuedDocument = Content & { kind: InvoiceKind; number: string };

/** All that the PDF, the XML and the mail are written from. */
export type BillingDocument = IssuedDocument | (Content & { kind: 'PROFORMA'; number: null });

/** It reads only rows that cannot change, so an invoice gives the same documents whenever it is asked. */
export async function documentOfInvoice(context: Context, invoice: Invoice): Promise<IssuedDocument> {
  const { kind, number, currency, issuedOn, dueOn, createdAt, reference, note } = invoice;
  const [sales, creditedInvoice] = await Promise.all([
    salesOfInvoice(context, invoice.id),
    invoices.load(context, invoice.creditedInvoiceId),
  ]);
  const payable = toAmount(exact(invoice.gross).minus(exact(invoice.prepaid)), currency);
  const isPayable = kind === 'INVOICE' && exact(payable).gt(0);
  return {
    ...{ kind, number, currency, issuedOn, createdAt, reference, note, creditedInvoice },
    language: invoice.language ?? 'en',
    seller: storedParty(invoice.seller),
    buyer: storedParty(invoice.buyer),
    lines: sales.map((sale) => ({ ...sale, net: toAmount(sale.net, currency) })),
    totals: storedTotals(invoice),
    prepaid: invoice.prepaid.isZero() ? null : toAmount(invoice.prepaid, currency),
    payable,
    vatNotes: storedVatNotes(invoice),
    payment: isPayable
      ? { ...storedPaymentTerms(invoice), dueOn, reference: paymentReferenceOf(invoice) }
      : null,
  };
}

/** A proforma shows today's details, and does without those that an invoice would insist on. */
export async function documentOfProforma(context: Context, proforma: Proforma): Promise<BillingDocument> {
  const {
    id: accountId,
    customerId,
    currency,
  } = await billingAccounts.require(context, proforma.billingAccountId);
  const [lines, customer, plan, settings, organization, issuedOn] = await Promise.all([
    linesOfProforma(context, proforma.id),
    requireCustomer(context, customerId),
    planOfAccount(context, accountId),
    currentSettings(context),
    currentOrganization(context),
    today(context),
  ]);
  const language = customer.language ?? organization.language;
  const totals = totalsOf(lines, currency);
  const { vatNumber, iban, registrationNumber, email, phone } = settings;
  return {
    ...{ kind: 'PROFORMA' as const, number: null, payment: null, creditedInvoice: null },
    ...{ language, currency, issuedOn },
    createdAt: context.clock.now(),
    reference: proforma.reference ?? plan?.customerReference ?? null,
    note: proforma.note,
    seller: {
      ...{ vatNumber, iban, registrationNumber, email, phone },
      name: settings.legalName ?? organization.name,
      address: storedAddress(settings.address),
      footer: settings.invoiceFooter,
    },
    buyer: {
      name: customer.name,
      address: storedAddress(customer.address),
      vatNumber: customer.vatNumber,
      iban: null,
    },
    lines: lines.map((line) => ({ ...line, net: lineNet(line, currency) })),
    ...{ totals, prepaid: null, payable: totals.gross },
    vatNotes: vatNotesOf(lines, language),
  };
}
