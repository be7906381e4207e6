import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { backUp } from '../../platform/backup/back-up.ts';
import { readArchive } from '../../platform/backup/read-archive.ts';
import { restore } from '../../platform/backup/restore.ts';
import { writeArchive } from '../../platform/backup/write-archive.ts';
import { withConnection } from '../../platform/database/held-connection.ts';
import { applyMigrations, readMigrations } from '../../platform/database/migrate.ts';
import { createDiskStore } from '../../platform/files/disk-store.ts';
import { keyOf } from '../../platform/files/keys.ts';
import { migrateJobQueue } from '../../platform/jobs/worker.ts';
import { createLogger } from '../../platform/log.ts';
import { sha256 } from '../../platform/secrets.ts';
import { createDatabase, createDirectory } from '../harness/database.ts';
import { hasInstalledPostgres, startInstalledPostgres } from '../harness/installed-postgres.ts';
import { dumpDatabase, dumpFiles } from '../harness/stored-data.ts';

const ORGANIZATION = '01900000-0000-7000-8000-000000000001';
const FIRST_RELEASE = readMigrations().slice(0, 2);
const FILES = [randomBytes(5000), randomBytes(20), Buffer.alloc(0)];
const keyFor = (bytes) => keyOf(ORGANIZATION, sha256(bytes));
const migration = (name, script) => ({ name, script, checksum: sha256(script) });

const directory = createDirectory();
const newFile = () => path.join(mkdtempSync(path.join(directory, 'archive-')), 'backup.tar.gz');
const query = ({ connection }, ...args) => withConnection(connection, (client) => client.query(...args));
afterAll(() => rmSync(directory, { recursive: true, force: true }));

async function emptyInstallation(migrations = FIRST_RELEASE, connection) {
  const dataDir = mkdtempSync(path.join(directory, 'data-'));
  connection ??= (await createDatabase('template0')).connection;
  return { connection, dataDir, files: createDiskStore(dataDir), secretKey: 'k'.repeat(32), migrations };
}

async function usedInstallation(migrations) {
  const installation = await emptyInstallation(migrations);
  await applyMigrations(installation.connection, installation.migrations);
  await migrateJobQueue(installation.connection, createLogger('silent'));
  await query(
    installation,
    `insert into directory.organizations (id, slug, name) values ($1, 'old', 'Old')`,
    [ORGANIZATION],
  );
  for (const bytes of FILES) {
    await installation.files.write(keyFor(bytes), bytes);
    await query(
      installation,
      `insert into platform.files (id, organization_id, filename, content_type, size, sha256)
       values (gen_random_uuid(), $1, 'a', 'text/plain', $2, $3)`,
      [ORGANIZATION, bytes.length, sha256(bytes)],
    );
  }
  return installation;
}

let source, archive;
beforeAll(async () => {
  [source, archive] = [await usedInstallation(), newFile()];
  await backUp(source, archive);
});

/** The archive with other contents, and checksums that match them. */
async function rewritten({ manifest: changeManifest = {}, entry: changeEntry = (entry) => entry }) {
  const [entries, file] = [[], newFile()];
  const { manifest, summary } = await readArchive(archive, (entry) => void entries.push(changeEntry(entry)));
  await writeArchive(file, false, async (add) => {
    await add('manifest.json', { ...manifest, ...changeManifest });
    for (const { name, bytes } of entries.filter(Boolean)) await add(name, bytes);
    return summary;
  });
  return file;
}

function fileWith(bytes) {
  const file = newFile();
  writeFileSync(file, bytes);
  return file;
}

async function expectEmpty(target) {
  const { rows } = await query(target, `select to_regclass('directory.organizations') as found`);
  if (rows[0].found) expect((await query(target, 'select from directory.organizations')).rowCount).toBe(0);
  expect(dumpFiles(target.dataDir)).toEqual({});
}

