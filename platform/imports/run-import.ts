import { MINUTE } from '../clock.ts';
import type { Context, Transaction } from '../context.ts';
import { explainDatabaseError } from '../database/explain-error.ts';
import { withSavepoint } from '../database/savepoint.ts';
import { sql } from '../database/scope.ts';
import { currentOrganization } from '../directory.ts';
import { ApiError, conflict, type FieldProblem } from '../errors.ts';
import { inBulk } from '../events/publish.ts';
import { CellError, type Question } from './cell-error.ts';
import type { Importer, RowValues, Saved } from './importer.ts';
import { cellReaders, textOf, type Conventions } from './read-cells.ts';
import type { Table } from './read-table.ts';

const TIMEOUT = 30 * MINUTE;
const MAX_ERRORS = 1000;
const PREVIEW_ROWS = 5;

export interface ImportOptions extends Pick<Conventions, 'decimalMark' | 'dateOrder'> {
  dryRun: boolean;
  skipErrors: boolean;
}

interface RowError {
  row: number;
  /** The heading as the file has it, or else the field's name. */
  column: string | null;
  message: string;
}

export interface ImportOutcome {
  created: number;
  updated: number;
  skipped: number;
  errors: RowError[];
  errorCount: number;
  isApplied: boolean;
  questions: Question[];
  /** The first rows, as they were understood. */
  preview: Record<string, unknown>[];
}

class RollBack extends Error {}

function problemsIn(error: unknown): FieldProblem[] {
  if (error instanceof CellError) return [{ path: '', message: error.message }];
  const known = error instanceof ApiError ? error : explainDatabaseError(error);
  if (!known) throw error;
  return known.extensions.fields?.length ? known.extensions.fields : [{ path: '', message: known.message }];
}

function mappingProblem(
  { fields, headings }: Table,
  { columns }: Importer,
): Omit<RowError, 'row'> | undefined {
  if (!fields.some(Boolean))
    return {
      column: null,
      message: `No heading is known. Name the columns like ${Object.keys(columns).join(', ')}, or map them.`,
    };
  const twice = fields.findIndex((field, place) => field && fields.indexOf(field) < place);
  return twice < 0
    ? undefined
    : {
        column: headings[twice] ?? null,
        message: `Two columns would fill ${fields[twice]}. Rename or leave out one.`,
      };
}

const TOTAL = /^((grand|sub|sous)[- ]?)?(totals?|totaal|totaux|summe|gesamt|sum)\s*:?$/i;

/** Why a row is no record, whatever its cells hold. */
function shapeProblem({ headings, fields, rows }: Table, row: Table['rows'][number]): string | undefined {
  const texts = row.cells.map(textOf);
  if (texts.slice(headings.length).some(Boolean))
    return 'This row has more cells than there are headings. A value with a separator in it needs quotation marks.';
  if (row !== rows.at(-1) || rows.length === 1) return undefined;

  const isSum = texts
    .filter(Boolean)
    .every((text, place) => (place === 0 ? TOTAL.test(text) : !/\p{L}/u.test(text)));
  if (isSum && texts.some((text) => /\d/.test(text)))
    return 'This looks like a row of totals. Remove it, or skip it.';
  const isShort =
    texts.length <= fields.findLastIndex(Boolean) &&
    rows.every((other) => other === row || other.cells.length >= headings.length);
  return isShort
    ? 'This row has fewer cells than the others. It may be a footer, or the file may be cut short.'
    : undefined;
}

/** Imports hold a connection for long, so an organisation runs one at a time. */
async function takeTurn(tx: Transaction): Promise<void> {
  const [lock] = await tx.db.$sql<{ isTaken: boolean }>(
    () =>
      sql`select pg_try_advisory_xact_lock(hashtextextended(${`${tx.organizationId}:import`}, 0)) as "isTaken"`,
  );
  if (!lock?.isTaken) throw conflict('Another import is running. Try again when it has ended.');
}

