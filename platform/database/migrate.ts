import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type pg from 'pg';
import { messageOf, OperatorError } from '../errors.ts';
import { packagePath } from '../package.ts';
import { sha256 } from '../secrets.ts';
import type { Connection } from './client.ts';
import { withConnection } from './held-connection.ts';

export const MIGRATIONS_DIR = packagePath('prisma/migrations');

export const MIGRATIONS_LOCK = `hashtextextended('ledgerdesk:migrations', 0)`;

interface AppliedMigration {
  name: string;
  checksum: string;
  appliedAt: string;
}

export interface Migration {
  name: string;
  script: string;
  checksum: string;
}

export function readMigrations(directory = MIGRATIONS_DIR): Migration[] {
  return readdirSync(directory, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => {
      const script = readFileSync(path.join(directory, name, 'migration.sql'), 'utf8').replaceAll(
        '\r\n',
        '\n',
      );
      return { name, script, checksum: sha256(script) };
    });
}

/** Applies what is pending, each migration in one transaction, and returns their names. */
export function applyMigrations(connection: Connection, migrations = readMigrations()): Promise<string[]> {
  return withConnection(connection, async (client) => {
    await client.query(`select pg_advisory_lock(${MIGRATIONS_LOCK})`);
    return applyPending(client, migrations);
  });
}

/** The same, for a client that holds `MIGRATIONS_LOCK`. */
export async function applyPending(client: pg.Client, migrations: Migration[]): Promise<string[]> {
  try {
    await client.query(`
      create schema if not exists migrations;
      create table if not exists migrations.applied (
        name text primary key, checksum text not null, applied_at timestamptz not null default now())`);
  } catch (error) {
    throw new OperatorError(`The user in DATABASE_URL cannot create tables: ${messageOf(error)}.`);
  }

  const history = await readHistory(client, migrations);
  const pending = migrations.filter(({ name }) => !history.some((applied) => applied.name === name));
  for (const migration of pending) await apply(client, migration);
  return pending.map(({ name }) => name);
}

/** What has been applied, all of which must be among `migrations`. */
export async function readHistory(client: pg.Client, migrations: Migration[]): Promise<AppliedMigration[]> {
  const { rows } = await client.query<AppliedMigration>(
    'select name, checksum, applied_at::text as "appliedAt" from migrations.applied order by name collate "C"',
  );
  for (const applied of rows) {
    const known = migrations.find(({ name }) => name === applied.name);
    if (!known) {
      throw new OperatorError(
        `The database is from a later Ledgerdesk (it has migration ${applied.name}). Upgrade this one.`,
      );
    }
    if (known.checksum !== applied.checksum) {
      throw new OperatorError(`Migration ${applied.name} was edited after it was applied to this database.`);
    }
  }
  return rows;
}

async function apply(client: pg.Client, { name, script, checksum }: Migration): Promise<void> {
  try {
    await client.query('begin');
    await client.query(script);
    await client.query('insert into migrations.applied (name, checksum) values ($1, $2)', [name, checksum]);
    await client.query('commit');
  } catch (error) {
    // The caller closes the connection, which rolls back.
    throw new OperatorError(`Migration ${name} failed and was undone: ${messageOf(error)}.`);
  }
}
