import pg from 'pg';
import { KEEPER_NAME } from '../database/embedded/server.ts';
import { OperatorError } from '../errors.ts';
import { hasTable } from './catalogue.ts';

async function refuseOrganizations(client: pg.Client): Promise<void> {
  if (!(await hasTable(client, 'directory.organizations'))) return;
  await client.query('lock table directory.organizations in share mode');
  const { rows } = await client.query<{ slug: string }>('select slug from directory.organizations limit 1');
  if (!rows[0]) return;
  throw new OperatorError(
    `This installation is not empty: it has the organisation "${rows[0].slug}". Restore into a new DATA_DIR or database.`,
  );
}

/** A server would go on with what it remembers of the tables that are replaced under it. */
async function refuseOtherSessions(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query(
    `select from pg_stat_activity
     where datname = current_database() and usename = session_user and backend_type = 'client backend'
       and pid <> pg_backend_pid() and application_name <> $1`,
    [KEEPER_NAME],
  );
  if (rowCount)
    throw new OperatorError(
      'The database is in use. Stop Ledgerdesk, and whatever else connects as its user.',
    );
}

/** Schemas of the same names that no migration made belong to someone else. */
async function refuseForeignSchemas(client: pg.Client, schemas: string[]): Promise<void> {
  const isOurs =
    (await hasTable(client, 'migrations.applied')) &&
    (await client.query('select from migrations.applied')).rowCount;
  if (isOurs) return;
  const { rows } = await client.query<{ name: string }>(
    'select relnamespace::regnamespace::text as name from pg_class where relnamespace::regnamespace::text = any ($1) limit 1',
    [schemas],
  );
  if (!rows[0]) return;
  throw new OperatorError(`This database is not empty: its schema "${rows[0].name}" is not Ledgerdesk's.`);
}

export async function checkTarget(client: pg.Client, schemas: string[]): Promise<void> {
  await client.query('begin');
  await refuseOrganizations(client);
  await refuseForeignSchemas(client, schemas);
  await refuseOtherSessions(client);
  await client.query('commit');
}

/** Leaves the database as one that Ledgerdesk has never started on, in one transaction. */
export async function dropSchemas(client: pg.Client, schemas: string[]): Promise<void> {
  const names = [...schemas, 'graphile_worker'].map(pg.escapeIdentifier).join(', ');
  await client.query(`drop schema if exists ${names} cascade; drop table if exists migrations.applied`);
}
