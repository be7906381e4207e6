import { buffer } from 'node:stream/consumers';
import pg from 'pg';
import { withConnection } from '../database/held-connection.ts';
import { MIGRATIONS_LOCK, readHistory } from '../database/migrate.ts';
import { OperatorError } from '../errors.ts';
import { keyOf, REMOVAL_LOCK } from '../files/keys.ts';
import { MissingFileError } from '../files/missing-file.ts';
import type { FileStore } from '../files/store.ts';
import { packageVersion } from '../package.ts';
import { sha256 } from '../secrets.ts';
import { hasTable, listSequences, listTables, prepareSession, qualified, schemasOf } from './catalogue.ts';
import {
  FILES_FOLDER,
  fingerprintOf,
  folderOf,
  FORMAT,
  JOBS_FOLDER,
  MANIFEST_ENTRY,
  type Manifest,
  type Sequence,
  type Summary,
} from './format.ts';
import type { Installation } from './installation.ts';
import { openJobs } from './jobs.ts';
import type { Contents } from './read-archive.ts';
import { openRows, type RowSource } from './read-rows.ts';
import { checkDestination, writeArchive, type AddEntry } from './write-archive.ts';

export interface BackupOptions {
  overwrite?: boolean;
  skipDamagedFiles?: boolean;
  signal?: AbortSignal;
}

interface Snapshot {
  manifest: Manifest;
  /** By their folder in the archive. */
  sources: Map<string, RowSource>;
}

/** Writes the database and its files as they were at one moment. It changes nothing, and applies no migration. */
export async function backUp(
  installation: Installation,
  file: string,
  { overwrite = false, skipDamagedFiles = false, signal }: BackupOptions = {},
): Promise<Contents> {
  checkDestination(file, overwrite);

  return withConnection(installation.connection, async (client) => {
    await prepareSession(client);
    // Taken before the snapshot, so that every file in it keeps its bytes until this connection ends.
    await client.query('select pg_advisory_lock(hashtextextended($1, 0))', [REMOVAL_LOCK]);
    const { manifest, sources } = await takeSnapshot(client, installation);

    const summary = await writeArchive(file, overwrite, async (write) => {
      const add: AddEntry = (name, content) => {
        signal?.throwIfAborted();
        return write(name, content);
      };
      await add(MANIFEST_ENTRY, manifest);
      for (const [folder, source] of sources) {
        let part = 0;
        for await (const lines of source.batches())
          await add(
            `${folder}${String(++part).padStart(6, '0')}.jsonl`,
            Buffer.from(`${lines.join('\n')}\n`),
          );
      }
      return addFiles(client, installation.files, add, skipDamagedFiles);
    });
    return { manifest, summary };
  });
}

async function takeSnapshot(client: pg.Client, { migrations, secretKey }: Installation): Promise<Snapshot> {
  // No migration runs between the snapshot and the table locks, which then make a later one wait.
  await client.query(`select pg_advisory_lock(${MIGRATIONS_LOCK})`);
  await client.query('begin isolation level repeatable read, read only');
  const createdAt = new Date().toISOString();
  const history = (await hasTable(client, 'migrations.applied')) ? await readHistory(client, migrations) : [];
  if (history.length === 0)
    throw new OperatorError(
      'There is nothing to back up here. Are DATA_DIR and DATABASE_URL those of the server?',
    );

  const schemas = schemasOf(migrations);
  const stored = await listTables(client, schemas);
  await client.query(`lock table ${stored.map(qualified).join(', ')} in access share mode`);
  await client.query(`select pg_advisory_unlock(${MIGRATIONS_LOCK})`);

  const sources = new Map<string, RowSource>();
  const tables = [];
  for (const { schema, name, columns } of stored) {
    const names = columns.map((column) => column.name);
    const source = await openRows(
      client,
      names.map(pg.escapeIdentifier),
      `only ${qualified({ schema, name })}`,
    );
    const table = { schema, name, columns: names, rows: source.count };
    tables.push(table);
    sources.set(folderOf(table), source);
  }
  const jobs = await openJobs(client);
  if (jobs) sources.set(JOBS_FOLDER, jobs);

  const manifest: Manifest = {
    format: FORMAT,
    version: packageVersion(),
    createdAt,
    secretKeyFingerprint: fingerprintOf(secretKey),
    migrations: history,
    tables,
    sequences: await readSequences(client, schemas),
    jobs: jobs?.count ?? 0,
  };
  return { manifest, sources };
}

/** Sequences know no snapshot. Read after it, each is at or past every value in it. */
async function readSequences(client: pg.Client, schemas: string[]): Promise<Sequence[]> {
  const sequences: Sequence[] = [];
  for (const sequence of await listSequences(client, schemas)) {
    const { rows } = await client.query<Pick<Sequence, 'lastValue' | 'isCalled'>>(
      `select last_value::text as "lastValue", is_called as "isCalled" from ${qualified(sequence)}`,
    );
    sequences.push(...rows.map((state) => ({ ...sequence, ...state })));
  }
  return sequences;
}

async function addFiles(
  client: pg.Client,
  store: FileStore,
  add: AddEntry,
  maySkip: boolean,
): Promise<Omit<Summary, 'sha256'>> {
  const source = await openRows(
    client,
    ['organization_id', 'sha256'],
    'platform.files group by organization_id, sha256',
  );
  const skippedFiles: string[] = [];

  for await (const lines of source.batches()) {
    for (const line of lines) {
      const [organizationId, digest] = JSON.parse(line) as [string, string];
      const key = keyOf(organizationId, digest);
      const bytes = await store.read(key).then(buffer, (error: unknown) => {
        if (error instanceof MissingFileError) return undefined;
        throw error;
      });

      if (bytes && sha256(bytes) === digest) await add(FILES_FOLDER + key, bytes);
      else if (maySkip) skippedFiles.push(key);
      else
        throw new OperatorError(
          `The stored file ${key} is ${bytes ? 'damaged' : 'missing'}. Add --skip-damaged-files to back up the rest.`,
        );
    }
  }
  return { files: source.count - skippedFiles.length, skippedFiles };
}