describe('an archive', () => {
  it('is what the manual says: tar reads it, and sha256sum gives its checksum', () => {
    const cwd = path.dirname(newFile());
    const names = execFileSync('tar', ['-xvzf', archive], { cwd, encoding: 'utf8' }).trim().split('\n');
    expect(names).toEqual([
      'manifest.json',
      'tables/directory.organizations/000001.jsonl',
      'tables/platform.files/000001.jsonl',
      ...Array(3).fill(expect.stringMatching(/^files\//)),
      'summary.json',
    ]);
    expect(JSON.parse(readFileSync(path.join(cwd, 'summary.json')))).toEqual({
      sha256: sha256(execFileSync('sha256sum', names.slice(0, -1), { cwd })),
      files: 3,
      skippedFiles: [],
    });
    expect(gunzipSync(readFileSync(archive)).includes(source.secretKey)).toBe(false);
  });

  it('of the first release loads into this one, over tables that are newer, and is upgraded', async () => {
    const target = await emptyInstallation(readMigrations(), (await createDatabase()).connection);
    await query(target, 'create table public.theirs as select 1 as kept');
    const { applied } = await restore(target, archive);

    const upgraded = await usedInstallation();
    expect(applied).toEqual(await applyMigrations(upgraded.connection));
    const dump = await dumpDatabase(target.connection);
    expect(dump.keys).toEqual((await dumpDatabase(upgraded.connection)).keys);
    // A later migration gives each organisation that it finds this row.
    expect(dump['knowledge.settings']).toEqual([expect.stringContaining(ORGANIZATION)]);
    expect(dump['public.theirs']).toEqual(['(1)']);
    expect(dumpFiles(target.dataDir)).toEqual(dumpFiles(source.dataDir));
  });

  it.skipIf(!hasInstalledPostgres)('loses nothing of any type, whatever the server prefers', async () => {
    const oddities = migration(
      '0003_oddities',
      `create table platform.odd (
         id int primary key generated always as identity, twin int references platform.odd, "Quoted ""name" text,
         amount numeric, ratio float8, bytes bytea, raw json, parsed jsonb, at timestamptz, day date, span interval,
         words text[], days daterange, doubled numeric generated always as (amount * 2) stored);
       create table platform.even (id int primary key, odd_id int not null references platform.odd);
       alter table platform.odd add even_id int references platform.even;
       create table platform.tally (id serial);
       insert into platform.tally default values;
       create function platform.count() returns trigger language plpgsql as
         'begin insert into platform.tally default values; return new; end';
       create trigger counted after insert on platform.even for each row execute function platform.count();`,
    );
    const odd = await usedInstallation([...FIRST_RELEASE, oddities]);
    await query(
      odd,
      String.raw`
      insert into platform.odd ("Quoted ""name", amount, ratio, bytes, raw, parsed, at, day, span, words, days) values
        (E'a\n\r\t"\\ \u2028 🧾', 12345678901234567890.123456789012345678900, 0.1::float8 + 0.2, '\x00ff5c0a', '{"b": 1,  "b": "\u0000"}',
         '[1.10, 1e30]', '1901-02-03 04:05:06.000007+01', '0044-03-04 BC', '-1 year -2 days -3 seconds', '{{"a,b",NULL},{"NULL",""}}', '[2026-01-02,)'),
        ('', 'NaN', '-0', '', 'null', 'null', 'infinity', '2026-01-02', '0', '[3:3]={x}', 'empty'),
        (null, null, null, null, null, null, null, null, null, null, null);
      insert into platform.odd ("Quoted ""name") select repeat(md5(n::text), 40000) from generate_series(1, 20) n;
      insert into platform.even select n, 1 from generate_series(1, 12000) n;
      update platform.odd set twin = 4 - id, even_id = 1 where id < 4;
      select graphile_worker.add_job('later', '{"a":  1}', 'queue', '2099-01-01', 3, 'key');
      select graphile_worker.permanently_fail_jobs(array[id], 'It broke.') from graphile_worker.add_job('failed');`,
    );
    const postgres = await startInstalledPostgres({
      ...{ datestyle: 'SQL, DMY', intervalstyle: 'sql_standard', timezone: 'Europe/Amsterdam' },
      ...{ bytea_output: 'escape', extra_float_digits: -3 },
    });
    onTestFinished(postgres.remove);

    const digestOf = async ({ connection }) =>
      Object.entries(await dumpDatabase(connection)).map(([name, rows]) => [
        name,
        rows.length,
        sha256(rows.join('\n')),
      ]);
    let from = odd;
    for (const connection of [postgres.connection, undefined]) {
      const [file, to] = [newFile(), await emptyInstallation(odd.migrations, connection)];
      await backUp(from, file);
      await restore(to, file);
      expect(await digestOf(to)).toEqual(await digestOf(odd));
      from = to;
    }
  });

  it('frees a job that was running, with its attempt given back', async () => {
    const [busy, target, file] = [await usedInstallation(), await emptyInstallation(), newFile()];
    await query(
      busy,
      `select graphile_worker.add_job('once', max_attempts => 1);
       update graphile_worker._private_jobs set attempts = 1, locked_at = now(), locked_by = 'pool-1'`,
    );
    await backUp(busy, file);
    await restore(target, file);
    expect((await query(target, 'select is_available from graphile_worker._private_jobs')).rows).toEqual([
      { is_available: true },
    ]);
  });
});

describe('a backup', () => {
  it('names a missing or damaged file, writes nothing, and goes on without it when told to', async () => {
    const [broken, file] = [await usedInstallation(), newFile()];
    await broken.files.write(keyFor(FILES[0]), Buffer.from('rotten'));
    await expect(backUp(broken, file)).rejects.toThrow(`${keyFor(FILES[0])} is damaged`);
    await broken.files.remove(keyFor(FILES[0]));
    await expect(backUp(broken, file)).rejects.toThrow(`${keyFor(FILES[0])} is missing`);
    expect(readdirSync(path.dirname(file))).toEqual([]);

    await backUp(broken, file, { skipDamagedFiles: true });
    const { summary } = await restore(await emptyInstallation(), file);
    expect(summary).toMatchObject({ files: 2, skippedFiles: [keyFor(FILES[0])] });
  });

  it('refuses a place that it cannot write to, and a database that holds nothing', async () => {
    await expect(backUp(source, path.join(directory, 'no/such'))).rejects.toThrow('There is no folder');
    await expect(backUp(source, directory, { overwrite: true })).rejects.toThrow('is not a file');
    await expect(backUp(source, path.join(archive, 'below'))).rejects.toThrow('There is no folder');
    await expect(backUp(source, path.join(directory, 'n'.repeat(250)))).rejects.toThrow('Cannot write');
    await expect(backUp(await emptyInstallation(), newFile())).rejects.toThrow('nothing to back up');
  });

  it('does not replace a file that appears while it runs', async () => {
    const file = newFile();
    const read = (key) => (writeFileSync(file, 'theirs'), source.files.read(key));
    await expect(backUp({ ...source, files: { read } }, file)).rejects.toThrow('already exists');
    expect(readFileSync(file, 'utf8')).toBe('theirs');
  });
});

describe('a restore', () => {
  let target;
  beforeAll(async () => void (target = await emptyInstallation()));

  it('refuses an archive that is cut short or has a changed byte, anywhere', async () => {
    const bytes = readFileSync(archive);
    const plain = gunzipSync(bytes);
    const flipped = (buffer, at) => Buffer.from(buffer).fill(buffer[at] ^ 1, at, at + 1);
    const damage = fc.oneof(
      fc.nat(bytes.length - 1).map((length) => bytes.subarray(0, length)),
      // A gzip header's time and system are not covered by its checksum, nor is the padding before that.
      fc.integer({ min: 10, max: bytes.length - 12 }).map((at) => flipped(bytes, at)),
      fc.nat(plain.indexOf('"skippedFiles"')).map((length) => gzipSync(plain.subarray(0, length))),
    );
    const examples = [
      bytes.subarray(0, -1),
      flipped(bytes, bytes.length - 6),
      gzipSync(flipped(plain, plain.indexOf('"Old"') + 1)),
      gzipSync(flipped(plain, plain.indexOf(FILES[0]))),
      Buffer.from('Not an archive at all.'),
    ];
    for (const broken of [...examples, ...fc.sample(damage, { seed: 11, numRuns: 90 })])
      await expect(restore(target, fileWith(broken))).rejects.toThrow(
        /^The archive is damaged or incomplete: .*\.$/,
      );
    await expectEmpty(target);
  });

  it('refuses a later archive, another history, a stray entry and a missing file', async () => {
    const history = (name) => ({ migrations: [{ name, checksum: 'other', appliedAt: '2030-01-01' }] });
    const stray = (entry) => ({ ...entry, name: entry.name.replace('files/0', 'files/../0') });
    for (const [file, message] of [
      [await rewritten({ manifest: { format: 2 } }), 'later Ledgerdesk (it has format 2)'],
      [await rewritten({ manifest: history('9999_future') }), 'with migration 9999_future). Upgrade'],
      [await rewritten({ manifest: history('0001_initial') }), '0001_initial differs'],
      [await rewritten({ entry: stray }), 'does not belong in it'],
      [newFile(), 'Cannot read'],
    ])
      await expect(restore(target, file)).rejects.toThrow(message);
    await expectEmpty(target);
  });

  it("leaves alone a schema that has one of Ledgerdesk's names and is someone else's", async () => {
    const shared = await emptyInstallation();
    await query(shared, 'create schema billing; create table billing.theirs as select 1');
    await expect(restore(shared, archive)).rejects.toThrow('its schema "billing" is not');
    expect((await query(shared, 'select from billing.theirs')).rowCount).toBe(1);
  });

  it('takes everything back when rows, files or an upgrade fail, and then works', async () => {
    const withoutFiles = (entry) => (entry.name.startsWith('tables/platform.files') ? undefined : entry);
    await expect(restore(target, await rewritten({ entry: withoutFiles }))).rejects.toThrow(
      'wrong number of rows',
    );
    await expectEmpty(target);

    const failing = [...FIRST_RELEASE, migration('0003_failing', 'select 1 / 0')];
    await expect(restore({ ...target, migrations: failing }, archive)).rejects.toThrow('0003_failing failed');
    await expectEmpty(target);

    // What the store held before is not the restore's to remove.
    const [held, , last] = FILES.toSorted((a, b) => keyFor(a).localeCompare(keyFor(b)));
    await target.files.write(keyFor(held), held);
    const write = (key, bytes) =>
      key === keyFor(last) ? Promise.reject(new Error('The disk is full.')) : target.files.write(key, bytes);
    const files = { ...target.files, write };
    await expect(restore({ ...target, files }, archive)).rejects.toThrow('The disk is full.');
    expect(Object.keys(dumpFiles(target.dataDir))).toEqual([keyFor(held)]);

    await restore(target, archive);
    expect(await dumpDatabase(target.connection)).toEqual(await dumpDatabase(source.connection));
    expect(dumpFiles(target.dataDir)).toEqual(dumpFiles(source.dataDir));
  });
});
