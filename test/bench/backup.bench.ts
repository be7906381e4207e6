import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { withConnection } from '../../platform/database/held-connection.ts';
import { packagePath } from '../../platform/package.ts';

const MB = 1024 ** 2;
const ROWS_A_STEP = 25_000;
const FILES_A_STEP = 25;
const PRINT_PEAK = `data:text/javascript,process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS))`;

const ADD_ROWS = `insert into platform.idempotency_keys (id, organization_id, operation, key, fingerprint, result_id)
  select gen_random_uuid(), id, 'bench', gen_random_uuid(), repeat(md5(n::text), 30), id
  from directory.organizations, generate_series(1, $1) n`;

export const title =
  'the peak memory of backup and restore, with 25 MB of rows and 25 MB of files, and with 8 times that';

export default async function measure({ startServer }) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'ledgerdesk-bench-'));
  const shared = { SECRET_KEY: 'b'.repeat(32), DATA_DIR: path.join(cwd, 'source') };
  const { address, apiKey, connection } = await startServer(shared);
  const query = (...args) => withConnection(connection, (client) => client.query(...args));

  async function peakOf(command, database, settings) {
    const DATABASE_URL = `postgresql://${connection.user}@/${database}?host=${encodeURIComponent(connection.host)}`;
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--import', PRINT_PEAK, packagePath('dist/server/cli/main.js'), ...command.split(' ')],
      { cwd, env: { ...shared, DATABASE_URL, ...settings } },
    );
    return Math.round(Number(/peak (\d+)/.exec(stdout)[1]) / 1024);
  }

  async function grow(steps) {
    await query(ADD_ROWS, [steps * ROWS_A_STEP]);
    for (let count = 0; count < steps * FILES_A_STEP; count++) {
      const headers = { authorization: `Bearer ${apiKey}`, 'content-type': 'application/octet-stream' };
      const response = await fetch(`${address}/api/attachments?filename=a`, {
        method: 'POST',
        headers,
        body: randomBytes(MB),
      });
      if (!response.ok) throw new Error(await response.text());
    }
  }

  const rows = {};
  try {
    for (const [name, steps] of [
      ['small', 1],
      ['large', 7],
    ]) {
      await grow(steps);
      await query(`create database ${name}`);
      const backupMb = await peakOf(`backup ${name}.tar.gz`, connection.database);
      const restoreMb = await peakOf(`restore ${name}.tar.gz`, name, { DATA_DIR: path.join(cwd, name) });
      const first = rows.small ?? { backupMb, restoreMb };
      rows[name] = {
        archiveMb: Math.round(statSync(path.join(cwd, `${name}.tar.gz`)).size / MB),
        ...{ backupMb, backupRatio: Number((backupMb / first.backupMb).toFixed(2)) },
        ...{ restoreMb, restoreRatio: Number((restoreMb / first.restoreMb).toFixed(2)) },
      };
    }
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
  return rows;
}
