import { execFile } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { accountFor, createPrivateDirectory } from '../../platform/database/embedded/account.ts';
import { withConnection } from '../../platform/database/held-connection.ts';
import { createDirectory } from './database.ts';
import { freePorts } from './ports.ts';

const DEBIAN = '/usr/lib/postgresql';
const NOTE = "These tests need Debian's PostgreSQL: apt-get install postgresql";

/** The oldest, which is furthest from the embedded one. */
const bin = (existsSync(DEBIAN) ? readdirSync(DEBIAN).sort() : [])
  .map((version) => path.join(DEBIAN, version, 'bin'))
  .find((folder) => existsSync(path.join(folder, 'initdb')));

export const hasInstalledPostgres = bin !== undefined;
if (!hasInstalledPostgres && process.env.CI) throw new Error(`${NOTE}. CI may not skip them.`);
if (!hasInstalledPostgres) console.warn(`Skipped. ${NOTE}.`);

/** A server on loopback, with a database whose owner is no superuser, as `docs/operations.md` sets it up. */
export async function startInstalledPostgres(settings = {}) {
  const home = createDirectory();
  const cluster = path.join(home, 'cluster');
  const account = accountFor(cluster);
  createPrivateDirectory(home, account);
  const [port] = await freePorts(1);

  const run = (program, ...args) =>
    promisify(execFile)(path.join(bin, program), ['-D', cluster, ...args], { ...account, cwd: home });
  const options = `-h 127.0.0.1 -p ${port} -k ''`;
  const start = () => run('pg_ctl', 'start', '-l', path.join(home, 'log'), '-o', options);
  /** `immediate` is a crash: the next start recovers from the log. */
  const stop = (mode) => run('pg_ctl', 'stop', '-m', mode);

  await run('initdb', '-U', 'postgres', '--auth=trust', '--locale=C.UTF-8', '--no-sync');
  await start();
  await withConnection({ host: '127.0.0.1', port, user: 'postgres' }, async (client) => {
    await client.query('create role ledgerdesk login');
    await client.query(`create database ledgerdesk owner ledgerdesk encoding 'UTF8' template template0`);
    for (const [name, value] of Object.entries(settings))
      await client.query(`alter role ledgerdesk set ${name} = '${value}'`);
  });

  const url = `postgresql://ledgerdesk@127.0.0.1:${port}/ledgerdesk`;
  return {
    url,
    connection: { connectionString: url },
    start,
    stop,
    async remove() {
      if (existsSync(path.join(cluster, 'postmaster.pid'))) await stop('immediate');
      rmSync(home, { recursive: true, force: true });
    },
  };
}
