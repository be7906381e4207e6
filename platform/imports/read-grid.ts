import { CsvError, parse as parseCsv } from 'csv-parse/sync';
import { zipSync } from 'fflate';
import { ApiError, invalidField, messageOf } from '../errors.ts';
import { unguarded } from '../formula-guard.ts';
import { checkTextExtent, checkWorkbookExtent, MAX_COLUMNS } from './extent.ts';
import type { Archive } from './importer.ts';

/** A workbook says which cells are numbers and dates. A date holds what its cell shows, in its UTC fields. */
export type Cell = string | { digits: string } | Date | boolean;

/** One way to read a file as rows: a sheet of a workbook, or a text file cut at one separator. */
export interface Grid {
  sheet?: string;
  /** Enough rows to find the headings in. */
  top: Cell[][];
  rows(): Cell[][];
}

const SEPARATORS = [',', ';', '\t', '|'];
const TOP_ROWS = 30;
const TOP_LENGTH = 1024 ** 2;

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i;

/** A number or a date that no spreadsheet could hold becomes its error value, which is reported in its row. */
function soundCell(cell: Cell | null): Cell {
  if (cell === null || typeof cell !== 'object') return cell ?? '';
  const isSound = cell instanceof Date ? Math.abs(cell.getUTCFullYear()) <= 9999 : NUMBER.test(cell.digits);
  return isSound ? cell : '#NUM!';
}

export async function sheetsIn(archive: Archive): Promise<Grid[]> {
  checkWorkbookExtent(archive);
  // Packed again, so that the library reads only what has passed the size limit.
  const checked = Buffer.from(zipSync(Object.fromEntries(archive), { level: 0 }));
  const { default: readWorkbook } = await import('read-excel-file/node');
  const sheets = await readWorkbook(checked, {
    trim: false,
    parseNumber: (digits) => ({ digits: digits.trim() }),
  }).catch((error: unknown) => {
    throw invalidField('file', `This workbook cannot be read: ${messageOf(error)}`);
  });

  return sheets.map(({ sheet, data }) => {
    const rows = (data as (Cell | null)[][]).map((row) => row.map(soundCell));
    return { sheet, top: rows.slice(0, TOP_ROWS), rows: () => rows };
  });
}

function split(text: string, delimiter: string, to?: number): string[][] {
  if (to === undefined) checkTextExtent(text, delimiter);
  // The parser makes an error, and drops it, for each row of another width. Its stack costs more than the row.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return parseCsv(text, {
      delimiter,
      to,
      record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ignore_last_delimiters: MAX_COLUMNS + 1,
      ltrim: delimiter !== '\t',
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = Number(error.records) + 1;
    throw invalidField(
      'file',
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? `A quotation mark opens in row ${row} and never closes. The file may be cut short.`
        : `Row ${row} cannot be read: ${error.message}`,
    );
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** The cut may fall inside a quoted cell, which the second try closes. */
function topOf(text: string, separator: string): string[][] {
  const start = text.slice(0, TOP_LENGTH);
  for (const attempt of [start, `${start}"`]) {
    try {
      return split(attempt, separator, TOP_ROWS);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
    }
  }
  return start.split(/[\r\n]+/, TOP_ROWS).map((line) => line.split(separator, MAX_COLUMNS));
}

/** A spreadsheet saves every row that was ever formatted, which may be a million empty ones. */
function withoutBlankEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ',;\t| \r\n'.includes(text.charAt(end - 1))) end--;
  const lineBreak = text.slice(end).search(/[\r\n]/);
  return lineBreak < 0 ? text : `${text.slice(0, end + lineBreak)}\n`;
}

/** Excel's `sep=;` line names the separator. It stays as an empty row, so that rows keep their numbers. */
export function gridsOfText(given: string): Grid[] {
  if (given.includes('\0'))
    throw invalidField(
      'file',
      'This file has zero bytes in it, so it is neither a CSV file nor an Excel workbook (.xlsx).',
    );
  const [hint = '', named] = /^"?sep=(.)"?(?=[\r\n])/i.exec(given) ?? [];
  // DOS ends a file with Ctrl-Z.
  const text = withoutBlankEnd(given.slice(hint.length, given.endsWith('\u001a') ? -1 : undefined));

  return (named ? [named] : SEPARATORS).map((separator) => ({
    top: topOf(text, separator),
    rows: () => split(text, separator).map((cells) => cells.map(unguarded)),
  }));
}
