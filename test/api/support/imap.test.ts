import { createConnection } from 'node:net';
import { afterEach, describe, expect, it } from 'vitest';
import { MINUTE } from '../../../platform/clock.ts';
import { startAccountSmtp } from '../../fakes/account-smtp.ts';
import { useDesk } from '../../harness/desk.ts';
import { hasDovecot, IMAP_PASSWORD, useDovecot } from '../../harness/dovecot.ts';
import { createMailDesk, listen, LOOPBACK_ALLOWED, testMailbox } from '../../harness/mailboxes.ts';
import { composeMail, notificationKinds } from '../../harness/support.ts';

const dovecot = useDovecot();
const desk = useDesk(LOOPBACK_ALLOWED);
afterEach(() => desk.clock.reset());

const mail = (subject) => composeMail({ subject });
const SEEN = { flags: ['\\Seen'] };

async function after(minutes) {
  desk.clock.advance(minutes * MINUTE);
  await desk.runJobs();
}

/** Stands between Ledgerdesk and Dovecot. `intercept` returns true for a command that it keeps from the server. */
async function relay(intercept = () => false) {
  const traffic = { downloaded: 0 };
  const { port } = await listen((client) => {
    const server = createConnection(dovecot.port, '127.0.0.1').on('error', () => undefined);
    server.on('data', (chunk) => (traffic.downloaded += chunk.length)).pipe(client);
    client.on('data', (chunk) => intercept(String(chunk), client) || server.write(chunk));
    client.on('close', () => server.destroy());
  });
  return Object.assign(traffic, { imapPort: port });
}

describe.skipIf(!hasDovecot)('IMAP, against Dovecot', () => {
  it('takes unseen mail at first, then all new mail, and answers it through SMTP', async () => {
    const [account, smtp] = [dovecot.createAccount(), await startAccountSmtp()];
    await account.deliver(await mail('Waiting'));
    await account.deliver(await mail('Dealt with'), SEEN);
    const help = await createMailDesk(desk, { ...account.settings, ...smtp.settings, acknowledges: true });
    await desk.runJobs();
    expect(await help.subjects()).toEqual(['Waiting']);
    expect(await account.unseen()).toBe(0);

    await account.deliver(await composeMail({ subject: 'Thanks', inReplyTo: smtp.received[0].messageId }));
    await account.deliver(await mail('Read on a phone'), SEEN);
    await after(1);
    await after(1);
    expect(await help.subjects()).toEqual(['Waiting', 'Read on a phone']);
    expect(
      await help.system.db.incomingMail.count({ where: { status: 'FILED', mailboxId: help.mailbox.id } }),
    ).toBe(3);
    expect(await help.state('receivingError lastPolledAt')).toEqual({
      receivingError: null,
      lastPolledAt: expect.any(String),
    });
  });

  it('files one ticket when flagging fails and the next poll sees the message again', async () => {
    const account = dovecot.createAccount();
    await account.deliver(await mail('Once'));
    let flaggings = 0;
    const { imapPort } = await relay(
      (command, client) => / STORE /.test(command) && ++flaggings === 1 && client.destroy(),
    );
    const help = await createMailDesk(desk, { ...account.settings, imapPort });
    await desk.runJobs();
    expect([await help.subjects(), await account.unseen()]).toEqual([['Once'], 1]);
    expect((await help.state('receivingError')).receivingError).toMatch(/connection/i);

    await after(1);
    expect([await help.subjects(), await account.unseen(), flaggings]).toEqual([['Once'], 0, 2]);
    expect(await help.state('receivingError')).toEqual({ receivingError: null });
  });

  it('reads on when the server refuses every flag', async () => {
    const account = dovecot.createAccount();
    for (const subject of ['One', 'Two']) await account.deliver(await mail(subject));
    const { imapPort } = await relay(
      (command, client) =>
        / STORE /.test(command) && client.write(`${command.split(' ')[0]} NO Read-only\r\n`),
    );
    const help = await createMailDesk(desk, { ...account.settings, imapPort });
    await desk.runJobs();

    expect(await help.subjects()).toEqual(['One', 'Two']);
    expect((await help.state('receivingError')).receivingError).toContain('marked as read');
  });

  it('leaves a message unseen for as long as it cannot be stored', async () => {
    const account = dovecot.createAccount();
    await account.deliver(await mail('Patient'));
    const { pool } = desk.services.database;
    await pool.query('alter table support.incoming_mails add constraint broken check (false) not valid');
    const help = await createMailDesk(desk, account.settings);
    await desk
      .runJobs()
      .finally(() => pool.query('alter table support.incoming_mails drop constraint broken'));
    expect([await help.subjects(), await account.unseen()]).toEqual([[], 1]);
    expect((await help.state('receivingError')).receivingError).toMatch(/^Message 1 could not be stored/);

    await after(1);
    expect([await help.subjects(), await account.unseen()]).toEqual([['Patient'], 0]);
  });

  it('starts over when the folder is made anew, and doubles nothing', async () => {
    const [account, old, folder] = [dovecot.createAccount(), await mail('Old'), 'Aide générale'];
    await account.session((client) => client.mailboxCreate(folder));
    await account.deliver(old, { folder });
    const help = await createMailDesk(desk, { ...account.settings, imapFolder: folder });
    await desk.runJobs();

    await account.session((client) => client.mailboxDelete(folder).then(() => client.mailboxCreate(folder)));
    for (const raw of [await mail('New, with the old UID'), old]) await account.deliver(raw, { folder });
    await after(1);
    expect(await help.subjects()).toEqual(['Old', 'New, with the old UID']);
  });

  it('reports a message over 25 MB once, does not download it, and reads on', async () => {
    const account = dovecot.createAccount();
    await account.deliver(
      `From: shop@bakery.example\r\nSubject: Film\r\n\r\n${`${'x'.repeat(1022)}\r\n`.repeat(25 * 1024)}`,
    );
    await account.deliver(await mail('Small'));
    const traffic = await relay();
    const help = await createMailDesk(desk, { ...account.settings, imapPort: traffic.imapPort });
    await desk.runJobs();
    await after(1);

    expect([await help.subjects(), await account.unseen()]).toEqual([['Small'], 1]);
    expect(traffic.downloaded).toBeLessThan(50_000);
    expect((await help.state('lastSkippedMail')).lastSkippedMail).toMatch(
      /Film.*shop@bakery.example.*mail size limit of 25 MB/,
    );
    expect((await notificationKinds(help.owner)).filter((kind) => kind === 'MAIL_TOO_LARGE')).toHaveLength(1);
  });

  it('says what is wrong with a password, a folder or a certificate', async () => {
    const { owner, mailbox, change } = await createMailDesk(desk, {
      ...dovecot.createAccount().settings,
      imapPassword: 'wrong',
    });
    const errorWith = async (changes) =>
      (await change(changes), await testMailbox(owner, mailbox)).receiving.error;

    expect(await errorWith({})).toContain('refused the user or the password');
    expect(await errorWith({ imapPassword: IMAP_PASSWORD, imapFolder: 'Nowhere' })).toContain('Nowhere');
    expect(await errorWith({ imapFolder: 'INBOX' })).toBeNull();
    expect(await errorWith({ imapSecurity: 'STARTTLS' })).toContain('certificate');
    expect(await errorWith({ imapSecurity: 'TLS', imapPort: dovecot.tlsPort })).toContain('certificate');
  });
});