/**
 * Saves every row in one transaction, with the same rules as the API. A dry run, or a file with errors, is
 * rolled back, so a preview finds exactly what the import would.
 */
export async function runImport(
  context: Context,
  importer: Importer,
  table: Table,
  options: ImportOptions,
  onProgress: (done: number) => void,
): Promise<ImportOutcome> {
  const { fields, headings, rows } = table;
  const outcome: ImportOutcome = {
    created: 0,
    updated: 0,
    skipped: 0,
    errors: [],
    errorCount: 0,
    isApplied: false,
    questions: [],
    preview: [],
  };
  const unmapped = mappingProblem(table, importer);
  if (unmapped) return { ...outcome, errorCount: 1, errors: [{ row: table.headingRow, ...unmapped }] };

  const { currency, timeZone } = await currentOrganization(context);
  const readers = cellReaders(table, importer, { ...options, currency, timeZone });
  const headingOf = (path: string) => {
    const field = [path, path.replace(/Id$/, ''), path.replace(/\.\d+$/, '')].find((each) =>
      fields.includes(each),
    );
    return (field ? headings[fields.indexOf(field)] : path) || null;
  };

  function report({ number: row, source }: Table['rows'][number], error: unknown, heading?: string): void {
    if (error instanceof CellError && error.question && !outcome.questions.includes(error.question))
      outcome.questions.push(error.question);
    for (const { path, message } of problemsIn(error)) {
      if (++outcome.errorCount <= MAX_ERRORS)
        outcome.errors.push({
          row,
          column: heading ?? headingOf(path),
          message: source ? `${source}: ${message}` : message,
        });
    }
  }

  /** Undefined if a cell is wrong. */
  function valuesOf(row: Table['rows'][number]): Record<string, unknown> | undefined {
    const errorsBefore = outcome.errorCount;
    const problem = shapeProblem(table, row);
    if (problem) report(row, new CellError(problem));

    const values: Record<string, unknown> = {};
    for (const [place, read] of readers.entries()) {
      try {
        if (read) values[fields[place] ?? ''] = read(row.cells[place] ?? '');
      } catch (error) {
        report(row, error, headings[place]);
      }
    }
    return outcome.errorCount === errorsBefore ? values : undefined;
  }

  async function saveAll(tx: Transaction): Promise<void> {
    await takeTurn(tx);
    const save = await importer.begin(tx, table.archive);
    const firstRows = new Map<string, number>();

    async function saveRow(
      row: Table['rows'][number],
      values: RowValues<Importer['columns']>,
    ): Promise<Saved> {
      const saved = await save(values, row.source);
      const first = firstRows.get(saved.id ?? '');
      if (first && saved.outcome === 'updated')
        throw conflict(`Row ${first} is about the same record, and says something else.`);
      if (saved.id && !first) firstRows.set(saved.id, row.number);
      return saved;
    }

    for (const [index, row] of rows.entries()) {
      const values = valuesOf(row) as RowValues<Importer['columns']> | undefined;
      if (values && outcome.preview.length < PREVIEW_ROWS) outcome.preview.push(values);
      const saved =
        values &&
        (await withSavepoint(tx, () => saveRow(row, values)).catch((error: unknown) => report(row, error)));
      outcome[saved ? saved.outcome : 'skipped'] += 1;
      onProgress(index + 1);
    }
    if (options.dryRun || outcome.questions.length > 0 || (outcome.errorCount > 0 && !options.skipErrors))
      throw new RollBack();
  }

  try {
    await context.transaction((tx) => inBulk(tx, saveAll), { timeout: TIMEOUT });
    return { ...outcome, isApplied: true };
  } catch (error) {
    if (!(error instanceof RollBack)) throw error;
    return options.dryRun ? outcome : { ...outcome, created: 0, updated: 0, skipped: rows.length };
  }
}
