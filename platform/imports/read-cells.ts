import { SECOND } from '../clock.ts';
import { fold } from '../entities/search-text.ts';
import { parseInput } from '../input/define.ts';
import { CellError } from './cell-error.ts';
import type { ColumnKind, Importer } from './importer.ts';
import { orderShownBy, readDate, readInstant, type DateOrder } from './read-date.ts';
import type { Cell } from './read-grid.ts';
import { markShownBy, plainDigits, readNumber, type DecimalMark } from './read-number.ts';
import type { Table } from './read-table.ts';

export interface Conventions {
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  currency: string;
  timeZone: string;
}

const YES = /^(true|yes|y|1|x|oui|vrai|ja|waar|wahr|si|verdadero)$/;
const NO = /^(false|no|n|0|non|faux|nee|onwaar|nein|falsch|falso)$/;

/** What programs write where there is no value. In text, only the first two can mean nothing else. */
const NO_VALUE = /^(NULL|\\N)$/;
const NO_FIGURE = /^(null|none|nan|n\/?a|-|–|—)$/i;
const FORMULA_ERROR = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|#{3,})$/;

/** What a cell says, without the formula that keeps a spreadsheet from dropping the zeros of `="007"`. */
export function textOf(cell: Cell): string {
  if (cell instanceof Date)
    return new Date(Math.round(cell.getTime() / SECOND) * SECOND)
      .toISOString()
      .slice(0, 19)
      .replace('T00:00:00', '');
  if (typeof cell !== 'string') return typeof cell === 'boolean' ? String(cell) : plainDigits(cell.digits);
  return cell
    .replace(/\r+\n?/g, '\n')
    .replace(/^[\s\u200b]+/, '')
    .trimEnd()
    .replace(/\u200b$/, '')
    .replace(/^="([^"]*)"$/, '$1')
    .normalize();
}

function valueOf(cell: Cell, kind: ColumnKind, conventions: Conventions): unknown {
  const text = textOf(cell);
  const isText = kind === 'text' || kind === 'list';
  if (text === '' || NO_VALUE.test(text) || (!isText && NO_FIGURE.test(text))) return undefined;
  if (FORMULA_ERROR.test(text)) throw new CellError(`"${text}" is a spreadsheet's error, and not a value.`);
  const isNumberCell = typeof cell === 'object' && 'digits' in cell;

  switch (kind) {
    case 'code':
      if (/^\d([.,]\d+)?E\+\d+$/i.test(text) || cell instanceof Date || (isNumberCell && text.length > 15))
        throw new CellError(
          `A spreadsheet has turned this into "${text}". Format the column as text, and enter it again.`,
        );
      return text;
    case 'text':
      return text;
    case 'percent':
      // A cell that shows 21% holds 0.21, and which it shows is not known here.
      if (isNumberCell && /^0\./.test(text))
        throw new CellError(
          `This cell holds ${text}. For ${plainDigits(`${text}e2`)}%, give that number without the percent format.`,
        );
      return isNumberCell ? text : readNumber(text, '%', conventions.decimalMark);
    case 'decimal':
      return isNumberCell ? text : readNumber(text, conventions.currency, conventions.decimalMark);
    case 'date':
      return readDate(text, conventions.dateOrder);
    case 'instant':
      return readInstant(text, conventions.timeZone, conventions.dateOrder);
    case 'boolean':
      if (!YES.test(fold(text)) && !NO.test(fold(text)))
        throw new CellError(`"${text}" is neither yes nor no.`);
      return YES.test(fold(text));
    case 'list':
      return text
        .split(/[,;|\n]/)
        .map((item) => item.trim())
        .filter(Boolean);
    case 'enum':
      return text.toUpperCase().replace(/[\s-]+/g, '_');
  }
}

/** The one thing that some cells prove, unless others prove another. */
function agreed<Choice>(cells: Cell[], shownBy: (text: string) => Choice | undefined): Choice | undefined {
  const shown = new Set(
    cells.flatMap((cell) => (typeof cell === 'string' ? (shownBy(textOf(cell)) ?? []) : [])),
  );
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** For each column, a function that reads its cells. Where a cell reads two ways, the rest of its column, or else of the file, decides. */
export function cellReaders(
  { fields, rows }: Table,
  { columns }: Importer,
  given: Conventions,
): (((cell: Cell) => unknown) | undefined)[] {
  const kinds = fields.map((field) => columns[field ?? '']?.kind);
  const cellsAt = (place: number) => rows.map(({ cells }) => cells[place] ?? '');
  const cellsOf = (...wanted: ColumnKind[]) =>
    kinds.flatMap((kind, place) => (kind && wanted.includes(kind) ? cellsAt(place) : []));
  const fileMark = agreed(cellsOf('decimal', 'percent'), markShownBy);
  const fileOrder = agreed(cellsOf('date', 'instant'), orderShownBy);

  return kinds.map((kind, place) => {
    const schema = columns[fields[place] ?? '']?.schema;
    if (!kind || !schema) return undefined;
    const conventions = {
      ...given,
      ...((kind === 'decimal' || kind === 'percent') && {
        decimalMark: given.decimalMark ?? fileMark ?? agreed(cellsAt(place), markShownBy),
      }),
      ...((kind === 'date' || kind === 'instant') && {
        dateOrder: given.dateOrder ?? fileOrder ?? agreed(cellsAt(place), orderShownBy),
      }),
    };
    return (cell) => {
      const value = valueOf(cell, kind, conventions);
      return value === undefined ? undefined : (parseInput(schema, value) ?? undefined);
    };
  });
}
