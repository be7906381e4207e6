import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { startScratchServer } from '../../cli/dev/scratch-database.ts';
import { packagePath } from '../../platform/package.ts';

const MAIN = packagePath('dist/server/cli/main.js');
const CREATE_ORGANIZATION = 'org create --slug bench --name Bench --owner-email owner@staff.example --json';

function addressOf(child) {
  return new Promise((resolve, reject) => {
    let output = '';
    child.once('close', (code) => reject(new Error(`The server ended with code ${code}.`)));
    child.stdout.on('data', function look(chunk) {
      const address = /(http:\S+)\/graphql/.exec((output += chunk))?.[1];
      if (!address) return;
      child.stdout.off('data', look).resume();
      resolve(address);
    });
  });
}

/** The built product in a process of its own, on a new database with one organisation. `stops` gets its clean-up. */
export async function startServer(stops, environment = {}) {
  const database = await startScratchServer();
  const cwd = mkdtempSync(path.join(tmpdir(), 'ledgerdesk-bench-'));
  stops.push(
    () => database.release(),
    () => rmSync(cwd, { recursive: true, force: true }),
  );
  const { user, host, database: name } = database.connection;
  const env = {
    APOLLO_TELEMETRY_DISABLED: 'true',
    PORT: '0',
    LOG_LEVEL: 'warn',
    RATE_LIMITS: 'off',
    BUILT_IN_EMBEDDINGS: 'off',
    DATABASE_URL: `postgresql://${user}@/${name}?host=${encodeURIComponent(host)}`,
    ...environment,
  };

  const created = await promisify(execFile)(process.execPath, [MAIN, ...CREATE_ORGANIZATION.split(' ')], {
    cwd,
    env,
  });
  const { apiKey } = JSON.parse(created.stdout);
  const child = spawn(process.execPath, [MAIN, 'start'], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  stops.push(() => (child.kill('SIGINT'), closed));
  const address = await addressOf(child);

  /** The data of an operation that the organisation's owner runs. */
  async function run(query, variables) {
    const response = await fetch(`${address}/graphql`, {
      method: 'POST',
      headers: { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  }
  return { address, apiKey, connection: database.connection, pid: child.pid, run };
}
