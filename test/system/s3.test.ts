import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { keyOf } from '../../platform/files/keys.ts';
import { openFileStore } from '../../platform/files/store.ts';
import { sha256 } from '../../platform/secrets.ts';
import { loadSettings } from '../../platform/settings/settings.ts';
import { Client } from '../harness/client.ts';
import { ledgerdesk } from '../harness/command.ts';
import { createDatabase, createDirectory } from '../harness/database.ts';
import { Desk } from '../harness/desk.ts';
import { hasSeaweed, startSeaweed } from '../harness/seaweed.ts';
import { dumpFiles } from '../harness/stored-data.ts';
import { composeMail, createHelpdesk, postMail, upload } from '../harness/support.ts';

const SECRET_KEY = 's'.repeat(32);
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

const digestAt = async (client, url) => sha256(await buffer((await client.fetch(url)).body));

async function listen(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

describe.skipIf(!hasSeaweed)('files in S3', () => {
  const desk = new Desk();
  let seaweed, bucket;

  beforeAll(async () => {
    seaweed = await startSeaweed();
    bucket = await seaweed.createBucket('desk');
    await desk.start({ ...bucket, SECRET_KEY, S3_TIMEOUT_SECONDS: '5' });
  });
  afterAll(() => desk.stop().finally(() => seaweed?.stop()));

  const storeWith = (settings) => openFileStore(loadSettings({ ...bucket, SECRET_KEY, ...settings }));
  const keysOf = async ({ id }) => (await seaweed.keysIn('desk')).filter((key) => key.startsWith(id));
  const lastError = () => desk.logs.findLast(({ level }) => level === 'error').err.message;

  it('go up and come down, whole or by range, and leave DATA_DIR empty', async () => {
    const help = await createHelpdesk(desk);
    const [large, picture] = [randomBytes(20 * 1024 ** 2), Buffer.concat([PNG, randomBytes(1000)])];
    expect(await digestAt(help.owner, (await upload(help.owner, 'large.bin', large)).url)).toBe(
      sha256(large),
    );

    const posting = { method: 'POST', headers: { 'content-type': 'image/png' }, body: picture };
    const { url } = await (await help.owner.fetch('/api/kb/blobs', posting)).json();
    for (const [range, part] of [
      ['0-0', picture.subarray(0, 1)],
      ['100-299', picture.subarray(100, 300)],
      ['-7', picture.subarray(-7)],
    ]) {
      const response = await help.owner.fetch(url, { headers: { range: `bytes=${range}` } });
      expect([response.status, await buffer(response.body)]).toEqual([206, part]);
    }

    expect(await keysOf(help)).toEqual([large, picture].map((bytes) => keyOf(help.id, sha256(bytes))).sort());
    expect(readdirSync(desk.environment.DATA_DIR)).toEqual([]);
  });

  it('are erased with their contact', async () => {
    const help = await createHelpdesk(desk);
    await postMail(
      help.owner,
      await composeMail({ attachments: [{ filename: 'a.txt', content: 'private' }] }),
    );
    expect(await keysOf(help)).toHaveLength(2);

    await help.owner.run(`mutation { eraseContact(id: "${help.contact.id}") { id } }`);
    await desk.runJobs();
    expect(await keysOf(help)).toEqual([]);
  });

  it('are named in the log when one is missing', async () => {
    const help = await createHelpdesk(desk);
    const { url } = await upload(help.owner, 'a.txt', 'gone');
    const [key] = await keysOf(help);
    await desk.services.files.remove(key);
    await desk.services.files.remove(key);

    expect((await help.owner.fetch(url)).status).toBe(500);
    expect(lastError()).toContain(`${key} is missing from the bucket desk`);
  });

  it('refuse a mail while the store is silent, and take it whole when it is sent again', async () => {
    const help = await createHelpdesk(desk);
    const raw = await composeMail();
    const mails = async () =>
      (await help.owner.run('{ incomingMails { nodes { rawUrl } } }')).incomingMails.nodes;

    seaweed.freeze();
    const refused = await postMail(help.owner, raw).finally(seaweed.thaw);
    expect(refused.status).toBe(500);
    expect(lastError()).toMatch(/^Cannot write to the bucket desk at .*within 5 seconds/);
    expect(await mails()).toEqual([]);

    expect((await postMail(help.owner, raw)).status).toBe(200);
    expect(await digestAt(help.owner, (await mails())[0].rawUrl)).toBe(sha256(raw));
  });

  it('name the setting that is wrong, and never its secret', async () => {
    for (const [settings, message] of [
      [{ S3_SECRET_ACCESS_KEY: 'hunter2' }, '403 SignatureDoesNotMatch. Check S3_SECRET_ACCESS_KEY.'],
      [{ S3_ACCESS_KEY_ID: 'nobody' }, '403 InvalidAccessKeyId. Check S3_ACCESS_KEY_ID.'],
      [{ S3_BUCKET: 'nowhere' }, '404 NoSuchBucket. Create the bucket, or check S3_BUCKET.'],
      [{ S3_URL: await listen((request) => request.destroy()) }, 'Check the store, and S3_URL.'],
      [{ S3_URL: await listen((_, response) => response.writeHead(502).end('<h1>Oops')) }, 'and S3_URL.'],
    ]) {
      const error = await (await storeWith(settings)).read('key').catch((cause) => cause);
      expect(error.message).toContain(message);
      expect(error.message).toMatch(/^Cannot read from the bucket .*$/);
      expect(error.message).not.toContain('hunter2');
    }
  });

  it('give up on a download that the store stalls or cuts, and not on a reader who pauses', async () => {
    const S3_URL = await listen((request, response) =>
      response
        .writeHead(200, { 'content-length': 9 })
        .write('part', () => request.url.includes('cut') && response.destroy()),
    );
    const failing = await storeWith({ S3_URL, S3_TIMEOUT_SECONDS: '1' });
    await expect(failing.read('stalled').then(buffer)).rejects.toThrow('within 1 seconds');
    await expect(failing.read('cut').then(buffer)).rejects.toThrow('Cannot read from the bucket');

    const bytes = randomBytes(8 * 1024 ** 2);
    await desk.services.files.write('paused', bytes);
    const download = await (await storeWith({ S3_TIMEOUT_SECONDS: '3' })).read('paused');
    await once(download, 'readable');
    await sleep(3500);
    expect(sha256(await buffer(download))).toBe(sha256(bytes));
  });

  it('move from disk to a bucket and back by archive, with a clean log and no metadata request', async () => {
    const cwd = createDirectory();
    const disk = await new Desk().start({ SECRET_KEY });
    onTestFinished(() => disk.stop().then(() => rmSync(cwd, { recursive: true })));
    const help = await createHelpdesk(disk);
    const bytes = randomBytes(100_000);
    const { url } = await upload(help.owner, 'a.bin', bytes);
    await postMail(help.owner, await composeMail());
    const files = dumpFiles(disk.environment.DATA_DIR);

    // These would send the SDK to its metadata service, for which a server of the test's stands in.
    const probes = [];
    const trap = await listen(
      (request, response) => probes.push(request.url) && response.writeHead(404).end(),
    );
    const env = {
      ...(await seaweed.createBucket('moved')),
      ...{ SECRET_KEY, PORT: '0', DATABASE_URL: (await createDatabase('template0')).url },
      ...{ AWS_DEFAULTS_MODE: 'auto', AWS_EC2_METADATA_SERVICE_ENDPOINT: trap },
      ...{ AWS_CONTAINER_CREDENTIALS_FULL_URI: trap, AWS_ENDPOINT_URL: trap },
    };
    const run = (line, settings) => ledgerdesk(line.split(' '), { cwd, env: settings }).exited;
    const done = { code: 0, stderr: '' };

    expect(await run('backup disk.tar.gz', disk.environment)).toMatchObject(done);
    expect(await run('restore disk.tar.gz', { ...env, S3_SECRET_ACCESS_KEY: 'wrong' })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^ledgerdesk: .*Check S3_SECRET_ACCESS_KEY\.\n$/),
    });
    expect(await run('restore disk.tar.gz', env)).toMatchObject(done);
    expect(await seaweed.keysIn('moved')).toEqual(Object.keys(files).sort());

    const server = ledgerdesk(['start'], { cwd, env });
    const address = await server.address();
    const owner = new Client(() => address, { headers: { authorization: help.owner.authorization } });
    expect(await digestAt(owner, url)).toBe(sha256(bytes));
    expect(await run('backup bucket.tar.gz', env)).toMatchObject(done);
    const log = (await server.stop('SIGINT')).stderr.trim().split('\n');
    expect(new Set(log.map((line) => JSON.parse(line).level))).toEqual(new Set(['info']));
    expect(probes).toEqual([]);

    const back = { SECRET_KEY, DATA_DIR: path.join(cwd, 'back'), DATABASE_URL: (await createDatabase()).url };
    expect(await run('restore bucket.tar.gz', back)).toMatchObject(done);
    expect(dumpFiles(back.DATA_DIR)).toEqual(files);
  });
});
