import pg from 'pg';
import type { Migration } from '../database/migrate.ts';

interface Relation {
  schema: string;
  name: string;
}

export interface StoredTable extends Relation {
  /** Without the generated ones, which PostgreSQL works out again. */
  columns: { name: string; type: string }[];
}

export const qualified = ({ schema, name }: Relation): string =>
  `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(name)}`;

/** The schemas that these migrations make. Whatever else shares the database is not Ledgerdesk's to touch. */
export function schemasOf(migrations: Migration[]): string[] {
  const created = /^\s*create schema (?:if not exists )?"?(\w+)/gim;
  const names = migrations.flatMap(({ script }) =>
    [...script.matchAll(created)].map(([, name = '']) => name),
  );
  return [...new Set(names)];
}

export async function hasTable(client: pg.Client, name: string): Promise<boolean> {
  return (await client.query('select where to_regclass($1) is not null', [name])).rowCount === 1;
}

export async function listTables(client: pg.Client, schemas: string[]): Promise<StoredTable[]> {
  const { rows } = await client.query<StoredTable>(
    `select nspname as schema, relname as name,
       json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) order by attnum) as columns
     from pg_class
     join pg_namespace on pg_namespace.oid = relnamespace
     join pg_attribute on attrelid = pg_class.oid and attnum > 0 and not attisdropped and attgenerated = ''
     where relkind = 'r' and nspname = any ($1)
     group by 1, 2 order by 1, 2`,
    [schemas],
  );
  return rows;
}

export async function listSequences(client: pg.Client, schemas: string[]): Promise<Relation[]> {
  const { rows } = await client.query<Relation>(
    'select schemaname as schema, sequencename as name from pg_sequences where schemaname = any ($1) order by 1, 2',
    [schemas],
  );
  return rows;
}

/** Values travel as text, which must mean the same on every server, and no server's time limit may cut the work short. */
const SESSION = {
  client_encoding: 'UTF8',
  DateStyle: 'ISO, YMD',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  bytea_output: 'hex',
  extra_float_digits: '3',
  // A row that a policy would hide is then an error, and not a gap in the archive.
  row_security: 'off',
  statement_timeout: '0',
  lock_timeout: '0',
  transaction_timeout: '0',
  idle_session_timeout: '0',
  idle_in_transaction_session_timeout: '0',
};

export async function prepareSession(client: pg.Client): Promise<void> {
  await client.query(
    'select set_config(name, value, false) from json_each_text($1) join pg_settings on name = key',
    [SESSION],
  );
}
