import { isDeepStrictEqual } from 'node:util';
import type pg from 'pg';
import { withConnection } from '../database/held-connection.ts';
import { applyPending, MIGRATIONS_LOCK, readHistory, type Migration } from '../database/migrate.ts';
import { OperatorError } from '../errors.ts';
import { trackAddedFiles, type AddedFiles } from './added-files.ts';
import { hasTable, listTables, prepareSession, qualified, schemasOf } from './catalogue.ts';
import {
  damaged,
  FILES_FOLDER,
  fingerprintOf,
  folderOf,
  JOBS_FOLDER,
  tooNew,
  type Manifest,
} from './format.ts';
import type { Installation } from './installation.ts';
import { createJobQueue, loadJobs } from './jobs.ts';
import { arrayOf, insertStatementFor, suspendRules } from './load-rows.ts';
import { readArchive, type Contents } from './read-archive.ts';
import { checkTarget, dropSchemas } from './target.ts';

export interface RestoreOptions {
  acceptDifferentKey?: boolean;
  signal?: AbortSignal;
}

export interface Restored extends Contents {
  /** The migrations that this version has beyond the archive's. */
  applied: string[];
}

const DIFFERENT_KEY =
  'The archive was made with a different secret key. Set SECRET_KEY to that one, or copy its secret-key file into DATA_DIR. ' +
  'With --accept-different-key you lose stored mailbox, payment provider, webhook and widget secrets, authenticator apps, ' +
  'unsent confidential mail, and the signed links and reply addresses that were handed out.';

/**
 * Loads an archive into an installation with no organisation. The tables are made as the archive's version
 * had them, filled in one transaction, and then upgraded. So wherever the process dies, the next start
 * finds either no data or all of it.
 */
export async function restore(
  installation: Installation,
  file: string,
  { acceptDifferentKey, signal }: RestoreOptions = {},
): Promise<Restored> {
  const { connection, migrations, secretKey } = installation;
  const schemas = schemasOf(migrations);

  return withConnection(connection, async (client) => {
    await prepareSession(client);
    // A server that starts meanwhile waits for this lock.
    await client.query(`select pg_advisory_lock(${MIGRATIONS_LOCK})`);
    await checkTarget(client, schemas);
    // Refuses tables that a later version made, some of which this one would not know to replace.
    if (await hasTable(client, 'migrations.applied')) await readHistory(client, migrations);

    const contents = await readArchive(file, () => signal?.throwIfAborted());
    const earlier = migrationsOf(contents.manifest, migrations);
    if (contents.manifest.secretKeyFingerprint !== fingerprintOf(secretKey) && !acceptDifferentKey)
      throw new OperatorError(DIFFERENT_KEY);

    await dropSchemas(client, schemas);
    await applyPending(client, earlier);
    await createJobQueue(connection);

    const files = await trackAddedFiles(installation.files);
    let mayBeCommitted = false;
    try {
      await client.query('begin');
      await load(client, { file, contents, schemas, files, signal });
      mayBeCommitted = true;
      await client.query('commit');
      return { ...contents, applied: await applyPending(client, migrations) };
    } catch (error) {
      // If the rows cannot be taken back, their files stay too. Either way, the first error is the one to tell.
      const undo = async () => {
        if (mayBeCommitted) await client.query('rollback').then(() => dropSchemas(client, schemas));
        await files.undo();
      };
      await undo().catch(() => undefined);
      throw error;
    } finally {
      await files.close();
    }
  });
}

function migrationsOf({ migrations: history, version }: Manifest, migrations: Migration[]): Migration[] {
  return history.map(({ name, checksum }) => {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) throw tooNew(`version ${version}, with migration ${name}`);
    if (known.checksum !== checksum)
      throw new OperatorError(`The archive's migration ${name} differs from this Ledgerdesk's.`);
    return known;
  });
}

interface Load {
  file: string;
  /** What the first reading found. */
  contents: Contents;
  schemas: string[];
  files: AddedFiles;
  signal: AbortSignal | undefined;
}

async function load(client: pg.Client, { file, contents, schemas, files, signal }: Load): Promise<void> {
  const { manifest } = contents;
  const stored = await listTables(client, schemas);
  const inserts = new Map(
    manifest.tables.map((table) => [folderOf(table), insertStatementFor(table, stored)]),
  );
  const awaited = new Map(manifest.tables.map((table) => [folderOf(table), table.rows]));
  awaited.set(JOBS_FOLDER, manifest.jobs);

  const resumeRules = await suspendRules(client, schemas);
  // Rows that a migration puts in are in the archive too.
  await client.query(stored.map((table) => `delete from ${qualified(table)}`).join(';'));

  const loaded = await readArchive(file, async ({ name, bytes }) => {
    signal?.throwIfAborted();
    if (name.startsWith(FILES_FOLDER)) return files.add(name.slice(FILES_FOLDER.length), bytes);

    const folder = name.slice(0, name.lastIndexOf('/') + 1);
    const insert = inserts.get(folder);
    const count = insert
      ? (await client.query(insert, [arrayOf(bytes)])).rowCount
      : await loadJobs(client, bytes);
    awaited.set(folder, (awaited.get(folder) ?? 0) - (count ?? 0));
  });
  if (!isDeepStrictEqual(loaded, contents)) throw damaged('it changed while it was read');
  for (const [folder, rest] of awaited)
    if (rest !== 0) throw damaged(`${folder} has the wrong number of rows`);

  // With statistics, checking the keys is planned well, and so are the server's first queries.
  await client.query(`analyze ${stored.map(qualified).join(', ')}`);
  await resumeRules();

  for (const { lastValue, isCalled, ...sequence } of manifest.sequences)
    await client.query('select setval($1, $2, $3)', [qualified(sequence), lastValue, isCalled]);
  for (const { name, appliedAt } of manifest.migrations)
    await client.query('update migrations.applied set applied_at = $2 where name = $1', [name, appliedAt]);
  signal?.throwIfAborted();
}
