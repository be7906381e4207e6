import type { Transaction } from '../../../platform/context.ts';
import type { Invoice } from '../../../platform/database/generated/client.ts';
import { dateIn } from '../../../platform/dates.ts';
import { exact } from '../../../platform/decimal.ts';
import { currentOrganization, requireCustomer } from '../../../platform/directory.ts';
import { invalidField } from '../../../platform/errors.ts';
import { timeZoneOf } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { bookInvoice } from '../ledger/ledger.ts';
import { totalsOf } from '../money/totals.ts';
import { dueDateOf } from '../payment-plans/due-date.ts';
import { planOfAccount } from '../payment-plans/payment-plan.ts';
import { applyCredit, creditAvailableFor } from '../payments/settle.ts';
import { linesOfProforma } from '../proforma-lines/line.ts';
import { proformas, touchProforma } from '../proformas/proforma.ts';
import { recordSales, salesOfLines } from '../sales/sale.ts';
import { currentSettings } from '../settings/settings.ts';
import { invoiceOfProforma, invoices } from './invoice.ts';
import { takeNumber } from './numbering.ts';
import { buyerOf, sellerOf, type Party } from './parties.ts';
import { paymentTermsOf } from './payment-terms.ts';
import { vatNotesOf } from './vat-notes.ts';

const INVOICE_SERIES = 'INV';

/** Who issues, if not the organisation under its own details and numbers. */
export interface Issuer {
  series: string;
  seller: Party;
}

/** The date is read once the number is held, so that a later number never has an earlier date. */
export async function numberAndDate(
  tx: Transaction,
  series: string,
): Promise<{ number: string; issuedOn: Date }> {
  const timeZone = await timeZoneOf(tx);
  const number = await takeNumber(tx, series);
  return { number, issuedOn: dateIn(timeZone, tx.clock.now()) };
}

/** Turns a proforma into an invoice, once: a repeat gets the same invoice. */
export async function issueInvoice(tx: Transaction, proformaId: string, issuer?: Issuer): Promise<Invoice> {
  const { billingAccountId } = await proformas.require(tx, proformaId, 'proformaId');
  const { customerId, currency } = await billingAccounts.lock(tx, billingAccountId);
  const proforma = await proformas.lock(tx, proformaId, 'proformaId');
  const earlier = await invoiceOfProforma(tx, proformaId);
  if (earlier) return earlier;

  const lines = await linesOfProforma(tx, proformaId);
  if (lines.length === 0) throw invalidField('proformaId', 'Add a line before issuing this proforma.');

  const settings = await currentSettings(tx);
  const customer = await requireCustomer(tx, customerId);
  const plan = await planOfAccount(tx, billingAccountId);
  const language = customer.language ?? (await currentOrganization(tx)).language;
  const categories = lines.map((line) => line.vatCategory);
  const totals = totalsOf(lines, currency);
  const prepaid = settings.appliesCreditAutomatically
    ? await creditAvailableFor(tx, billingAccountId, totals.gross)
    : exact('0');
  const values = {
    proformaId,
    billingAccountId,
    customerId,
    currency,
    language,
    reference: proforma.reference ?? plan?.customerReference,
    note: proforma.note,
    seller: issuer?.seller ?? sellerOf(settings, categories),
    buyer: buyerOf(customer, categories),
    vatNotes: vatNotesOf(lines, language),
    paymentTerms: await paymentTermsOf(tx, plan, settings),
    prepaid: prepaid.toFixed(),
    ...totals,
  };

  const { number, issuedOn } = await numberAndDate(tx, issuer?.series ?? INVOICE_SERIES);
  const dueOn = dueDateOf(
    plan ?? { delayInDays: settings.defaultDelayInDays, endOfMonth: 'NEVER' },
    issuedOn,
  );
  const invoice = await invoices.create(tx, { ...values, number, issuedOn, dueOn }, 'issued');
  await recordSales(tx, invoice, await salesOfLines(tx, lines));
  await bookInvoice(tx, invoice);
  if (prepaid.gt(0)) await applyCredit(tx, invoice);
  await touchProforma(tx, proforma, 'issued');
  return invoice;
}
