import { Decimal } from 'decimal.js';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Invoice, Sale } from '../../../platform/database/generated/client.ts';
import { exact, Exact } from '../../../platform/decimal.ts';
import { conflict, invalidField, notFound } from '../../../platform/errors.ts';
import { loadMany } from '../../../platform/loader.ts';
import { billingAccounts } from '../accounts/account.ts';
import { invoices, storedTotals } from '../invoices/invoice.ts';
import { numberAndDate } from '../invoices/issue-invoice.ts';
import { storedParty } from '../invoices/parties.ts';
import { storedVatNotes } from '../invoices/vat-notes.ts';
import { bookInvoice } from '../ledger/ledger.ts';
import { checkMinorUnit } from '../money/inputs.ts';
import { sum, toAmount } from '../money/money.ts';
import type { Totals } from '../money/totals.ts';
import { offsetCreditNotes } from '../payments/settle.ts';
import { creditsOfSale, keptOf, recordSales, sales, salesOfInvoice, type NewSale } from '../sales/sale.ts';
import { creditTotalsOf } from './credit-totals.ts';

export interface Credit {
  saleId: string;
  /** Before VAT, with the sale's own sign. All that is left by default. */
  net?: string;
}

export const creditNotesOfInvoice = loadMany<Invoice>(
  (context, ids) =>
    context.db.invoice.findMany({ where: { creditedInvoiceId: { in: ids } }, orderBy: { number: 'asc' } }),
  (note) => note.creditedInvoiceId,
);

/** What is left to credit of a sale, before VAT. */
export function uncreditedNet(sale: Sale, credits: Sale[]): Decimal {
  return exact(sale.net).minus(sum(credits.map(({ net }) => net)));
}

const isSpent = (sale: Sale, credits: Sale[]) => credits.length > 0 && uncreditedNet(sale, credits).isZero();

export async function isCreditable(context: Context, invoice: Invoice): Promise<boolean> {
  if (invoice.kind === 'CREDIT_NOTE') return false;
  const lines = await salesOfInvoice(context, invoice.id);
  const spent = await Promise.all(
    lines.map(async (sale) => isSpent(sale, await creditsOfSale(context, sale.id))),
  );
  return spent.includes(false);
}

/** A whole sale is taken back with its own quantity and price, and a part as one unit of the amount. */
function creditLineOf(
  sale: Sale,
  credits: Sale[],
  given: string | undefined,
  currency: string,
  path: string,
): NewSale {
  if (isSpent(sale, credits)) throw conflict(`"${sale.description}" is already credited in full.`);
  const left = uncreditedNet(sale, credits);
  const net = given === undefined ? left : exact(given);
  checkMinorUnit(net, currency, path);
  if (!net.eq(left) && (net.times(left).lte(0) || net.abs().gt(left.abs()))) {
    throw invalidField(
      path,
      `Give an amount between 0 and ${toAmount(left, currency)} ${currency}, which is what is left to credit of this line.`,
    );
  }

  const whole = { ...keptOf(sale), familyId: sale.familyId, creditedSaleId: sale.id };
  if (net.eq(exact(sale.net))) return whole;
  const quantity = net.isNegative() ? '-1' : '1';
  return {
    ...whole,
    quantity,
    unitPrice: net.abs(),
    baseQuantity: '1',
    discountPercent: '0',
    discountAmount: '0',
    buyingPrice: null,
  };
}

