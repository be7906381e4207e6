import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { wrap } from './wrap.ts';

export type Pdf = PDFKit.PDFDocument;

// Lengths are in points, of which an A4 page has 595 by 842.
export const MARGIN = 48;
export const COLORS = {
  ink: '#17212b',
  quiet: '#55616e',
  accent: '#0f766e',
  rule: '#d5dbe0',
  wash: '#eef3f3',
};

/** DejaVu Sans has Latin with every accent, Greek and Cyrillic. Only the glyphs in use are embedded. */
const fontPath = (name: string) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
const [REGULAR, BOLD] = [fontPath('DejaVuSansCondensed'), fontPath('DejaVuSansCondensed-Bold')];

const STYLES = {
  title: [BOLD, 20, COLORS.ink],
  heading: [BOLD, 12, COLORS.ink],
  accent: [BOLD, 10, COLORS.accent],
  quiet: [REGULAR, 10, COLORS.quiet],
  small: [REGULAR, 7.5, COLORS.quiet],
  cell: [REGULAR, 8.5, COLORS.ink],
  strongCell: [BOLD, 8.5, COLORS.ink],
} as const;

export type Style = keyof typeof STYLES;

export function createPdf({
  title,
  author,
  createdAt,
}: {
  title: string;
  author: string;
  createdAt: Date;
}): Pdf {
  return new PDFDocument({
    size: 'A4',
    margins: { top: MARGIN, left: MARGIN, right: MARGIN, bottom: MARGIN + 12 },
    font: REGULAR,
    bufferPages: true,
    lang: 'en',
    info: { Title: title, Author: author, Creator: 'Ledgerdesk', CreationDate: createdAt },
  });
}

export const contentWidth = (pdf: Pdf): number => pdf.page.width - 2 * MARGIN;
export const roomLeft = (pdf: Pdf): number => pdf.page.maxY() - pdf.y;

export function setStyle(pdf: Pdf, style: Style): void {
  const [font, size, color] = STYLES[style];
  pdf.font(font, size).fillColor(color);
}

/** In the current style. */
export const linesOf = (pdf: Pdf, text: string, width: number): string[] =>
  wrap(text, width, (part) => pdf.widthOfString(part));

/** One line at a place, without moving on or breaking the page. */
export function place(pdf: Pdf, line: string, x: number, y: number): void {
  const position = { x: pdf.x, y: pdf.y };
  pdf.text(line, x, y, { lineBreak: false });
  Object.assign(pdf, position);
}

export function drawText(pdf: Pdf, text: string, style: Style): void {
  setStyle(pdf, style);
  const height = pdf.currentLineHeight() * 1.25;
  for (const line of linesOf(pdf, text, contentWidth(pdf))) {
    if (roomLeft(pdf) < height) pdf.addPage();
    place(pdf, line, MARGIN, pdf.y);
    pdf.y += height;
  }
}

/** It moves to the next page unless the start of a table fits under it. */
export function drawHeading(pdf: Pdf, text: string): void {
  if (roomLeft(pdf) < 160) pdf.addPage();
  else pdf.y += 20;
  drawText(pdf, text, 'heading');
  pdf.y += 2;
}

/** A band of a few short figures, side by side. */
export function drawFacts(pdf: Pdf, facts: [label: string, value: string][]): void {
  const [top, height, width] = [pdf.y + 14, 46, contentWidth(pdf) / facts.length];
  pdf.roundedRect(MARGIN, top, contentWidth(pdf), height, 4).fill(COLORS.wash);
  for (const [index, [label, value]] of facts.entries()) {
    const x = MARGIN + index * width + 10;
    setStyle(pdf, 'small');
    place(pdf, label, x, top + 9);
    setStyle(pdf, 'heading');
    place(pdf, value, x, top + 22);
  }
  pdf.y = top + height;
}

/** Puts the footer and a page number on every page, and gives the file. */
export function finishPdf(pdf: Pdf, footer: string): Promise<Buffer> {
  const { count } = pdf.bufferedPageRange();
  for (let index = 0; index < count; index++) {
    pdf.switchToPage(index);
    setStyle(pdf, 'small');
    const [number, y] = [`Page ${index + 1} of ${count}`, pdf.page.height - MARGIN + 4];
    place(pdf, linesOf(pdf, footer, contentWidth(pdf) - 80)[0] ?? '', MARGIN, y);
    place(pdf, number, pdf.page.width - MARGIN - pdf.widthOfString(number), y);
  }
  const bytes = buffer(pdf);
  pdf.end();
  return bytes;
}
