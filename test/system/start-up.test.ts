import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { Client } from '../harness/client.ts';
import { ledgerdesk } from '../harness/command.ts';
import { createDirectory } from '../harness/database.ts';

const cwd = createDirectory('ledgerdesk with spaces ');
const lockFile = path.join(cwd, 'data/postgres/cluster/postmaster.pid');
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

const start = (env) => ledgerdesk(['start'], { cwd, env: { PORT: '0', ...env } });
const run = (args, env) => ledgerdesk(args, { cwd, env }).exited;
const createOrganization = (slug, env) =>
  run(
    ['org', 'create', '--slug', slug, '--name', slug, '--owner-email', `${slug}@staff.example`, '--json'],
    env,
  );

async function clientOf(server, apiKey) {
  const address = await server.address();
  return new Client(() => address, { apiKey });
}

// These share one data directory, since making a database is the slow part.
describe('the embedded database, in a path with spaces', { timeout: 180_000 }, () => {
  it('starts from nothing, serves beside commands, survives being killed, and stops on Ctrl-C', async () => {
    const first = start();
    const address = await first.address();
    expect(first.output.stdout).toContain(`${address}/admin/#/set-up?token=`);

    const created = JSON.parse((await createOrganization('beside')).stdout);
    expect(Object.keys(created)).toEqual(['organizationId', 'userId', 'apiKey']);
    const customer = await (await clientOf(first, created.apiKey)).create('Customer', { name: 'Acme' });
    const expectData = async (server) =>
      expect(await (await clientOf(server, created.apiKey)).run('{ customers { nodes { id } } }')).toEqual({
        customers: { nodes: [customer] },
      });

    // Killed: the database is left running, and the next start takes it over.
    const [postmaster, ...rest] = readFileSync(lockFile, 'utf8').split('\n');
    await first.stop('SIGKILL');
    const second = start();
    await expectData(second);
    expect(second.output.stdout).not.toContain('set-up');
    expect(readFileSync(lockFile, 'utf8').split('\n')[0]).toBe(postmaster);

    // A power cut: both die, and afterwards the lock names a process that is not PostgreSQL.
    await second.stop('SIGKILL');
    process.kill(Number(postmaster), 'SIGKILL');
    writeFileSync(lockFile, [process.pid, ...rest].join('\n'));
    const third = start();
    await expectData(third);

    const { closed } = await (
      await clientOf(third, created.apiKey)
    ).subscribe('subscription { recordChanged { kind } }');
    const { code, stderr } = await third.stop('SIGINT');
    expect(code).toBe(0);
    expect(await closed).toMatchObject({ code: 1001 });
    expect(existsSync(lockFile)).toBe(false);
    expect(
      stderr
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).level),
    ).not.toContain('error');
  });

  it('is started and stopped by a command when no server runs', async () => {
    const { code, stdout } = await createOrganization('alone');

    expect([code, JSON.parse(stdout).apiKey]).toEqual([0, expect.stringMatching(/^ldk_/)]);
    expect(existsSync(lockFile)).toBe(false);
    expect(await createOrganization('alone')).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^ledgerdesk: --slug: .*\n$/),
    });
  });
});

describe('a start that cannot work says why in one line', () => {
  /** A port whose server hangs up on everyone. */
  async function takenPort() {
    const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close());
    return server.address().port;
  }

  async function complaintAbout(env) {
    const { code, stderr } = await start(env).exited;
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^ledgerdesk: .*\n$/)]);
    return stderr;
  }

  it('for a busy port', async () => {
    const port = await takenPort();
    expect(await complaintAbout({ PORT: String(port) })).toContain(`Port ${port} is already in use`);
  });

  it('for a wrong setting, also in .env', async () => {
    writeFileSync(path.join(cwd, '.env'), 'RATE_LIMITS=maybe\n');
    onTestFinished(() => rmSync(path.join(cwd, '.env')));
    expect(await complaintAbout({})).toContain('RATE_LIMITS must');
  });

  it('for an unreachable database, without its password', async () => {
    const place = `127.0.0.1:${await takenPort()}`;
    const complaint = await complaintAbout({ DATABASE_URL: `postgresql://user:hunter2@${place}/desk` });

    expect(complaint).toContain(`DATABASE_URL (${place})`);
    expect(complaint).not.toContain('hunter2');
  });
});
