import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { accountFor, createPrivateDirectory } from '../../platform/database/embedded/account.ts';
import { withConnection } from '../../platform/database/held-connection.ts';
import { createDirectory } from './database.ts';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const NOTE = 'Tests of several machines need: apt-get install postgresql redis-server';

const postgresBin = (existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [])
  .map((version) => path.join(DEBIAN_POSTGRES, version, 'bin'))
  .findLast((directory) => existsSync(path.join(directory, 'initdb')));

export const hasServers = Boolean(postgresBin) && spawnSync('redis-server', ['--version']).status === 0;
if (!hasServers && process.env.CI) throw new Error(`${NOTE}. CI may not skip them.`);
if (!hasServers) console.warn(`Skipped. ${NOTE}.`);

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A server that can be stopped and started again, on the same port. */
async function run(command, args, options, { readyLine, stopSignal }) {
  let child, exited;
  const server = {
    async start() {
      child = spawn(command, args, options);
      exited = once(child, 'close');
      let output = '';
      await new Promise((resolve, reject) => {
        for (const stream of [child.stdout, child.stderr])
          stream.on('data', (chunk) => readyLine.test((output += chunk)) && resolve());
        exited.then(() => reject(new Error(`${command} did not start: ${output}`)), reject);
      });
    },
    signal: (name) => child.kill(name),
    async stop() {
      child.kill(stopSignal);
      await exited;
    },
  };
  await server.start();
  return server;
}

export async function startRedis() {
  const port = await freePort();
  const args = ['--port', port, '--bind', '127.0.0.1', '--save', '', '--requirepass', 'redis-secret'];
  const server = await run('redis-server', args, {}, { readyLine: /Ready to accept/, stopSignal: 'SIGKILL' });
  return { ...server, url: `redis://:redis-secret@127.0.0.1:${port}` };
}

/** Debian's PostgreSQL on loopback, with an empty database whose owner is no superuser. */
export async function startPostgres() {
  const directory = createDirectory('ledgerdesk-postgres-');
  const data = path.join(directory, 'cluster');
  const options = { ...accountFor(data), cwd: directory };
  createPrivateDirectory(data, options);
  const init = ['-D', data, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C.UTF-8', '--no-sync'];
  execFileSync(path.join(postgresBin, 'initdb'), init, options);

  const port = await freePort();
  const args = ['-D', data, '-h', '127.0.0.1', '-p', port, '-k', '', '-F', '-N', '200'];
  const signs = { readyLine: /ready to accept connections/, stopSignal: 'SIGINT' };
  const server = await run(path.join(postgresBin, 'postgres'), args, options, signs);
  await withConnection({ host: '127.0.0.1', port, user: 'postgres' }, async (client) => {
    await client.query('create role ledgerdesk login');
    await client.query('create database ledgerdesk owner ledgerdesk');
  });
  return {
    ...server,
    url: `postgresql://ledgerdesk@127.0.0.1:${port}/ledgerdesk`,
    remove: () => server.stop().finally(() => rmSync(directory, { recursive: true, force: true })),
  };
}
