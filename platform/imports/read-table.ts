import { fold } from '../entities/search-text.ts';
import { invalidField } from '../errors.ts';
import { decodeText } from './decode.ts';
import { MAX_ROWS, tooManyRows } from './extent.ts';
import type { Archive, Importer } from './importer.ts';
import { textOf } from './read-cells.ts';
import { gridsOfText, sheetsIn, type Cell, type Grid } from './read-grid.ts';
import { isZip, unzip } from './unzip.ts';

export interface TableOptions {
  encoding?: string;
  sheet?: string;
  /** By heading, the field to fill, or null to leave the column out. */
  mapping?: Record<string, string | null>;
}

export interface Table {
  headings: string[];
  /** For each column, the field that it fills. */
  fields: (string | null)[];
  headingRow: number;
  rows: { number: number; source?: string; cells: Cell[] }[];
  sheets: string[];
  sheet?: string;
  archive?: Archive;
  warnings: string[];
}

const bare = (heading: string) => fold(heading.slice(0, 500)).replace(/[^\p{L}\p{N}]/gu, '');
const isBlankRow = (cells: Cell[]) => cells.every((cell) => textOf(cell) === '');

/** A field's own name goes before any alias, so that an export with both `name` and `customer.name` maps by itself. */
function fieldsFor(
  headings: string[],
  { columns }: Importer,
  mapping: TableOptions['mapping'] = {},
): (string | null)[] {
  const fields = headings.map((heading) => (Object.hasOwn(mapping, heading) ? mapping[heading] : undefined));
  const known = Object.entries(columns).map(([name, { aliases }]) => ({
    name,
    own: bare(name),
    aliases: aliases.map(bare),
  }));
  const whole = headings.map(bare);
  const short = headings.map((heading) => bare(heading.replace(/[([].*/s, '')));
  const namings: ((column: (typeof known)[number], index: number) => boolean)[] = [
    ({ own }, index) => own === whole[index],
    ({ aliases }, index) => aliases.includes(whole[index] ?? ''),
    ({ own, aliases }, index) => own === short[index] || aliases.includes(short[index] ?? ''),
  ];
  for (const isNamed of namings) {
    for (const index of headings.keys()) {
      const isFree = (name: string) => !fields.includes(name) || whole[fields.indexOf(name)] === whole[index];
      if (fields[index] === undefined)
        fields[index] = known.find((column) => isNamed(column, index) && isFree(column.name))?.name;
    }
  }
  return fields.map((field) => field ?? null);
}

/** The row, of all ways to read the file, with the most known headings. Failing that, the widest. */
function findHeadings(grids: Grid[], importer: Importer, mapping: TableOptions['mapping']) {
  const candidates = grids.flatMap((grid) =>
    grid.top.map((cells, index) => {
      const headings = cells.map(textOf);
      const known = new Set(fieldsFor(headings, importer, mapping).filter(Boolean)).size;
      return { grid, index, known, width: headings.filter(Boolean).length };
    }),
  );
  const hasKnown = candidates.some(({ known }) => known > 0);
  return candidates
    .filter(({ width }) => width > 0)
    .toSorted((a, b) => (hasKnown ? b.known - a.known : b.width - a.width))[0];
}

function tableOfArchive(archive: Archive, importer: Importer): Table {
  if (archive.has('content.xml'))
    throw invalidField('file', 'This is an OpenDocument file. Save it as .xlsx or as CSV.');
  const files = importer.readArchive?.(archive);
  if (!files)
    throw invalidField(
      'file',
      'This is a zip, and not a workbook. Unpack it, and give the CSV or .xlsx file.',
    );

  const fields = [...new Set(files.flatMap(({ cells }) => Object.keys(cells)))];
  const rows = files.map(({ source, cells }, index) => ({
    number: index + 1,
    source,
    cells: fields.map((field) => cells[field] ?? ''),
  }));
  return { headings: fields, fields, headingRow: 0, rows, sheets: [], archive, warnings: [] };
}

/** Finds the table in a CSV file, a workbook or a zip, however it was saved. */
export async function readTable(bytes: Buffer, importer: Importer, options: TableOptions): Promise<Table> {
  if (bytes.subarray(0, 4).toString('hex') === 'd0cf11e0')
    throw invalidField(
      'file',
      'This is an old .xls workbook, or one with a password. Save it as .xlsx or as CSV, without one.',
    );
  const archive = isZip(bytes) ? unzip(bytes) : undefined;
  if (archive && !archive.has('xl/workbook.xml')) return tableOfArchive(archive, importer);

  const warnings: string[] = [];
  const decoded = archive ? undefined : decodeText(bytes, options.encoding);
  if (decoded?.guessed)
    warnings.push(
      `This file is not UTF-8, and was read as ${decoded.guessed}. If accents look wrong, choose its encoding.`,
    );
  const grids = archive ? await sheetsIn(archive) : gridsOfText(decoded?.text ?? '');
  const sheets = grids.flatMap(({ sheet, top }) => (sheet && !top.every(isBlankRow) ? sheet : []));
  if (options.sheet && !sheets.includes(options.sheet))
    throw invalidField('sheet', `This file has no sheet "${options.sheet}" with anything on it.`);

  const found = findHeadings(
    grids.filter(({ sheet }) => sheet === (options.sheet ?? sheet)),
    importer,
    options.mapping,
  );
  if (!found) throw invalidField('file', 'This file is empty.');
  const { grid, index } = found;
  if (sheets.length > 1 && !options.sheet) warnings.push(`Only the sheet "${grid.sheet}" was read.`);

  const all = grid.rows();
  const headings = (all[index] ?? []).map(textOf);
  const isHeading = (cells: Cell[]) =>
    headings.every((heading, place) => textOf(cells[place] ?? '') === heading);
  const rows = all
    .map((cells, place) => ({ number: place + 1, cells }))
    .slice(index + 1)
    .filter(({ cells }) => !isBlankRow(cells) && !isHeading(cells));
  if (rows.length > MAX_ROWS) throw tooManyRows();

  const fields = fieldsFor(headings, importer, options.mapping);
  const unused = headings.flatMap((heading, place) =>
    fields[place] ||
    options.mapping?.[heading] === null ||
    rows.every(({ cells }) => textOf(cells[place] ?? '') === '')
      ? []
      : `"${heading || `column ${place + 1}`}"`,
  );
  if (unused.length > 0) warnings.push(`These columns are left out: ${unused.join(', ')}.`);
  return { headings, fields, headingRow: index + 1, rows, sheets, sheet: grid.sheet, warnings };
}
