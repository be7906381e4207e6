import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { useEmbeddedServer } from '../../platform/database/embedded/server.ts';
import type { DatabaseServer } from '../../platform/database/server.ts';

/** An empty PostgreSQL server that leaves nothing behind. */
export async function startScratchServer(): Promise<DatabaseServer> {
  const directory = mkdtempSync(path.join(tmpdir(), 'ledgerdesk-'));
  chmodSync(directory, 0o711);
  const server = await useEmbeddedServer(directory, process.env.POSTGRES_BIN);
  return {
    connection: server.connection,
    async release() {
      await server.release();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}
