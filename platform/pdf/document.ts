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
  brand: [BOLD, 15, COLORS.accent],
  reversed: [BOLD, 12, 'white'],
  heading: [BOLD, 12, COLORS.ink],
  accent: [BOLD, 10, COLORS.accent],
  quiet: [REGULAR, 10, COLORS.quiet],
  body: [REGULAR, 9.5, COLORS.ink],
  strongBody: [BOLD, 9.5, COLORS.ink],
  detail: [REGULAR, 8.5, COLORS.quiet],
  caption: [BOLD, 7.5, COLORS.quiet],
  small: [REGULAR, 7.5, COLORS.quiet],
  cell: [REGULAR, 8.5, COLORS.ink],
  strongCell: [BOLD, 8.5, COLORS.ink],
} as const;

export type Style = keyof typeof STYLES;

export type Paragraph = [text: string, style: Style];

interface Properties {
  title: string;
  author: string;
  createdAt: Date;
  language?: string;
  /** Makes it a PDF/A-3b. */
  isArchival?: boolean;
}

export function createPdf({ title, author, createdAt, language = 'en', isArchival }: Properties): Pdf {
  return new PDFDocument({
    size: 'A4',
    margins: { top: MARGIN, left: MARGIN, right: MARGIN, bottom: MARGIN + 12 },
    font: REGULAR,
    bufferPages: true,
    lang: language,
    ...(isArchival && { subset: 'PDF/A-3b', pdfVersion: '1.7' }),
    info: { Title: title, Author: author, Creator: 'Ledgerdesk', CreationDate: createdAt },
  });
}

export const contentWidth = (pdf: Pdf): number => pdf.page.width - 2 * MARGIN;
export const roomLeft = (pdf: Pdf): number => pdf.page.maxY() - pdf.y;

export function setStyle(pdf: Pdf, style: Style): void {
  const [font, size, color] = STYLES[style];
  pdf.font(font, size).fillColor(color);
}

/** Starts a page unless this much fits on the current one, or would fit on none. */
export function keepTogether(pdf: Pdf, height: number): void {
  if (roomLeft(pdf) < height && height <= pdf.page.maxY() - MARGIN) pdf.addPage();
}

/** PDF/A forbids the font's "missing" glyph, so a character that the font lacks becomes U+FFFD. */
function printable(pdf: Pdf, text: string): string {
  // PDFKit has no public way to ask this.
  const { font } = (pdf as unknown as { _font: { font: { hasGlyphForCodePoint(code: number): boolean } } })
    ._font;
  return text
    .normalize('NFC')
    .replace(/[^ -~\p{Cc}\u2028\u2029]/gu, (character) =>
      font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0) ? character : '\ufffd',
    );
}

/** In the current style. */
export const linesOf = (pdf: Pdf, text: string, width: number): string[] =>
  wrap(printable(pdf, text), width, (part) => pdf.widthOfString(part));

const lineHeight = (pdf: Pdf) => pdf.currentLineHeight() * 1.25;

/** One line at a place, without moving on or breaking the page. */
export function place(pdf: Pdf, line: string, x: number, y: number): void {
  const position = { x: pdf.x, y: pdf.y };
  pdf.text(line, x, y, { lineBreak: false });
  Object.assign(pdf, position);
}

export function drawText(pdf: Pdf, text: string, style: Style): void {
  setStyle(pdf, style);
  const height = lineHeight(pdf);
  for (const line of linesOf(pdf, text, contentWidth(pdf))) {
    if (roomLeft(pdf) < height) pdf.addPage();
    setStyle(pdf, style);
    place(pdf, line, MARGIN, pdf.y);
    pdf.y += height;
  }
}

export function heightOf(pdf: Pdf, paragraphs: Paragraph[], width: number): number {
  return paragraphs.reduce((height, [text, style]) => {
    setStyle(pdf, style);
    return height + linesOf(pdf, text, width).length * lineHeight(pdf);
  }, 0);
}

/** Paragraphs in a column of their own, which never breaks the page. It gives where they end. */
export function drawBlock(
  pdf: Pdf,
  paragraphs: Paragraph[],
  { x, y, width, align }: { x: number; y: number; width: number; align?: 'right' },
): number {
  let top = y;
  for (const [text, style] of paragraphs) {
    setStyle(pdf, style);
    for (const line of linesOf(pdf, text, width)) {
      if (line) place(pdf, line, align ? x + width - pdf.widthOfString(line) : x, top);
      top += lineHeight(pdf);
    }
  }
  return top;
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

const footerTop = (pdf: Pdf) => pdf.page.height - MARGIN + 4;

/** About five lines. */
const MAX_SMALL_PRINT = 56;

/** Puts a text above the footer of every page, and says so, unless it is too long for that. Call it first. */
export function repeatSmallPrint(pdf: Pdf, text: string): boolean {
  const [paragraphs, width]: [Paragraph[], number] = [[[text, 'small']], contentWidth(pdf)];
  const height = heightOf(pdf, paragraphs, width);
  if (height > MAX_SMALL_PRINT) return false;

  const y = footerTop(pdf) - height;
  const draw = () => {
    pdf.page.margins = { ...pdf.page.margins, bottom: pdf.page.height - y + 4 };
    drawBlock(pdf, paragraphs, { x: MARGIN, y, width });
  };
  draw();
  pdf.on('pageAdded', draw);
  return true;
}

/** Puts the footer and a page number on every page, and gives the file. */
export function finishPdf(
  pdf: Pdf,
  footer: string,
  pageLabel = (number: number, count: number) => `Page ${number} of ${count}`,
): Promise<Buffer> {
  const { count } = pdf.bufferedPageRange();
  for (let index = 0; index < count; index++) {
    pdf.switchToPage(index);
    setStyle(pdf, 'small');
    const [number, y] = [pageLabel(index + 1, count), footerTop(pdf)];
    place(pdf, linesOf(pdf, footer, contentWidth(pdf) - 80)[0] ?? '', MARGIN, y);
    place(pdf, number, pdf.page.width - MARGIN - pdf.widthOfString(number), y);
  }
  const bytes = buffer(pdf);
  pdf.end();
  return bytes;
}
