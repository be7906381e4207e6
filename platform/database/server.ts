import pg from 'pg';
import { messageOf, OperatorError } from '../errors.ts';
import type { Settings } from '../settings/settings.ts';
import type { Connection } from './client.ts';
import { useEmbeddedServer } from './embedded/server.ts';
import { withConnection } from './held-connection.ts';

const OLDEST_VERSION = 15;

export interface DatabaseServer {
  connection: Connection;
  release(): Promise<void>;
}

/** The server at `DATABASE_URL`, or else the embedded one. */
export async function useDatabaseServer({
  databaseUrl,
  dataDir,
  postgresBin,
}: Settings): Promise<DatabaseServer> {
  if (!databaseUrl) return useEmbeddedServer(dataDir, postgresBin);

  const connection = { connectionString: databaseUrl };
  const { version, encoding } = await inspect(connection);
  if (parseInt(version, 10) < OLDEST_VERSION) {
    throw new OperatorError(
      `DATABASE_URL names PostgreSQL ${version}; Ledgerdesk needs ${OLDEST_VERSION} or later.`,
    );
  }
  if (encoding !== 'UTF8') {
    throw new OperatorError(`DATABASE_URL names a database in ${encoding}; create it with ENCODING 'UTF8'.`);
  }
  return { connection, release: () => Promise.resolve() };
}

async function inspect(connection: Connection): Promise<{ version: string; encoding: string }> {
  let address = '';
  try {
    const { host, port } = new pg.Client(connection);
    address = ` (${host}:${port})`;
    return await withConnection(connection, async (client) => {
      const show = async (name: string) =>
        (await client.query<{ value: string }>('select current_setting($1) as value', [name])).rows[0]
          ?.value ?? '';
      return { version: await show('server_version'), encoding: await show('server_encoding') };
    });
  } catch (error) {
    throw new OperatorError(`Cannot use the database at DATABASE_URL${address}: ${messageOf(error)}.`);
  }
}
