import { CsvError, parse as parseCsv } from 'csv-parse/sync';
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { invalidField, messageOf } from '../errors.ts';
import { unguarded } from '../formula-guard.ts';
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

export async function sheetsIn(archive: Archive): Promise<Grid[]> {
  // Packed again, so that the library reads only what has passed the size limit.
  const checked = Buffer.from(zipSync(Object.fromEntries(archive), { level: 0 }));
  const sheets = await readWorkbook(checked, { trim: false, parseNumber: (digits) => ({ digits }) }).catch(
    (error: unknown) => {
      throw invalidField('file', `This workbook cannot be read: ${messageOf(error)}`);
    },
  );

  return sheets.map(({ sheet, data }) => {
    const rows = (data as (Cell | null)[][]).map((row) => row.map((cell) => cell ?? ''));
    return { sheet, top: rows.slice(0, TOP_ROWS), rows: () => rows };
  });
}

function split(text: string, delimiter: string, to?: number): string[][] {
  try {
    return parseCsv(text, {
      delimiter,
      to,
      record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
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
  }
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
  const text = given.slice(hint.length, given.endsWith('\u001a') ? -1 : undefined);

  return (named ? [named] : SEPARATORS).map((separator) => {
    const rows = () => split(text, separator).map((cells) => cells.map(unguarded));
    try {
      return { top: split(text, separator, TOP_ROWS), rows };
    } catch {
      return { top: text.split(/[\r\n]+/, TOP_ROWS).map((line) => line.split(separator)), rows };
    }
  });
}
