import { setImmediate as letOthersRun } from 'node:timers/promises';
import {
  COLORS,
  contentWidth,
  linesOf,
  MARGIN,
  place,
  roomLeft,
  setStyle,
  type Paragraph,
  type Pdf,
  type Style,
} from './document.ts';

export interface Column {
  head: string;
  /** Columns without one share what is left. */
  width?: number;
  align?: 'right';
}

/** A `detail` goes under the text, in small print. */
export type Cell = string | { text: string; detail: string };

export interface Table {
  columns: Column[];
  rows: Cell[][];
  /** A last row, in bold. */
  total?: string[];
  /** The height of what follows and must not start a page. The last row moves along with it. */
  roomAfter?: number;
}

interface Placed extends Column {
  x: number;
  width: number;
}

/** Each cell's lines. */
type Row = Paragraph[][];

const LINE = 11.5;
const PADDING = 4;
/** A taller row may be split between pages. */
const MAX_UNBROKEN_LINES = 6;

const lineCount = (row: Row) => Math.max(...row.map((lines) => lines.length));
const linesLeft = (pdf: Pdf) => Math.floor((roomLeft(pdf) - 2 * PADDING) / LINE);

function layOut(pdf: Pdf, columns: Column[]): Placed[] {
  const fixed = columns.reduce((total, { width = 0 }) => total + width, 0);
  const share = (contentWidth(pdf) - fixed) / columns.filter(({ width }) => !width).length;
  let right = MARGIN;
  return columns.map(({ width = share, ...column }) => {
    right += width;
    return { ...column, width, x: right - width };
  });
}

function wrapCell(pdf: Pdf, cell: Cell, style: Style, width: number): Paragraph[] {
  if (typeof cell !== 'string') {
    const detail = cell.detail ? wrapCell(pdf, cell.detail, 'small', width) : [];
    return [...wrapCell(pdf, cell.text, style, width), ...detail];
  }
  setStyle(pdf, style);
  return linesOf(pdf, cell, width).map((line) => [line, style]);
}

function wrapRow(pdf: Pdf, columns: Placed[], cells: Cell[], style: Style): Row {
  return columns.map(({ width }, index) => wrapCell(pdf, cells[index] ?? '', style, width - 2 * PADDING));
}

/** The width of a column in which none of these wraps, with some air. */
export function widthToFit(pdf: Pdf, head: string, cells: Cell[]): number {
  const lines = [
    ...wrapCell(pdf, head, 'strongCell', Infinity),
    ...cells.flatMap((cell) => wrapCell(pdf, cell, 'cell', Infinity)),
  ];
  const widths = lines.map(([line, style]) => {
    setStyle(pdf, style);
    return pdf.widthOfString(line);
  });
  return Math.max(...widths) + 4 * PADDING;
}

function drawRow(pdf: Pdf, columns: Placed[], row: Row, background?: string): void {
  const [top, height] = [pdf.y, lineCount(row) * LINE + 2 * PADDING];
  if (background) pdf.rect(MARGIN, top, contentWidth(pdf), height).fill(background);
  for (const [index, { x, width, align }] of columns.entries()) {
    row[index]?.forEach(([line, style], position) => {
      setStyle(pdf, style);
      const left = align === 'right' ? x + width - PADDING - pdf.widthOfString(line) : x + PADDING;
      if (line) place(pdf, line, left, top + PADDING + 1 + position * LINE);
    });
  }
  pdf.y = top + height;
  pdf
    .moveTo(MARGIN, pdf.y)
    .lineTo(MARGIN + contentWidth(pdf), pdf.y)
    .lineWidth(0.5)
    .stroke(COLORS.rule);
}

/** Draws a table over as many pages as it takes, with its heads on each. No text is cut off. */
export async function drawTable(pdf: Pdf, table: Table): Promise<void> {
  const columns = layOut(pdf, table.columns);
  const heads = wrapRow(
    pdf,
    columns,
    columns.map(({ head }) => head),
    'strongCell',
  );
  const drawHeads = () => drawRow(pdf, columns, heads, COLORS.wash);

  async function add(cells: Cell[], style: Style, linesToFollow = 0): Promise<void> {
    let rest = wrapRow(pdf, columns, cells, style);
    while (lineCount(rest) > 0) {
      if (linesLeft(pdf) < Math.min(lineCount(rest), MAX_UNBROKEN_LINES) + linesToFollow) {
        await letOthersRun();
        pdf.addPage();
        drawHeads();
      }
      const fitting = linesLeft(pdf);
      drawRow(
        pdf,
        columns,
        rest.map((lines) => lines.slice(0, fitting)),
      );
      rest = rest.map((lines) => lines.slice(fitting));
    }
  }

  if (linesLeft(pdf) < lineCount(heads) + 1 + MAX_UNBROKEN_LINES) pdf.addPage();
  drawHeads();
  const linesAfter = (table.total ? 2 : 0) + Math.ceil((table.roomAfter ?? 0) / LINE);
  for (const cells of table.rows) {
    // The last row keeps room for the total, which would say little alone on a page.
    await add(cells, 'cell', cells === table.rows.at(-1) ? linesAfter : 0);
  }
  if (table.total) await add(table.total, 'strongCell');
}
