import { readFileSync, rmSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { withConnection } from '../../platform/database/held-connection.ts';
import { startAccountSmtp } from '../fakes/account-smtp.ts';
import { Client } from '../harness/client.ts';
import { ledgerdesk } from '../harness/command.ts';
import { createDatabase, createDirectory } from '../harness/database.ts';
import { hasDovecot, useDovecot } from '../harness/dovecot.ts';
import { HELP, LOOPBACK_ALLOWED, testMailbox } from '../harness/mailboxes.ts';
import { composeMail, postMail } from '../harness/support.ts';

const dovecot = useDovecot();

const mailFrom = (name) =>
  composeMail({
    from: `${name}@bakery.example`,
    subject: name,
    attachments: [{ filename: 'a.txt', content: name }],
  });

/** Only a process of its own can be told to trust the test's certificate, so TLS is proved here too. */
async function encryptedMailbox(account) {
  const smtp = await startAccountSmtp({
    key: readFileSync(dovecot.key),
    cert: readFileSync(dovecot.certificate),
  });
  return {
    ...account.settings,
    ...smtp.settings,
    ...{ imapHost: 'localhost', imapPort: dovecot.tlsPort, imapSecurity: 'TLS' },
    ...{ smtpHost: 'localhost', smtpSecurity: 'STARTTLS' },
  };
}

it('loses and doubles no mail when the process is killed while it files', { timeout: 180_000 }, async () => {
  const [cwd, database] = [createDirectory(), await createDatabase()];
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const env = {
    PORT: '0',
    DATABASE_URL: database.url,
    NODE_EXTRA_CA_CERTS: dovecot.certificate,
    ...LOOPBACK_ALLOWED,
  };
  const run = (command) => ledgerdesk(command.split(' '), { cwd, env });
  const created = await run('org create --slug desk --name Desk --owner-email owner@staff.example --json')
    .exited;
  let server = run('start');
  let address = await server.address();
  const owner = new Client(() => address, JSON.parse(created.stdout));
  const post = async (raw) => (await postMail(owner, raw)).json();

  const account = hasDovecot && dovecot.createAccount();
  const connection = account ? await encryptedMailbox(account) : {};
  const mailbox = await owner.create('Mailbox', {
    ...HELP,
    ...connection,
    intake: 'API',
    opensTicketsForAnyone: true,
  });
  const names = { answered: ['a1', 'a2'], cut: ['b1', 'b2'], fetched: account ? ['c1', 'c2'] : [] };
  const [answered, cut, fetched] = await Promise.all(
    Object.values(names).map((some) => Promise.all(some.map(mailFrom))),
  );
  const answers = await Promise.all(answered.map(post));
  for (const raw of fetched) await account.deliver(raw);

  // With the tickets locked, each intake stops after storing its mail and before committing.
  await withConnection(database.connection, async (client) => {
    await client.query('begin; lock table support.tickets in exclusive mode');
    const posting = Promise.allSettled(cut.map(post));
    if (account) await owner.update('Mailbox', mailbox.id, { intake: 'IMAP' });
    const waiting = `select 1 from pg_locks where not granted and database = (select oid from pg_database where datname = current_database())`;
    await expect
      .poll(async () => (await client.query(waiting)).rowCount)
      .toBe(cut.length + (account ? 1 : 0));

    await server.stop('SIGKILL');
    expect((await posting).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
    await client.query('rollback');
  });
  if (account) expect(await account.unseen()).toBe(fetched.length);

  server = run('start');
  address = await server.address();
  const count = async () => (await owner.run('{ tickets { totalCount } }')).tickets.totalCount;
  await expect.poll(count, { timeout: 60_000 }).toBe(answered.length + fetched.length);
  expect((await Promise.all([...answered, ...cut, ...cut].map(post))).slice(0, 2)).toEqual(answers);

  const { nodes } = (await owner.run('{ incomingMails { nodes { rawUrl ticket { subject } } } }'))
    .incomingMails;
  nodes.sort((a, b) => a.ticket.subject.localeCompare(b.ticket.subject));
  expect(nodes.map(({ ticket }) => ticket.subject)).toEqual(Object.values(names).flat());
  expect(await count()).toBe(nodes.length);
  const originals = await Promise.all(nodes.map(async ({ rawUrl }) => (await owner.fetch(rawUrl)).text()));
  expect(originals).toEqual([...answered, ...cut, ...fetched].map(String));
  if (!account) return;

  await expect.poll(account.unseen).toBe(0);
  const ok = { isOk: true, error: null };
  expect(await testMailbox(owner, mailbox)).toEqual({ receiving: ok, sending: ok });
});