describe('a failing IMAP server', () => {
  const at = ({ port }) => ({
    intake: 'IMAP',
    imapHost: '127.0.0.1',
    imapPort: port,
    imapSecurity: 'NONE',
    imapUsername: 'a',
    imapPassword: 'b',
  });

  it('is tried less and less often, and no more once the mailbox stops using it', async () => {
    const server = await listen((socket) => socket.destroy());
    const { change, state } = await createMailDesk(desk, at(server));
    const attempts = [];
    for (const minutes of [0, 1, 1, 1, 3, 1]) attempts.push((await after(minutes), server.sockets.length));
    expect(attempts).toEqual([1, 2, 2, 3, 3, 4]);
    expect((await state('receivingError')).receivingError).not.toBeNull();

    expect(await change({ intake: 'API' }, 'receivingError')).toEqual({ receivingError: null });
    await after(60);
    expect(server.sockets).toHaveLength(4);
  });

  it('keeps no other job waiting, however many mailboxes hang on it', async () => {
    const [silent, smtp] = [await listen(), await startAccountSmtp()];
    const { owner, openTicket, reply } = await createMailDesk(desk, smtp.settings);
    for (const name of 'abcde')
      await owner.create('Mailbox', { name, address: `${name}@desk.example`, ...at(silent) });
    await expect.poll(() => silent.sockets.length).toBeGreaterThan(0);
    await reply(await openTicket(), 'Hello', { kind: 'EMAIL' });

    await expect.poll(() => smtp.received.length).toBe(1);
    expect(silent.sockets).toHaveLength(1);
  });
});
