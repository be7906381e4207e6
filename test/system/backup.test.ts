import { randomBytes } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { MINUTE } from '../../platform/clock.ts';
import { useEmbeddedServer } from '../../platform/database/embedded/server.ts';
import { withConnection } from '../../platform/database/held-connection.ts';
import { ledgerdesk } from '../harness/command.ts';
import { createDirectory } from '../harness/database.ts';
import { Desk } from '../harness/desk.ts';
import { hasInstalledPostgres, startInstalledPostgres } from '../harness/installed-postgres.ts';
import { dumpDatabase, dumpFiles } from '../harness/stored-data.ts';
import { composeMail, createHelpdesk, postMail, upload } from '../harness/support.ts';

const { POSTGRES_BIN = '' } = process.env;
const cwd = createDirectory();
const embedded = (name) => ({ DATA_DIR: path.join(cwd, name), DATABASE_URL: '', POSTGRES_BIN });
const command = (line, env) => ledgerdesk(line.split(' '), { cwd, env });

async function succeed(line, env) {
  const { code, stdout, stderr } = await command(line, env).exited;
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return stdout;
}

async function refusal(line, env) {
  const { code, stderr } = await command(line, env).exited;
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^ledgerdesk: .*\n$/)]);
  return stderr;
}

const SOURCE = embedded('source');
const desk = new Desk();
const picture = randomBytes(300_000);
let help, pictureUrl;

const mailFrom = async (from) =>
  postMail(
    help.owner,
    await composeMail({ from, attachments: [{ filename: 'a', content: randomBytes(99) }] }),
  );

beforeAll(async () => {
  await desk.start(SOURCE);
  await (await desk.createOrganization()).loadSampleData();
  help = await createHelpdesk(desk);
  await help.reply(await help.openTicket(), 'Quotes " and \\ and\nlines, ünïcödé 🧾.');
  await mailFrom(help.contact.email);
  pictureUrl = (await upload(help.owner, 'picture.bin', picture)).url;
  await desk.runJobs();
});
afterAll(async () => {
  await desk.stop();
  rmSync(cwd, { recursive: true, force: true });
});

/** Starts a backup, and runs `meanwhile` after its snapshot and before it has read a row or a file. */
function withPausedBackup(file, meanwhile) {
  return withConnection(desk.services.database.connection, async (client) => {
    await client.query('begin; lock table knowledge.synonyms');
    const backup = command(`backup ${file}`, SOURCE);
    const waiting = `select from pg_locks where not granted and relation = 'knowledge.synonyms'::regclass`;
    await expect.poll(async () => (await client.query(waiting)).rowCount, { timeout: 60_000 }).toBe(1);
    await meanwhile(backup);
    await client.query('rollback');
    return backup.exited;
  });
}

it.skipIf(!hasInstalledPostgres)(
  'carries every table and file of one moment from the embedded server to an older, external one and back',
  { timeout: 300_000 },
  async () => {
    const tables = await dumpDatabase(desk.services.database.connection);
    const files = dumpFiles(SOURCE.DATA_DIR);
    expect(Object.values(tables).filter((rows) => rows.length > 0).length).toBeGreaterThan(60);
    expect(tables.jobs).not.toEqual([]);

    let isOver = false;
    let writing;
    const made = await withPausedBackup('first.tar.gz', async () => {
      await help.owner.run(`mutation { eraseContact(id: "${help.contact.id}") { id } }`);
      await desk.runJobs();
      writing = (async () => {
        while (!isOver) expect((await mailFrom('other@bakery.example')).status).toBe(200);
      })();
    });
    isOver = true;
    await writing;
    expect(made).toMatchObject({
      code: 0,
      stderr: '',
      stdout: expect.stringContaining('secret key is not in it'),
    });
    expect(statSync(path.join(cwd, 'first.tar.gz')).mode & 0o777).toBe(0o600);

    // The erased mail and its attachment waited for the backup, and go now.
    desk.clock.advance(MINUTE);
    await desk.runJobs();
    const remaining = dumpFiles(SOURCE.DATA_DIR);
    expect(Object.keys(files).filter((key) => !(key in remaining))).toHaveLength(2);

    const postgres = await startInstalledPostgres({ datestyle: 'SQL, DMY', timezone: 'Asia/Kathmandu' });
    onTestFinished(postgres.remove);
    const SECRET_KEY = desk.services.settings.secretKey;
    const external = { DATA_DIR: path.join(cwd, 'external'), DATABASE_URL: postgres.url, SECRET_KEY };
    await succeed('restore first.tar.gz', external);
    expect(await dumpDatabase(postgres.connection)).toEqual(tables);
    expect(dumpFiles(external.DATA_DIR)).toEqual(files);

    await succeed('backup second.tar.gz', external);
    const back = embedded('back');
    mkdirSync(back.DATA_DIR);
    cpSync(path.join(SOURCE.DATA_DIR, 'secret-key'), path.join(back.DATA_DIR, 'secret-key'));
    await succeed('restore second.tar.gz', back);
    const server = await useEmbeddedServer(back.DATA_DIR, POSTGRES_BIN);
    onTestFinished(server.release);
    expect(await dumpDatabase(server.connection)).toEqual(tables);
    expect(dumpFiles(back.DATA_DIR)).toEqual(files);

    const copy = await new Desk().start(back);
    onTestFinished(() => copy.server.stop());
    const owner = copy.client({ headers: { authorization: help.owner.authorization } });
    expect(Buffer.from(await (await owner.fetch(pictureUrl)).arrayBuffer()).equals(picture)).toBe(true);
    const ticket = { subject: 'Next', body: { text: 'After the restore.' }, contactId: help.contact.id };
    await owner.create('Ticket', ticket);
    await copy.runJobs();
  },
);

it('overwrites an archive only when told to, and leaves nothing when it is interrupted', async () => {
  await succeed('backup nightly.tar.gz', SOURCE);
  const first = readFileSync(path.join(cwd, 'nightly.tar.gz'));
  expect(await refusal('backup nightly.tar.gz', SOURCE)).toContain('already exists. Add --overwrite');

  const stopped = await withPausedBackup(
    'nightly.tar.gz --overwrite',
    (backup) => void backup.stop('SIGINT'),
  );
  expect(stopped).toMatchObject({ code: 1, stderr: expect.stringContaining('interrupted') });
  expect(readFileSync(path.join(cwd, 'nightly.tar.gz')).equals(first)).toBe(true);

  await succeed('backup nightly.tar.gz --overwrite', SOURCE);
  expect(readFileSync(path.join(cwd, 'nightly.tar.gz')).equals(first)).toBe(false);
  expect(readdirSync(cwd).filter((name) => name.startsWith('nightly'))).toEqual(['nightly.tar.gz']);
});

it('restores into an installation that was started once, after it has stopped and its key is accepted', async () => {
  await succeed('backup moving.tar.gz', SOURCE);
  const target = embedded('started');
  const started = await new Desk().start(target);
  try {
    expect(await refusal('restore moving.tar.gz', target)).toContain('in use. Stop Ledgerdesk');
  } finally {
    await started.server.stop();
  }

  expect(await refusal('restore moving.tar.gz', target)).toMatch(
    /different secret key.*you lose stored mailbox/,
  );
  expect(await succeed('restore moving.tar.gz --accept-different-key', target)).toContain(
    'Restored the backup of',
  );
  expect(await refusal('restore moving.tar.gz', target)).toContain('not empty: it has the organisation');
  expect(existsSync(path.join(target.DATA_DIR, 'postgres/cluster/postmaster.pid'))).toBe(false);
});
