import { z } from 'zod';
import type { Context, Transaction } from '../../../../platform/context.ts';
import type { Invoice, PaymentAttempt } from '../../../../platform/database/generated/client.ts';
import { isoDate } from '../../../../platform/dates.ts';
import { exact, type Figure } from '../../../../platform/decimal.ts';
import { ApiError, conflict } from '../../../../platform/errors.ts';
import { inWords } from '../../../../platform/names.ts';
import { paymentAttempts } from '../../collections/attempt.ts';
import { documentOfInvoice } from '../../documents/document.ts';
import { pdfFileOf, xmlFileOf } from '../../documents/files.ts';
import { invoices } from '../../invoices/invoice.ts';
import type { AttemptReport, Finding } from '../adapter.ts';
import { applyAttemptReport } from '../apply-reports.ts';
import { payerOf } from '../checkout.ts';
import { foreignId, pageUrl } from '../http.ts';
import { ProviderError } from '../provider-error.ts';
import { ask, call, segment, unlessMissing } from './api.ts';
import type { Feed } from './feed.ts';
import type { Twikey } from './settings.ts';
import { dataOfAttempt, followAmount, needsLookup } from './stored.ts';
import { bankMessage, customerFields, day, euros, eurosOf, stateName, words } from './values.ts';

export const invoiceAnswer = z
  .object({
    id: foreignId,
    title: words,
    amount: euros,
    duedate: day,
    // It is `status` in the answer to a new one.
    state: stateName.optional(),
    status: stateName.optional(),
    url: pageUrl.nullish().catch(null),
    meta: z.object({ lastError: words }).nullish(),
    lastpayment: z.array(z.object({ double: z.boolean().nullish() })).nullish(),
  })
  .transform(({ state, status, ...rest }) => ({ ...rest, state: state ?? status ?? 'BOOKED' }));
export type TwikeyInvoice = z.output<typeof invoiceAnswer>;

const INCLUDED = new URLSearchParams('include=meta&include=lastpayment');

/** Twikey goes on collecting an invoice that is overdue or whose payment came back, so neither frees it here. */
function reportOn({ id: externalId, state, meta }: TwikeyInvoice, attempt: PaymentAttempt): AttemptReport {
  if (state === 'PAID') return { externalId, status: 'PAID' };
  if (state === 'ARCHIVED') return { externalId, status: 'CANCELLED', message: 'It was archived at Twikey.' };
  const reasonCode = meta?.lastError;
  return { externalId, reasonCode, status: attempt.status === 'PAID' || reasonCode ? 'RETRYING' : 'PENDING' };
}

async function follow(tx: Transaction, id: string, found: TwikeyInvoice): Promise<AttemptReport> {
  const attempt = await followAmount(tx, id, found.amount);
  if (found.url) await tx.db.paymentAttempt.update({ where: { id }, data: { url: found.url } });
  return reportOn(found, attempt);
}

/** Twikey collects what the file says, so the file must ask for just what is open. */
export async function ublOf(context: Context, invoice: Invoice, amount: Figure) {
  if (!exact(invoice.gross).minus(exact(invoice.prepaid)).eq(exact(amount)))
    throw conflict(`Part of ${invoice.number} is settled, and its UBL asks for all of it.`, 'sendUbl');
  const { contentType, bytes } = xmlFileOf(await documentOfInvoice(context, invoice), 'ubl', 'sendUbl');
  const customerNumber = `<cbc:SupplierAssignedAccountID>${invoice.billingAccountId}</cbc:SupplierAssignedAccountID>`;
  return {
    contentType,
    bytes: Buffer.from(bytes.toString().replace('<cac:AccountingCustomerParty>', `$&${customerNumber}`)),
  };
}