async function creditLinesOf(
  context: Context,
  invoice: Invoice,
  wanted: Credit[] | undefined,
  pathOf: (index: number) => string,
) {
  const all = await Promise.all(
    (await salesOfInvoice(context, invoice.id)).map(async (sale) => ({
      sale,
      credits: await creditsOfSale(context, sale.id),
    })),
  );
  const chosen: Credit[] =
    wanted ??
    all.filter(({ sale, credits }) => !isSpent(sale, credits)).map(({ sale }) => ({ saleId: sale.id }));
  if (chosen.length === 0) throw conflict(`${invoice.number} is already credited in full.`);

  return chosen.map(({ saleId, net }, index) => {
    const found = all.find(({ sale }) => sale.id === saleId);
    const path = pathOf(index);
    if (!found) throw notFound(`${invoice.number} has no such sale.`, `${path}saleId`);
    if (chosen.findIndex((other) => other.saleId === saleId) < index)
      throw invalidField(`${path}saleId`, 'This sale is named twice.');
    return creditLineOf(found.sale, found.credits, net, invoice.currency, `${path}net`);
  });
}

const pathOfLine = (index: number) => `lines.${index}.`;

/** The lines and totals that a credit note would have now. It refuses more than was invoiced. */
export async function planCredit(
  context: Context,
  invoice: Invoice,
  wanted?: Credit[],
  pathOf = pathOfLine,
): Promise<{ lines: NewSale[]; totals: Totals }> {
  if (invoice.kind === 'CREDIT_NOTE')
    throw conflict('A credit note cannot be credited. Issue a new invoice instead.');
  const { currency } = invoice;
  const lines = await creditLinesOf(context, invoice, wanted, pathOf);
  const earlier = (await creditNotesOfInvoice(context, invoice.id)).map(storedTotals);
  const totals = creditTotalsOf(
    lines,
    earlier.flatMap(({ vatBreakdown }) => vatBreakdown),
    currency,
  );
  const room = Exact.max(exact(invoice.gross), 0).minus(sum(earlier.map(({ gross }) => gross)));
  if (room.lt(totals.gross)) {
    throw invalidField(
      `${pathOf(0)}net`,
      `This would credit ${totals.gross} ${currency} with VAT, and only ${toAmount(room, currency)} of ${invoice.number} is left. Credit less, or credit its deductions too.`,
    );
  }
  return { lines, totals };
}

/** `INV` is credited in `CN`. Any other series, such as the sample data's, has a credit series of its own. */
function creditSeriesOf({ number }: Invoice): string {
  const series = number.replace(/-\d+$/, '');
  return series === 'INV' ? 'CN' : `${series}-CN`;
}

interface Request {
  invoiceId: string;
  lines?: Credit[];
  reason?: string | null;
}

/** Takes back some or all of an invoice, between the same parties, and sets that against what is open of it. */
export async function issueCreditNote(
  tx: Transaction,
  request: Request,
  pathOf = pathOfLine,
): Promise<Invoice> {
  const invoice = await invoices.require(tx, request.invoiceId, 'invoiceId');
  const { billingAccountId, customerId, currency, language, reference } = invoice;
  await billingAccounts.lock(tx, billingAccountId);

  const { lines, totals } = await planCredit(tx, invoice, request.lines, pathOf);
  const { number, issuedOn } = await numberAndDate(tx, creditSeriesOf(invoice));
  const values = {
    kind: 'CREDIT_NOTE' as const,
    creditedInvoiceId: invoice.id,
    ...{ billingAccountId, customerId, currency, language, reference, number, issuedOn, dueOn: issuedOn },
    note: request.reason,
    seller: storedParty(invoice.seller),
    buyer: storedParty(invoice.buyer),
    vatNotes: storedVatNotes(invoice).filter((note) =>
      lines.some((line) => line.vatCategory === note.vatCategory),
    ),
    ...totals,
  };
  const note = await invoices.create(tx, values, 'issued');
  await recordSales(tx, note, lines);
  await bookInvoice(tx, note);
  await offsetCreditNotes(tx, invoice);
  await invoices.announce(tx, invoice, 'credited');
  return note;
}

export async function creditSale(
  tx: Transaction,
  { reason, ...credit }: Credit & Pick<Request, 'reason'>,
): Promise<Invoice> {
  const { invoiceId } = await sales.require(tx, credit.saleId, 'saleId');
  return issueCreditNote(tx, { invoiceId, lines: [credit], reason }, () => '');
}
