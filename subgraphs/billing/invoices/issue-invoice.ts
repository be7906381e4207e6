import type { Transaction } from '../../../platform/context.ts';
import { addDays, dateIn } from '../../../platform/dates.ts';
import type { Invoice } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { billingAccounts } from '../accounts/account.ts';
import { currentOrganization, requireCustomer } from '../directory.ts';
import { bookInvoice } from '../ledger/ledger.ts';
import { totalsOf } from '../money/totals.ts';
import { linesOfProforma } from '../proforma-lines/line.ts';
import { proformas, touchProforma } from '../proformas/proforma.ts';
import { recordSales } from '../sales/sale.ts';
import { currentSettings } from '../settings/settings.ts';
import { invoiceOfProforma, invoices } from './invoice.ts';
import { takeNumber } from './numbering.ts';
import { buyerOf, sellerOf, type Party } from './parties.ts';

const INVOICE_SERIES = 'INV';

/** Who issues, if not the organisation under its own details and numbers. */
export interface Issuer {
  series: string;
  seller: Party;
}

/** Turns a proforma into an invoice, once: a repeat gets the same invoice. */
export async function issueInvoice(tx: Transaction, proformaId: string, issuer?: Issuer): Promise<Invoice> {
  const proforma = await proformas.lock(tx, proformaId, 'proformaId');
  const earlier = await invoiceOfProforma(tx, proformaId);
  if (earlier) return earlier;

  const lines = await linesOfProforma(tx, proformaId);
  if (lines.length === 0) throw invalidField('proformaId', 'Add a line before issuing this proforma.');

  const { customerId, currency } = await billingAccounts.require(tx, proforma.billingAccountId);
  const settings = await currentSettings(tx);
  const { timeZone } = await currentOrganization(tx);
  const categories = lines.map((line) => line.vatCategory);
  const seller = issuer?.seller ?? sellerOf(settings, categories);
  const buyer = buyerOf(await requireCustomer(tx, customerId), categories);
  const totals = totalsOf(lines, currency);

  // The date is read once the number is held, so that a later number never has an earlier date.
  const number = await takeNumber(tx, issuer?.series ?? INVOICE_SERIES);
  const issuedOn = dateIn(timeZone, tx.clock.now());
  const dueOn = addDays(issuedOn, settings.defaultDelayInDays);

  const { billingAccountId, reference, note } = proforma;
  const links = { proformaId, billingAccountId, customerId };
  const values = { ...links, number, issuedOn, dueOn, reference, note, seller, buyer, currency, ...totals };
  const invoice = await invoices.create(tx, values, 'issued');
  await recordSales(tx, invoice, lines);
  await bookInvoice(tx, invoice);
  await touchProforma(tx, proforma, 'issued');
  return invoice;
}
