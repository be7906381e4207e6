import { z } from 'zod';
import type { Invoice as InvoiceRow } from '../../../platform/database/generated/client.ts';
import { declareEntity, foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { stagedMutation } from '../../../platform/graphql/operations.ts';
import { input } from '../../../platform/input/define.ts';
import { blankable, email, id, idempotencyKey, text } from '../../../platform/input/fields.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import { builder } from '../builder.ts';
import { invoices, storedTotals } from '../invoices/invoice.ts';
import { storedParty } from '../invoices/parties.ts';
import { proformas } from '../proformas/proforma.ts';
import { eInvoiceProblems } from './e-invoice/problems.ts';
import type { Syntax } from './files.ts';
import { invoicePdfPath, invoiceXmlPath, proformaPdfPath } from './routes.ts';
import {
  defaultRecipientsOf,
  invoiceSendings,
  MAX_RECIPIENTS,
  sendingsOfInvoice,
  sendInvoice,
} from './send-invoice.ts';

const SENDINGS: RateLimit = { name: 'invoice mails a minute', count: 60, perSeconds: 60 };

const Invoice = typeOf(builder, invoices);

const Sending = declareEntity(builder, invoiceSendings, {
  description: 'One mail that carried an invoice or a credit note.',
  fields: (t) => ({
    invoice: t.field({
      type: Invoice,
      resolve: ({ invoiceId }, _, context) => invoices.require(context, invoiceId),
    }),
    recipients: t.exposeStringList('recipients'),
    message: t.exposeString('message', { nullable: true }),
    hasUbl: t.exposeBoolean('hasUbl', { description: 'Whether the UBL file went with the PDF.' }),
    author: t.field({
      description: 'Null if Ledgerdesk itself sent it.',
      type: foreignType(builder, 'User'),
      nullable: true,
      resolve: ({ authorId }) => referenceTo(authorId),
    }),
    outgoingMail: t.field({
      description: 'The mail in the outbox, which knows whether it was delivered.',
      type: foreignType(builder, 'OutgoingMail'),
      nullable: true,
      resolve: ({ outgoingMailId }) => referenceTo(outgoingMailId),
    }),
  }),
});

const problemsOf = (invoice: InvoiceRow) =>
  eInvoiceProblems({
    seller: storedParty(invoice.seller),
    buyer: storedParty(invoice.buyer),
    currency: invoice.currency,
    totals: storedTotals(invoice),
  });

const xmlUrl = (syntax: Syntax) => (invoice: InvoiceRow) =>
  problemsOf(invoice).length === 0 ? invoiceXmlPath(invoice.id, syntax) : null;

builder.objectFields(Invoice, (t) => ({
  pdfUrl: t.string({
    description: "Its PDF, from the server's root. It is Factur-X unless there are `eInvoiceProblems`.",
    resolve: (invoice) => invoicePdfPath(invoice.id),
  }),
  ciiUrl: t.string({
    description: 'The XML that its PDF embeds. Null if there are `eInvoiceProblems`.',
    nullable: true,
    resolve: xmlUrl('cii'),
  }),
  ublUrl: t.string({
    description: 'The same as UBL 2.1. Null if there are `eInvoiceProblems`.',
    nullable: true,
    resolve: xmlUrl('ubl'),
  }),
  eInvoiceProblems: t.stringList({
    description: 'Why it cannot be written as a valid EN 16931 e-invoice. Empty if it can.',
    resolve: problemsOf,
  }),
  defaultRecipients: t.stringList({
    description:
      "Where `sendInvoice` sends it: to the payment plan's address, or else to the customer's contacts.",
    resolve: (invoice, _, context) => defaultRecipientsOf(context, invoice),
  }),
  sendings: t.field({
    description: 'Each time that it was mailed, the latest first.',
    type: [Sending],
    resolve: (invoice, _, context) => sendingsOfInvoice(context, invoice.id),
  }),
}));

builder.objectField(typeOf(builder, proformas), 'pdfUrl', (t) =>
  t.string({
    description: "Its PDF, marked as no invoice, from the server's root.",
    resolve: (proforma) => proformaPdfPath(proforma.id),
  }),
);

stagedMutation(builder, 'sendInvoice', {
  description: 'Mails an invoice or a credit note in its own language, with its PDF attached.',
  permission: 'billing:write',
  type: Sending,
  args: {
    input: input('SendInvoiceInput', 'An invoice to mail.', {
      invoiceId: id,
      recipients: z
        .array(email)
        .min(1, 'Name a recipient.')
        .max(MAX_RECIPIENTS)
        .optional()
        .describe("The invoice's `defaultRecipients` by default."),
      message: blankable(text(5000)).describe("Plain text, added to the mail's standard words."),
      attachUbl: z.boolean().optional().describe('Whether to attach the UBL file too.'),
      idempotencyKey,
    }),
  },
  async resolve(context, { input }) {
    await context.services.rateLimiter.consume(SENDINGS, context.caller.userId ?? context.organizationId);
    return sendInvoice(context, input);
  },
});
