import pg from 'pg';
import { OperatorError } from '../errors.ts';
import { qualified, type StoredTable } from './catalogue.ts';
import type { Table } from './format.ts';

/** An entry's lines as one JSON array. */
export const arrayOf = (lines: Buffer): string => `[${lines.toString().trimEnd().replaceAll('\n', ',')}]`;

/** The statement that inserts `arrayOf` an entry of this table. The types are the database's, never the archive's. */
export function insertStatementFor(table: Table, stored: StoredTable[]): string {
  const target = stored.find(({ schema, name }) => schema === table.schema && name === table.name);
  const values = table.columns.map((column, index) => {
    const type = target?.columns.find(({ name }) => name === column)?.type;
    if (type) return `(line ->> ${index})::${type}`;
    throw new OperatorError(
      `The archive has a column ${table.schema}.${table.name}.${column}, which its migrations do not make.`,
    );
  });
  return `insert into ${qualified(table)} (${table.columns.map(pg.escapeIdentifier).join(', ')})
    overriding system value select ${values.join(', ')} from jsonb_array_elements($1::jsonb) line`;
}

/**
 * Takes foreign keys and triggers away inside the caller's transaction, so that tables load in any order,
 * cycles included, and no trigger acts a second time. The tables' owner may do that, where
 * `session_replication_role` needs a superuser. The function that it gives puts them back, which checks every key.
 */
export async function suspendRules(client: pg.Client, schemas: string[]): Promise<() => Promise<void>> {
  // In the order that they were made, which is the order in which cascades run.
  const { rows } = await client.query<{ suspend: string; resume: string }>(
    `select format('alter table %s %s', relation::regclass, suspend) as suspend,
       format('alter table %s %s', relation::regclass, resume) as resume
     from (
       select oid, conrelid, format('drop constraint %I', conname),
         format('add constraint %I %s', conname, pg_get_constraintdef(oid))
       from pg_constraint where contype = 'f' and conparentid = 0
       union all
       select oid, tgrelid, format('disable trigger %I', tgname),
         format('enable %s trigger %I', case tgenabled when 'A' then 'always' end, tgname)
       from pg_trigger where not tgisinternal and tgenabled in ('O', 'A')
     ) rules (id, relation, suspend, resume)
     join pg_class on pg_class.oid = relation
     join pg_namespace on pg_namespace.oid = relnamespace
     where nspname = any ($1) order by id`,
    [schemas],
  );
  await client.query(rows.map(({ suspend }) => suspend).join(';'));
  return async () => void (await client.query(rows.map(({ resume }) => resume).join(';')));
}
