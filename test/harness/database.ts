import { randomUUID } from 'node:crypto';
import { chmodSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { inject } from 'vitest';
import { withConnection } from '../../platform/database/held-connection.ts';

/** A new database on the run's server. `template0` gives an empty one. */
export async function createDatabase(template = 'migrated') {
  const server = inject('postgres');
  const database = `test_${randomUUID().replaceAll('-', '')}`;
  await withConnection(server, (client) => client.query(`create database ${database} template ${template}`));
  return {
    connection: { ...server, database },
    url: `postgresql://${server.user}@/${database}?host=${encodeURIComponent(server.host)}`,
  };
}

/** Others may pass through it, since under root PostgreSQL runs as another user. */
export function createDirectory(prefix = 'ledgerdesk-test-') {
  const directory = mkdtempSync(path.join(tmpdir(), prefix));
  chmodSync(directory, 0o755);
  return directory;
}