async function postInvoice(
  connection: Twikey,
  attempt: PaymentAttempt,
  invoice: Invoice,
): Promise<TwikeyInvoice> {
  const { context, config } = connection;
  const { asUbl, isManual } = dataOfAttempt(attempt);
  if (asUbl) {
    const file = await ublOf(context, invoice, attempt.amount).catch((error: unknown) => {
      throw error instanceof ApiError ? new ProviderError('refused', error.message) : error;
    });
    const headers = { 'x-invoice-id': attempt.id, 'x-manual': String(isManual === true) };
    return ask(connection, invoiceAnswer, 'POST /invoice/ubl', { file, headers });
  }

  const { bytes } = await pdfFileOf(await documentOfInvoice(context, invoice));
  return ask(connection, invoiceAnswer, 'POST /invoice', {
    json: {
      id: attempt.id,
      number: invoice.number,
      title: bankMessage(invoice.number),
      ref: attempt.endToEndId,
      ct: Number(config.templateId),
      amount: Number(eurosOf(attempt.amount)),
      date: isoDate(invoice.issuedOn),
      duedate: isoDate(invoice.dueOn),
      customer: customerFields(await payerOf(context, invoice.billingAccountId)),
      manual: isManual === true,
      pdf: bytes.toString('base64'),
    },
  });
}

const findAttempt = ({ db }: Context, { account }: Twikey, { id }: TwikeyInvoice) =>
  db.paymentAttempt.findFirst({
    where: { providerAccountId: account.id, kind: 'HANDED_OVER', externalId: id },
  });

/** Twikey answers a number that it has with that invoice, which may be one that was handed over before. */
async function isOfAnother(
  connection: Twikey,
  attempt: PaymentAttempt,
  found: TwikeyInvoice,
): Promise<boolean> {
  const owner = await findAttempt(connection.context, connection, found);
  return owner !== null && owner.id !== attempt.id;
}

export async function sendInvoiceToTwikey(
  connection: Twikey,
  attempt: PaymentAttempt,
  invoice: Invoice,
): Promise<AttemptReport> {
  const found = await postInvoice(connection, attempt, invoice);
  if (await isOfAnother(connection, attempt, found))
    throw new ProviderError('refused', `Twikey has ${invoice.number} already, as ${inWords(found.state)}.`);
  return connection.context.transaction((tx) => follow(tx, attempt.id, found));
}

export async function twikeyInvoiceOf(
  connection: Twikey,
  attempt: PaymentAttempt,
): Promise<TwikeyInvoice | null> {
  const name =
    attempt.externalId ?? (await invoices.load(connection.context, attempt.invoiceId))?.number ?? attempt.id;
  return unlessMissing(ask(connection, invoiceAnswer, `GET /invoice/${segment(name)}`, { query: INCLUDED }));
}

export async function checkInvoice(
  connection: Twikey,
  attempt: PaymentAttempt,
): Promise<Finding<AttemptReport>> {
  const { context } = connection;
  if (!needsLookup(context, attempt)) return null;
  const found = await twikeyInvoiceOf(connection, attempt);
  if (found && !(await isOfAnother(connection, attempt, found)))
    return context.transaction((tx) => follow(tx, attempt.id, found));
  return attempt.externalId ? { status: 'CANCELLED', message: 'It was deleted at Twikey.' } : 'absent';
}

/** Twikey refuses this for an invoice that is paid, or is being paid. */
export async function withdrawInvoice(connection: Twikey, { id, externalId }: PaymentAttempt): Promise<void> {
  await unlessMissing(call(connection, `DELETE /invoice/${segment(externalId ?? id)}`));
}

export const invoiceFeed: Feed<TwikeyInvoice> = {
  name: 'invoices',
  path: '/invoice',
  query: INCLUDED,
  page: z.object({ Invoices: z.array(invoiceAnswer) }).transform(({ Invoices }) => Invoices),
  find: findAttempt,
  async apply(tx, connection, entry, sequence) {
    // One whose answer was lost is passed over here, and is looked up in this same round.
    const found = await findAttempt(tx, connection, entry);
    if (!found) return;
    const attempt = await applyAttemptReport(tx, found.id, {
      ...(await follow(tx, found.id, entry)),
      sequence,
    });
    if (entry.lastpayment?.some(({ double }) => double))
      await paymentAttempts.update(tx, attempt, {
        message: 'Twikey was paid twice for it. The second payment is not booked here.',
      });
  },
};
