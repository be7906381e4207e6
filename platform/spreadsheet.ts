import writeExcelFile, { type Cell } from 'write-excel-file/node';

type Value = string | number | boolean | Date | null | undefined;

export interface SheetColumn<Item> {
  head: string;
  /** In characters. */
  width: number;
  /** An Excel format, for numbers and dates. A date shows its UTC fields, since a cell has no time zone. */
  format?: string;
  value: (item: Item) => Value;
}

export interface Sheet {
  sheet: string;
  data: Cell[][];
  columns: { width: number }[];
  stickyRowsCount: number;
}

/** Text gets the text format too, so that `=2+3` does not turn into a formula when its cell is edited. */
function cellOf(value: Value, format?: string): Cell {
  if (value === null || value === undefined || value === '') return null;
  if (typeof value !== 'string') return { value, format };
  // Excel reads _x0041_ as the letter A, unless its first underscore is written the same way.
  return { type: String, value: value.replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_'), format: '@' };
}

/** A table whose row of heads stays in view. */
export function sheetOf<Item>(name: string, columns: SheetColumn<Item>[], items: Item[]): Sheet {
  return {
    sheet: name,
    columns: columns.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
    data: [
      columns.map(({ head }): Cell => ({ value: head, fontWeight: 'bold', backgroundColor: '#E7EFEE' })),
      ...items.map((item) => columns.map(({ value, format }) => cellOf(value(item), format))),
    ],
  };
}

export function writeWorkbook(sheets: Sheet[]): Promise<Buffer> {
  return writeExcelFile(sheets).toBuffer();
}
