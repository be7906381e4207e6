import { conflict } from '../../../platform/errors.ts';
import type { BillingDocument, IssuedDocument } from './document.ts';
import { writeCii } from './e-invoice/cii.ts';
import { eInvoiceOf } from './e-invoice/model.ts';
import { eInvoiceProblems } from './e-invoice/problems.ts';
import { writeUbl } from './e-invoice/ubl.ts';
import { isoDate } from '../../../platform/dates.ts';

export interface DocumentFile {
  filename: string;
  contentType: string;
  bytes: Buffer;
}

const WRITERS = { cii: writeCii, ubl: writeUbl };

export type Syntax = keyof typeof WRITERS;

/** Factur-X wherever the XML can be valid, and a plain PDF otherwise. */
export async function pdfFileOf(document: BillingDocument): Promise<DocumentFile> {
  const isEInvoice = document.kind !== 'PROFORMA' && eInvoiceProblems(document).length === 0;
  // Loaded on first use, to keep the PDF library out of every start-up.
  const { writePdf } = await import('./pdf/write-pdf.ts');
  return {
    filename: `${document.number ?? `proforma-${isoDate(document.issuedOn)}`}.pdf`,
    contentType: 'application/pdf',
    bytes: await writePdf(document, isEInvoice ? writeCii(eInvoiceOf(document)) : undefined),
  };
}

/** Refuses, naming every cause, if the XML would not be valid. `path` is the input that asked for it. */
export function xmlFileOf(document: IssuedDocument, syntax: Syntax, path?: string): DocumentFile {
  const problems = eInvoiceProblems(document);
  if (problems.length > 0)
    throw conflict(`${document.number} cannot be written as an e-invoice. ${problems.join(' ')}`, path);
  return {
    filename: `${document.number}-${syntax}.xml`,
    contentType: 'application/xml',
    bytes: Buffer.from(WRITERS[syntax](eInvoiceOf(document))),
  };
}
