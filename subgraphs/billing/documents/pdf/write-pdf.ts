import {
  createPdf,
  drawText,
  finishPdf,
  repeatSmallPrint,
  type Style,
} from '../../../../platform/pdf/document.ts';
import type { BillingDocument } from '../document.ts';
import { voiceOf } from '../wording/voice.ts';
import { embedFacturX } from './factur-x.ts';
import { drawHeading } from './heading.ts';
import { drawLines } from './lines.ts';
import { drawPayment } from './payment.ts';
import { drawTotals } from './totals.ts';

/** Given its CII, the PDF is Factur-X. */
export async function writePdf(document: BillingDocument, cii?: string): Promise<Buffer> {
  const { kind, number, seller, payment, createdAt } = document;
  const voice = voiceOf(document);
  const { words } = voice;
  const title = number ? `${words.titles[kind]} ${number}` : `${words.titles[kind]} · ${words.notAnInvoice}`;
  const author = seller.name.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
  const pdf = createPdf({ title, author, createdAt, language: voice.locale, isArchival: true });
  if (cii) embedFacturX(pdf, cii, createdAt);

  function drawParagraph(text: string | null | undefined, style: Style): void {
    if (!text) return;
    pdf.y += 14;
    drawText(pdf, text, style);
  }

  const isFooterRepeated = seller.footer && repeatSmallPrint(pdf, seller.footer);
  drawHeading(pdf, document, voice);
  await drawLines(pdf, document.lines, voice);
  drawTotals(pdf, document, voice);
  drawParagraph(document.vatNotes.map(({ text }) => text).join('\n'), 'strongCell');
  drawParagraph(document.note, 'body');
  if (payment) drawPayment(pdf, document, payment, voice);
  else if (kind === 'INVOICE') drawParagraph(words.nothingToPay, 'accent');
  else if (kind === 'PROFORMA') drawParagraph(words.proformaNotice, 'accent');
  if (!isFooterRepeated) drawParagraph(seller.footer, 'small');
  return finishPdf(pdf, `${title} · ${seller.name}`, words.page);
}
