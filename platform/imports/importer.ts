import type { z } from 'zod';
import type { Permission } from '../access/permissions.ts';
import type { Transaction } from '../context.ts';
import { invalidField } from '../errors.ts';
import { sha256 } from '../secrets.ts';
import type { Route } from '../subgraph.ts';
import { importRoute } from './route.ts';

/** How a cell is read before its schema checks it. `code` is text that a spreadsheet must not have turned into a number. */
export type ColumnKind =
  'text' | 'code' | 'decimal' | 'percent' | 'date' | 'instant' | 'boolean' | 'list' | 'enum';

export interface ImportColumn<Schema extends z.ZodType = z.ZodType> {
  schema: Schema;
  kind: ColumnKind;
  /** Other headings that mean it. Case, accents, spaces and punctuation do not count. */
  aliases: string[];
}

export const column = <Schema extends z.ZodType>(
  schema: Schema,
  kind: ColumnKind = 'text',
  aliases = '',
): ImportColumn<Schema> => ({
  schema,
  kind,
  aliases: aliases ? aliases.split(', ') : [],
});

type Columns = Record<string, ImportColumn>;

/** An empty cell, like a missing column, is undefined: it leaves a stored value alone. */
export type RowValues<Known extends Columns> = {
  [Name in keyof Known]?: NonNullable<z.output<Known[Name]['schema']>>;
};

export interface Saved {
  outcome: 'created' | 'updated' | 'skipped';
  /** With it, a later row that would overwrite this record is an error. */
  id?: string;
}

/** The files of a zip, by path. */
export type Archive = ReadonlyMap<string, Uint8Array>;

export interface Importer<Known extends Columns = Columns> {
  /** The last part of its route. */
  resource: string;
  permission: Permission;
  /** By the name of the API's field, which is also the column's name in an export. */
  columns: Known;
  /** Turns a zip that is no workbook into rows. `source` names a row in errors. */
  readArchive?(archive: Archive): { source: string; cells: Partial<Record<keyof Known, string>> }[];
  /**
   * Runs once, and gives the function that saves a row. What that wrote is undone if it throws, so it updates
   * anything that it remembers last. The path of its error names the column.
   */
  begin(
    tx: Transaction,
    archive: Archive | undefined,
  ): Promise<(values: RowValues<Known>, source: string | undefined) => Promise<Saved>>;
}

export function defineImporter<Known extends Columns>(importer: Importer<Known>): Route {
  // Each row's values are parsed by these same columns.
  return importRoute(importer as unknown as Importer);
}

/** For a value that a new record cannot do without. */
export function needed<Value>(value: Value | undefined, name: string): Value {
  if (value === undefined) throw invalidField(name, 'This is required.');
  return value;
}

/** `Entity.update` gives back the same row when nothing differs. */
export function savedAs<Row extends { id: string }>(before: Row | null | undefined, after: Row): Saved {
  return { id: after.id, outcome: !before ? 'created' : after === before ? 'skipped' : 'updated' };
}

/** Counts equal rows, for records that have no key: the third such row is new if fewer than three are stored. */
export function createTally(): (key: unknown[]) => number {
  const counts = new Map<string, number>();
  return (key) => {
    const digest = sha256(JSON.stringify(key));
    counts.set(digest, (counts.get(digest) ?? 0) + 1);
    return counts.get(digest) ?? 1;
  };
}
