import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { startScratchServer } from '../../cli/dev/scratch-database.ts';
import { packagePath } from '../../platform/package.ts';

export const MAIN = packagePath('dist/server/cli/main.js');
const CREATE_ORGANIZATION = 'org create --slug bench --name Bench --owner-email owner@staff.example --json';

export function environmentFor({ user, host, database }, settings = {}) {
  return {
    APOLLO_TELEMETRY_DISABLED: 'true',
    NODE_ENV: 'production',
    PORT: '0',
    LOG_LEVEL: 'warn',
    RATE_LIMITS: 'off',
    BUILT_IN_EMBEDDINGS: 'off',
    SECRET_KEY: 'a key for benchmarks, and for nothing else',
    DATABASE_URL: `postgresql://${user}@/${database}?host=${encodeURIComponent(host)}`,
    ...settings,
  };
}

/** Gives the owner's API key. */
export async function createOrganization(env) {
  const args = [MAIN, ...CREATE_ORGANIZATION.split(' ')];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: tmpdir(), env });
  return JSON.parse(stdout).apiKey;
}

/** Starts a Node program that prints the address it serves. `stops` gets its clean-up. */
export async function launch(stops, args, env) {
  const child = spawn(process.execPath, args, { cwd: tmpdir(), env, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const stop = () => (child.kill('SIGINT'), closed);
  stops.push(stop);

  const address = await new Promise((resolve, reject) => {
    let output = '';
    child.once('close', (code) => reject(new Error(`${args.join(' ')} ended with code ${code}.`)));
    child.stdout.on('data', function look(chunk) {
      const printed = /(http:\/\/[\d.]+:\d+)\D/.exec((output += chunk))?.[1];
      if (!printed) return;
      child.stdout.off('data', look).resume();
      resolve(printed);
    });
  });
  const megabytes = () =>
    Math.round(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1] / 1024);
  return { address, stop, megabytes };
}

/** The built product in a process of its own. `run` gives the data of an operation that the key's holder runs. */
export async function serveDatabase(stops, { connection, apiKey }, settings) {
  const server = await launch(stops, [MAIN, 'start'], environmentFor(connection, settings));

  async function run(query, variables) {
    const response = await fetch(`${server.address}/graphql`, {
      method: 'POST',
      headers: { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  }
  return { ...server, apiKey, connection, run };
}

/** The same on a new database with one organisation. */
export async function startServer(stops, settings) {
  const { connection, release } = await startScratchServer();
  const dataDir = scratchDirectory(stops);
  stops.push(release);
  const apiKey = await createOrganization(environmentFor(connection));
  return serveDatabase(stops, { connection, apiKey }, { DATA_DIR: dataDir, ...settings });
}

export function scratchDirectory(stops) {
  const directory = mkdtempSync(path.join(tmpdir(), 'ledgerdesk-bench-'));
  chmodSync(directory, 0o711);
  stops.push(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** Starts one of `contenders/`. */
export function launchContender(stops, name, env) {
  const file = packagePath(`test/bench/contenders/${name}.ts`);
  return launch(stops, ['--import', import.meta.resolve('tsx'), file], env);
}
