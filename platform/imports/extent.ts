import { Parser } from 'htmlparser2';
import { invalidField, limitExceeded, type ApiError } from '../errors.ts';
import type { Archive } from './importer.ts';

// A few bytes can stand for millions of cells, so a table is measured before it is built.

export const MAX_ROWS = 50_000;
export const MAX_COLUMNS = 1000;
/** Titles, repeated headings and blank rows between the others are no rows to import, but take memory too. */
const MAX_LINES = 4 * MAX_ROWS;
const MAX_CELLS = 5_000_000;
const CHUNK_BYTES = 1024 ** 2;

export const tooManyRows = (): ApiError =>
  limitExceeded('import rows', `A file may have ${MAX_ROWS} rows at most. Split it.`);

function checkExtent({ rows, columns, cells }: Record<'rows' | 'columns' | 'cells', number>): void {
  if (rows > MAX_LINES) throw tooManyRows();
  if (columns > MAX_COLUMNS)
    throw limitExceeded('import columns', `A file may have ${MAX_COLUMNS} columns at most.`);
  if (cells > MAX_CELLS)
    throw limitExceeded(
      'import cells',
      `A file may have ${MAX_CELLS} cells at most, empty ones included. Split it.`,
    );
}

/** As in the parser, a quotation mark counts only at the start of a cell, and two in a row stand for one. */
export function checkTextExtent(text: string, separator: string): void {
  const extent = { rows: 0, columns: 1, cells: 0 };
  let isCellStart = true;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    const isRowEnd = character === '\n' || character === '\r';
    if (character === '"' && isCellStart) {
      do at = text.indexOf('"', at + 1) + 1;
      while (at > 0 && text[at] === '"');
      // It never closes, which the parser reports.
      if (at-- === 0) return;
      isCellStart = false;
    } else if (isRowEnd || character === separator) {
      if (character === '\r') at += ['\r', '\r\n', '\r\r\n'].findLastIndex((end) => text.startsWith(end, at));
      extent.rows += Number(isRowEnd);
      extent.columns = isRowEnd ? 1 : extent.columns + 1;
      extent.cells += 1;
      checkExtent(extent);
      isCellStart = true;
    } else isCellStart &&= character === ' ' || character === '\t';
  }
}

function placeOf(reference: string): { row: number; column: number } {
  const [, letters = '', digits] = /^([A-Z]{0,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!digits)
    throw invalidField(
      'file',
      `This workbook cannot be read: "${reference.slice(0, 20)}" is no place on a sheet.`,
    );
  const column = Buffer.from(letters).reduce((sum, letter) => sum * 26 + letter - 64, 0);
  return { row: Number(digits), column };
}

/** The reader fills each sheet up to its last value, and makes a row for every row number up to the last. */
export function checkWorkbookExtent(archive: Archive): void {
  let earlierCells = 0;
  for (const content of archive.values()) {
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
    if (!bytes.includes('sheetData')) continue;

    let [rows, columns, lastRow, column] = [0, 0, 0, 0];
    const cells = () => earlierCells + Math.max(rows * columns, lastRow);
    const onopentag = (tag: string, { r }: Record<string, string | undefined>) => {
      const name = tag.slice(tag.indexOf(':') + 1);
      if (name === 'row') lastRow = Math.max(lastRow + 1, r ? placeOf(r).row : 0);
      if (name === 'c' && r) {
        const place = placeOf(r);
        [lastRow, column] = [Math.max(lastRow, place.row), place.column];
      }
      if (name === 'v' || name === 'is') [rows, columns] = [lastRow, Math.max(columns, column)];
    };
    const parser = new Parser({ onopentag }, { xmlMode: true });
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      parser.write(bytes.toString('latin1', start, start + CHUNK_BYTES));
      checkExtent({ rows, columns, cells: cells() });
    }
    earlierCells = cells();
  }
}
