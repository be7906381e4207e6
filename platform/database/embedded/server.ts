import { chmodSync, mkdirSync, readFileSync, realpathSync, rmdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { MINUTE } from '../../clock.ts';
import { OperatorError } from '../../errors.ts';
import { createDataDir, firstPrivateAncestor, isRoot } from '../../settings/data-dir.ts';
import type { Connection } from '../client.ts';
import { connect, holdConnection, withConnection } from '../held-connection.ts';
import type { DatabaseServer } from '../server.ts';
import { checkInstalledBinaries } from './binaries.ts';
import {
  findPostmaster,
  initializeCluster,
  launchPostmaster,
  logFileOf,
  PORT,
  SUPERUSER,
} from './cluster.ts';

/** The `application_name` of the connection by which a process keeps the server running. */
export const KEEPER_NAME = 'ledgerdesk keeper';

const IN_USE = `hashtextextended('ledgerdesk:embedded', 0)`;
const POLL_MS = 50;
/** Long enough for crash recovery. */
const PATIENCE_MS = 5 * MINUTE;
/** The children of a killed server take a moment to leave, and until then a new one refuses to start. */
const MAX_LAUNCHES = 10;

/**
 * Starts the PostgreSQL inside `DATA_DIR`, or joins it if it runs. Every process that uses it holds a
 * shared lock, and the last to leave stops it. So a command can run beside the server, and a database
 * that was left behind by `kill -9` is taken over.
 */
export async function useEmbeddedServer(dataDir: string, postgresBin?: string): Promise<DatabaseServer> {
  const installed = postgresBin ? checkInstalledBinaries(path.resolve(postgresBin)) : undefined;
  const home = prepareHome(dataDir);
  await initializeCluster(home, installed);

  const connection: Connection = { port: PORT, user: SUPERUSER, database: 'postgres', ssl: false };
  const held = await holdConnection({
    open: () => connectOrLaunch(home, connection, installed),
    prepare: (client) => client.query(`select pg_advisory_lock_shared(${IN_USE})`),
  });

  return {
    connection,
    async release() {
      await held.release();
      await stopIfUnused(home, connection);
    },
  };
}

function prepareHome(dataDir: string): string {
  createDataDir(dataDir);
  const home = path.join(realpathSync(dataDir), 'postgres');
  mkdirSync(home, { recursive: true });
  if (!isRoot()) return home;

  for (const directory of [dataDir, home]) chmodSync(directory, statSync(directory).mode | 0o011);
  const obstacle = firstPrivateAncestor(home);
  if (obstacle) {
    throw new OperatorError(
      `DATA_DIR is inside ${obstacle}, which only its owner may enter, and PostgreSQL cannot run as root. ` +
        'Choose a place such as /var/lib/ledgerdesk.',
    );
  }
  return home;
}

/** Also fills in `connection.host`, since whoever started the server chose where its socket is. */
async function connectOrLaunch(home: string, connection: Connection, installed?: string): Promise<pg.Client> {
  let launches = 0;
  let isLaunching = false;

  for (let waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
    const postmaster = findPostmaster(home);
    if (postmaster?.socketDir) {
      connection.host = postmaster.socketDir;
      const client = await connect({ ...connection, application_name: KEEPER_NAME }).catch(() => undefined);
      if (client) return client;
    } else if (!postmaster && !isLaunching) {
      if (++launches > MAX_LAUNCHES) break;
      isLaunching = true;
      void launchPostmaster(home, installed)
        .then(() => sleep(10 * POLL_MS, undefined, { ref: false }))
        .then(() => (isLaunching = false));
    }
    await sleep(POLL_MS);
  }

  const reason = readFileSync(logFileOf(home), 'utf8')
    .match(/(?:FATAL|PANIC): .*/g)
    ?.at(-1);
  throw new OperatorError(`The embedded PostgreSQL did not start. ${reason ?? ''} (see ${logFileOf(home)})`);
}

async function stopIfUnused(home: string, connection: Connection): Promise<void> {
  const postmaster = findPostmaster(home);
  if (!postmaster) return;

  const isStopping = await withConnection(connection, async (client) => {
    const { rows } = await client.query<{ unused: boolean }>(
      `select pg_try_advisory_lock(${IN_USE}) as unused`,
    );
    // SIGINT is PostgreSQL's fast shutdown.
    return rows[0]?.unused === true && process.kill(postmaster.pid, 'SIGINT');
  }).catch(() => false);
  if (!isStopping) return;

  while (findPostmaster(home)?.pid === postmaster.pid) await sleep(POLL_MS);
  if (!postmaster.socketDir.startsWith(home)) rmdirSync(postmaster.socketDir);
}
