import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../../platform/package.ts';
import { Client } from '../harness/client.ts';
import { ledgerdesk } from '../harness/command.ts';
import { createDatabase, createDirectory } from '../harness/database.ts';

const run = promisify(execFile);

/** Stands for `npm install`, which needs a registry: the package sees what it declares, and no tool of ours. */
function linkDependencies(root, { dependencies }) {
  for (const name of Object.keys(dependencies)) {
    const link = path.join(root, 'node_modules', name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(packagePath(`node_modules/${name}`), link);
  }
}

it('migrates and serves from what `npm pack` makes', { timeout: 300_000 }, async () => {
  const cwd = createDirectory();
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const pack = ['pack', '--pack-destination', cwd, '--json', '--no-update-notifier'];
  const [{ filename }] = JSON.parse((await run('npm', pack, { cwd: packagePath('.') })).stdout);
  await run('tar', ['xzf', filename], { cwd });
  const root = path.join(cwd, 'package');
  const manifest = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  linkDependencies(root, manifest);
  expect(existsSync(path.join(root, 'test'))).toBe(false);

  const env = {
    PORT: '0',
    DATA_DIR: path.join(cwd, 'data'),
    DATABASE_URL: (await createDatabase('template0')).url,
  };
  const server = ledgerdesk(['start'], { cwd, env, main: path.join(root, manifest.bin.ledgerdesk) });
  const address = await server.address();
  const visitor = new Client(() => address);

  expect(await visitor.run('{ __typename }')).toEqual({ __typename: 'Query' });
  for (const page of ['/admin/', '/health/ready']) expect((await visitor.fetch(page)).status, page).toBe(200);
  expect((await server.stop('SIGTERM')).code).toBe(0);
});
