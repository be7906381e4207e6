import { compileFunction } from 'node:vm';
import { LRUCache } from 'lru-cache';
import pg from 'pg';
import type { Context } from '../context.ts';
import { Prisma } from './generated/client.ts';
import type { PlainStatement } from './plain-select.ts';
import { ownRowsOf, type OwnRows, type Sql } from './scope.ts';

/** Each connection keeps each of them, so later statements go unprepared. */
const MAX_STATEMENTS = 300;
const FIRST_USER_TYPE = 16_384;
const [TEXT_ARRAY, UUID_ARRAY] = [1009, 2951];

type Parse = (text: string) => unknown;
const { builtins } = pg.types;
const standardParser = pg.types.getTypeParser as (type: number) => Parse;

/** Where Prisma's values differ from the driver's. Sessions run in UTC, so every instant ends in `+00`. */
const PARSERS: Record<number, Parse> = {
  [builtins.TIMESTAMPTZ]: (text) => new Date(`${text.slice(0, 10)}T${text.slice(11)}:00`),
  [builtins.DATE]: (text) => new Date(text),
  [builtins.NUMERIC]: (text) => new Prisma.Decimal(text),
  [builtins.INT8]: BigInt,
  [builtins.BYTEA]: (text) => new Uint8Array(Buffer.from(text.slice(2), 'hex')),
};

/** The only types of our own are enums, and lists of them. */
const parseEnum: Parse = (text) => (text.startsWith('{') ? standardParser(TEXT_ARRAY)(text) : text);

const types = {
  getTypeParser: (type: number) =>
    type >= FIRST_USER_TYPE ? parseEnum : (PARSERS[type] ?? standardParser(type)),
};

/** The driver builds a wide row as a hash table, which is slower to make and to read than an object literal. */
const rowMakers = new LRUCache<string, (cells: unknown[]) => object, pg.FieldDef[]>({
  max: MAX_STATEMENTS,
  memoMethod(_text, _stale, { context: fields }) {
    const properties = fields.map(({ name, dataTypeID }, index) => {
      // To Prisma, a list that was never set is empty.
      const isList = dataTypeID === TEXT_ARRAY || dataTypeID === UUID_ARRAY;
      return `${JSON.stringify(name)}: cells[${index}]${isList ? ' ?? []' : ''}`;
    });
    return compileFunction(`return { ${properties.join(', ')} };`, ['cells']) as (cells: unknown[]) => object;
  },
});

const names = new Map<string, string>();

/** Lets PostgreSQL parse and plan a statement once for each connection. */
export function prepared(text: string): { text: string; name: string | undefined } {
  if (!names.has(text) && names.size < MAX_STATEMENTS) names.set(text, `s${names.size}`);
  return { text, name: names.get(text) };
}

/**
 * Like `db.$sql`, for the hottest reads: prepared, and past Prisma, which takes longer than PostgreSQL does.
 * Inside a transaction it is `db.$sql`, so that it sees that transaction's writes.
 */
export async function preparedSql<Row>(context: Context, build: (own: OwnRows) => Sql): Promise<Row[]> {
  if ('isTransaction' in context) return context.db.$sql(build);
  const { text, values } = build(ownRowsOf(context.organizationId));
  return runPlain(context, { text, values, isPreparable: true });
}

/** For the data layer alone: the statement must already be narrowed to the organisation. */
export async function runPlain<Row>(
  { services }: Context,
  { text, values, isPreparable }: PlainStatement,
): Promise<Row[]> {
  const statement = isPreparable ? prepared(text) : { text };
  const { rows, fields } = await services.database.pool.query({
    ...statement,
    values,
    types,
    rowMode: 'array',
  });
  return rows.map(rowMakers.memo(text, { context: fields })) as Row[];
}
