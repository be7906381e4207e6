import path from 'node:path';
import { backUp, type BackupOptions } from '../../platform/backup/back-up.ts';
import type { Installation } from '../../platform/backup/installation.ts';
import type { Contents } from '../../platform/backup/read-archive.ts';
import { restore as restoreArchive, type RestoreOptions } from '../../platform/backup/restore.ts';
import { readMigrations } from '../../platform/database/migrate.ts';
import { useDatabaseServer } from '../../platform/database/server.ts';
import { messageOf, OperatorError } from '../../platform/errors.ts';
import { openFileStore } from '../../platform/files/store.ts';
import { loadSettings, readEnvironment } from '../../platform/settings/settings.ts';

/** Unlike other commands, these two take the database as it is, without migrating it first. */
async function onInstallation<Result>(
  name: string,
  work: (installation: Installation, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () =>
      interruption.abort(new OperatorError(`The ${name} was interrupted, and undone.`)),
    );

  const settings = loadSettings(readEnvironment());
  const files = await openFileStore(settings);
  const server = await useDatabaseServer(settings);
  try {
    const { connection } = server;
    const { secretKey } = settings;
    return await work({ connection, files, secretKey, migrations: readMigrations() }, interruption.signal);
  } catch (error) {
    throw error instanceof OperatorError
      ? error
      : new OperatorError(`The ${name} failed: ${messageOf(error)}.`);
  } finally {
    await server.release();
  }
}

function report(verb: string, place: string, { manifest, summary }: Contents): void {
  const rows = manifest.tables.reduce((total, table) => total + table.rows, 0);
  console.log(`${verb} ${place} (rows: ${rows}, files: ${summary.files}, jobs: ${manifest.jobs}).`);
  for (const key of summary.skippedFiles) console.log(`Left out, as missing or damaged: ${key}`);
}

export async function backup(file: string, options: BackupOptions): Promise<void> {
  const contents = await onInstallation('backup', (installation, signal) =>
    backUp(installation, path.resolve(file), { ...options, signal }),
  );
  report('Wrote', file, contents);
  console.log(
    'The secret key is not in it. Keep SECRET_KEY, or the file secret-key of DATA_DIR, somewhere safe.',
  );
}

export async function restore(file: string, options: RestoreOptions): Promise<void> {
  const restored = await onInstallation('restore', (installation, signal) =>
    restoreArchive(installation, path.resolve(file), { ...options, signal }),
  );
  report('Restored', `the backup of ${restored.manifest.createdAt}`, restored);
  for (const name of restored.applied) console.log(`Applied migration ${name}.`);
}
