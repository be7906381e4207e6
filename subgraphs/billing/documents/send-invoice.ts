import type { Context, Transaction } from '../../../platform/context.ts';
import type { Contact, Invoice, InvoiceSending } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { invalidField } from '../../../platform/errors.ts';
import { storeFile } from '../../../platform/files/files.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { loadMany } from '../../../platform/loader.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import type { MailAttachment } from '../../../platform/mail/outgoing-mail.ts';
import { invoices } from '../invoices/invoice.ts';
import { toAmount } from '../money/money.ts';
import { urlForMail } from '../pay-page/link.ts';
import { planOfAccount } from '../payment-plans/payment-plan.ts';
import { openAmountOf } from '../payments/entities.ts';
import { documentOfInvoice } from './document.ts';
import { pdfFileOf, xmlFileOf, type DocumentFile } from './files.ts';
import { invoiceMailOf } from './invoice-mail.ts';

export const MAX_RECIPIENTS = 20;

export const invoiceSendings = new Entity({
  model: 'InvoiceSending',
  table: 'billing.invoice_sendings',
  permission: 'billing:read',
  label: (sending) => sending.recipients.join(', '),
});

export const sendingsOfInvoice = loadMany<InvoiceSending>(
  (context, ids) =>
    context.db.invoiceSending.findMany({ where: { invoiceId: { in: ids } }, orderBy: { id: 'desc' } }),
  (sending) => sending.invoiceId,
);

const contactsOfCustomer = loadMany<Pick<Contact, 'customerId' | 'email'>>(
  (context, ids) =>
    context.db.contact.findMany({
      where: { customerId: { in: ids } },
      select: { customerId: true, email: true },
      orderBy: { email: 'asc' },
    }),
  (contact) => contact.customerId,
);

/** The payment plan's address, or else those of the customer's contacts. None, if they are too many to be meant. */
export async function defaultRecipientsOf(context: Context, invoice: Invoice): Promise<string[]> {
  const plan = await planOfAccount(context, invoice.billingAccountId);
  if (plan?.paymentEmail) return [plan.paymentEmail];
  const addresses = (await contactsOfCustomer(context, invoice.customerId)).flatMap(
    ({ email }) => email ?? [],
  );
  return addresses.length > MAX_RECIPIENTS ? [] : addresses;
}

async function attach(tx: Transaction, files: DocumentFile[]): Promise<MailAttachment[]> {
  const attachments = [];
  for (const file of files)
    attachments.push({ fileId: (await storeFile(tx, file)).id, filename: file.filename });
  return attachments;
}

export interface SendRequest {
  invoiceId: string;
  recipients?: string[];
  message?: string | null;
  attachUbl?: boolean;
  /** A job passes one, so that running again sends nothing twice. */
  idempotencyKey?: string;
}

/**
 * Mails an invoice or a credit note through the outbox. Call it outside a transaction, so that no lock is
 * held while the PDF is written. It refuses if there is nobody to send to: ask `defaultRecipientsOf` first.
 */
export async function sendInvoice(context: Context, request: SendRequest): Promise<InvoiceSending> {
  const { invoiceId, message, attachUbl: hasUbl = false } = request;
  const invoice = await invoices.require(context, invoiceId, 'invoiceId');
  const document = await documentOfInvoice(context, invoice);
  const xml = hasUbl ? [xmlFileOf(document, 'ubl', 'attachUbl')] : [];
  const files = [await pdfFileOf(document), ...xml];

  return context.transaction((tx) =>
    idempotently(tx, { operation: 'sendInvoice', entity: invoiceSendings, input: request }, async () => {
      const recipients = [...new Set(request.recipients ?? (await defaultRecipientsOf(tx, invoice)))];
      if (recipients.length === 0) {
        throw invalidField(
          'recipients',
          `Name a recipient. The payment plan has no payment e-mail, and the customer has no contact with an address, or more than ${MAX_RECIPIENTS}.`,
        );
      }
      const openAmount = toAmount(await openAmountOf(tx, invoiceId), invoice.currency);
      const mail = await sendMail(tx, {
        ...invoiceMailOf(document, openAmount, message, await urlForMail(tx, invoice)),
        recipients,
        attachments: await attach(tx, files),
      });
      await invoices.announce(tx, invoice, 'sent');
      return invoiceSendings.create(
        tx,
        { invoiceId, outgoingMailId: mail.id, authorId: tx.caller.userId, recipients, message, hasUbl },
        'sent',
      );
    }),
  );
}
