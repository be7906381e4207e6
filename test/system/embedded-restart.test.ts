import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { findPostmaster } from '../../platform/database/embedded/cluster.ts';
import { createDirectory } from '../harness/database.ts';
import { Desk } from '../harness/desk.ts';

it('starts the embedded PostgreSQL again when it dies, also where its socket cannot be in DATA_DIR', async () => {
  const DATA_DIR = createDirectory(`ledgerdesk-test-${'long'.repeat(25)}`);
  const desk = await new Desk().start({
    DATA_DIR,
    DATABASE_URL: '',
    POSTGRES_BIN: process.env.POSTGRES_BIN ?? '',
  });
  onTestFinished(() => desk.stop());
  const { owner } = await desk.createOrganization();
  const home = path.join(DATA_DIR, 'postgres');

  // A fast shutdown, an immediate one, and a kill.
  for (const [index, signal] of ['SIGINT', 'SIGQUIT', 'SIGKILL'].entries()) {
    await owner.create('Customer', { name: signal });
    await desk.runJobs();
    const { pid } = findPostmaster(home);
    process.kill(pid, signal);

    await expect.poll(() => findPostmaster(home)?.pid ?? pid).not.toBe(pid);
    await expect
      .poll(() => owner.request('{ customers { totalCount } }'))
      .toEqual({ data: { customers: { totalCount: index + 1 } } });
  }
});
