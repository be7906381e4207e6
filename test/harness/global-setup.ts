import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startScratchServer } from '../../cli/dev/scratch-database.ts';
import { withConnection } from '../../platform/database/held-connection.ts';
import { applyMigrations } from '../../platform/database/migrate.ts';
import { migrateJobQueue } from '../../platform/jobs/worker.ts';
import { createLogger } from '../../platform/log.ts';
import { findChrome } from './chrome.ts';

/** Starts one PostgreSQL for the run, with a migrated template that each test file copies. */
export default async function setup({ provide }) {
  // Found once, because the packaged browser is unpacked on first use, and workers would race for that.
  provide('chrome', await findChrome());
  const server = await startScratchServer();
  try {
    await withConnection(server.connection, async (client) => {
      for (const statement of [
        'alter system set fsync = off',
        'alter system set synchronous_commit = off',
        'alter system set full_page_writes = off',
        'alter system set jit = off',
        'select pg_reload_conf()',
        'create database migrated',
      ]) {
        await client.query(statement);
      }
    });
    const template = { ...server.connection, database: 'migrated' };
    await applyMigrations(template);
    await migrateJobQueue(template, createLogger('silent'));
  } catch (error) {
    await server.release();
    throw error;
  }
  provide('postgres', server.connection);
  const directory = mkdtempSync(path.join(tmpdir(), 'ledgerdesk-test-'));
  provide('directory', directory);

  // Stands in for every payment provider that a test gives no fake, so that no real one can be called.
  const closedDoor = createServer((_, response) => response.writeHead(401).end());
  await new Promise((resolve) => closedDoor.listen(0, '127.0.0.1', resolve));
  provide('closedDoor', `http://127.0.0.1:${closedDoor.address().port}`);

  return () => {
    closedDoor.close();
    return server.release().finally(() => rmSync(directory, { recursive: true, force: true }));
  };
}
