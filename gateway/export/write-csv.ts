import { stringify } from 'csv-stringify/sync';
import { guarded } from '../../platform/formula-guard.ts';
import type { ExportColumn, ExportValue } from './columns.ts';

const NUMBERS = ['Decimal', 'Int', 'Float'];

function cellOf(value: ExportValue, { type }: ExportColumn, separator: string): string {
  if (value === null) return '';
  if (!NUMBERS.includes(type)) return guarded(String(value));
  // A reader could take 1.234 for a thousand, but not 1.2340.
  const digits = String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
  return separator === ';' ? digits.replace('.', ',') : digits;
}

/** UTF-8 with the mark that Excel needs. With semicolons, numbers have a decimal comma. */
export async function* writeCsv(
  columns: ExportColumn[],
  pages: AsyncIterable<ExportValue[][]>,
  separator: string,
): AsyncGenerator<string> {
  const options = { delimiter: separator, record_delimiter: '\r\n', quoted_match: /[\r\n,;\t]/ };
  yield stringify([columns.map(({ path }) => path)], { ...options, bom: true });
  for await (const rows of pages)
    yield stringify(
      rows.map((row) => columns.map((each, place) => cellOf(row[place] ?? null, each, separator))),
      options,
    );
}
