import { expect, it, onTestFinished } from 'vitest';
import { sha256 } from '../../platform/secrets.ts';
import { ledgerdesk } from '../harness/command.ts';
import { createDatabase, createDirectory } from '../harness/database.ts';
import { Desk } from '../harness/desk.ts';
import { SUBGRAPHS } from '../harness/parts.ts';
import { answersOf, filesOf, SETTINGS, VERSIONS } from '../releases/release.ts';

it('has a release to keep its promise to', () => {
  expect(VERSIONS).toContain('0.1.0');
});

it.each(VERSIONS)('restores the backup of %s, and answers of it as that version did', async (version) => {
  const { at, owner, answers } = answersOf(version);
  const env = {
    ...SETTINGS,
    DATABASE_URL: (await createDatabase('template0')).url,
    DATA_DIR: createDirectory(),
  };
  const restored = await ledgerdesk(['restore', filesOf(version).backup], { cwd: env.DATA_DIR, env }).exited;
  expect(restored).toMatchObject({ code: 0, stderr: '' });

  // With no worker, so that the jobs that have fallen due since then change nothing.
  const desk = new Desk();
  desk.clock.freeze(at);
  await desk.start(env, ['gateway', ...SUBGRAPHS]);
  onTestFinished(() => desk.stop());
  const client = desk.client({ apiKey: owner.apiKey });

  expect(answers.length).toBeGreaterThan(50);
  for (const { query, data } of answers) expect(await client.run(query, { first: 20 }), query).toEqual(data);

  const browser = await desk.signIn(owner, owner.password);
  const { attachments } = await browser.run('{ attachments { nodes { url } } }');
  const { rows } = await desk.services.database.pool.query('select sha256 from platform.files');
  expect(attachments.nodes).not.toEqual([]);
  for (const { url } of attachments.nodes) {
    const response = await browser.fetch(url.replace(SETTINGS.PUBLIC_URL, ''));
    expect(rows).toContainEqual({ sha256: sha256(new Uint8Array(await response.arrayBuffer())) });
  }
});
