import { describe, expect, it } from 'vitest';
import { SMTP_PASSWORD, startAccountSmtp } from '../../fakes/account-smtp.ts';
import { useDesk } from '../../harness/desk.ts';
import { createMailDesk, HELP, listen, LOOPBACK_ALLOWED, testMailbox } from '../../harness/mailboxes.ts';
import { composeMail, postMail } from '../../harness/support.ts';

const desk = useDesk(LOOPBACK_ALLOWED);

describe('setting up a mailbox', () => {
  it('names each field that its intake and transport need', async () => {
    const { owner } = await desk.createOrganization();
    const missing = async (input) => (await owner.failToCreate('Mailbox', { ...HELP, ...input })).paths;

    expect(await missing({ intake: 'IMAP', transport: 'SMTP' })).toEqual([
      'imapHost',
      'imapUsername',
      'imapPassword',
      'smtpHost',
    ]);
    expect(await missing({ intake: 'MAILGUN', transport: 'MAILGUN' })).toEqual([
      'mailgunSigningKey',
      'mailgunDomain',
      'mailgunApiKey',
    ]);
    expect(await missing({ transport: 'SMTP', smtpHost: '127.0.0.1', smtpUsername: 'a' })).toEqual([
      'smtpPassword',
    ]);
    expect(await missing({ smtpHost: 'mail.example:587', smtpPort: 0 })).toEqual(['smtpHost', 'smtpPort']);
    expect(await owner.run('{ mailboxes { totalCount } }')).toEqual({ mailboxes: { totalCount: 0 } });
  });

  it('keeps secrets out of the table and the audit log, and connections from agents', async () => {
    const secrets = {
      imapPassword: 'hunter1',
      smtpPassword: 'hunter2',
      mailgunApiKey: 'hunter3',
      mailgunSigningKey: 'hunter4',
    };
    const { system, agent, state } = await createMailDesk(desk, { ...secrets, imapHost: 'IMAP.example' });

    expect(
      JSON.stringify([await system.db.mailbox.findMany(), await system.db.auditEntry.findMany()]),
    ).not.toContain('hunter');
    expect(await state('imapHost hasImapPassword hasMailgunApiKey')).toEqual({
      imapHost: 'imap.example',
      hasImapPassword: true,
      hasMailgunApiKey: true,
    });
    const { data, errors } = await agent.request('{ mailboxes { nodes { address imapHost } } }');
    expect(data.mailboxes.nodes).toEqual([{ address: HELP.address, imapHost: null }]);
    expect(errors[0].extensions.code).toBe('FORBIDDEN');
    expect((await agent.failToCreate('Mailbox', HELP)).code).toBe('FORBIDDEN');
  });

  it('never takes a stored password to another server or user, or out of encryption', async () => {
    const { settings } = await startAccountSmtp();
    const { owner, mailbox, change } = await createMailDesk(desk, { ...settings, smtpSecurity: 'TLS' });

    for (const changes of [{ smtpHost: 'localhost' }, { smtpUsername: 'other' }, { smtpSecurity: 'NONE' }]) {
      expect(await owner.failToUpdate('Mailbox', mailbox.id, changes)).toMatchObject({
        paths: ['smtpPassword'],
        message: expect.stringContaining('Give the password again'),
      });
    }
    expect(await change({ name: 'New', smtpHost: '127.0.0.1' }, 'hasSmtpPassword')).toEqual({
      hasSmtpPassword: true,
    });
    // Nor in two steps, while the server is not in use.
    expect(await change({ transport: 'SERVER', smtpHost: 'localhost' }, 'hasSmtpPassword')).toEqual({
      hasSmtpPassword: false,
    });
  });

  it('has one default, and one mailbox for an address', async () => {
    const { owner, state } = await createMailDesk(desk);
    const add = (name) => owner.create('Mailbox', { name, address: `${name}@desk.example`, isDefault: true });
    expect(await state('isDefault')).toEqual({ isDefault: true });

    await Promise.all([add('a'), add('b'), add('c')]);
    expect(
      (await owner.run('{ mailboxes(filter: { isDefault: true }) { totalCount } }')).mailboxes.totalCount,
    ).toBe(1);
    expect(await state('isDefault')).toEqual({ isDefault: false });
    expect(await owner.failToCreate('Mailbox', { ...HELP, address: 'Help@Desk.example' })).toMatchObject({
      code: 'CONFLICT',
      paths: ['address'],
    });
  });

  it('keeps its tickets and mail when it is deleted', async () => {
    const { owner, mailbox, read, act } = await createMailDesk(desk);
    const { ticketId: id } = await (await postMail(owner, await composeMail())).json();
    const selection = 'mailbox { id } incomingMail { subject mailbox { id } }';
    expect(await read({ id }, selection)).toEqual({ mailbox, incomingMail: { subject: 'Oven', mailbox } });

    await act('deleteMailbox', mailbox, '', owner);
    expect(await read({ id }, selection)).toEqual({
      mailbox: null,
      incomingMail: { subject: 'Oven', mailbox: null },
    });
  });
});

describe("a mailbox's SMTP server", () => {
  it('carries a signed reply in the thread, whose answer joins the ticket', async () => {
    const smtp = await startAccountSmtp();
    const { owner, reply } = await createMailDesk(desk, {
      ...smtp.settings,
      signature: { text: 'The desk' },
    });
    const first = await composeMail({ messageId: '<first@bakery.example>' });
    const { ticketId } = await (await postMail(owner, first)).json();
    await reply({ id: ticketId }, 'Is it plugged in?', { kind: 'EMAIL' });
    await desk.runJobs();

    expect(smtp.received).toMatchObject([
      {
        envelope: { mailFrom: { address: HELP.address }, rcptTo: [{ address: 'shop@bakery.example' }] },
        from: { value: [HELP] },
        inReplyTo: '<first@bakery.example>',
        text: expect.stringMatching(/Is it plugged in\?\s+-- \nThe desk/),
        html: expect.stringContaining('<p>Is it plugged in?</p>'),
      },
    ]);
    const answer = await composeMail({ subject: 'Yes', inReplyTo: smtp.received[0].messageId });
    expect(await (await postMail(owner, answer)).json()).toMatchObject({ ticketId });
  });

  it('takes the mail that waited for a transport, and shows an error until it works', async () => {
    const smtp = await startAccountSmtp();
    const { owner, mailbox, openTicket, reply, change, state } = await createMailDesk(desk);
    const outbox = async () =>
      (await owner.run('{ outgoingMails { nodes { status isWaitingForTransport } } }')).outgoingMails.nodes;
    await reply(await openTicket(), 'Hello', { kind: 'EMAIL' });
    await desk.runJobs();
    expect(await outbox()).toEqual([{ status: 'WAITING', isWaitingForTransport: true }]);
    expect(await testMailbox(owner, mailbox)).toEqual({
      receiving: null,
      sending: { isOk: false, error: expect.stringContaining('SMTP_URL') },
    });

    await change({ ...smtp.settings, smtpPassword: 'wrong' });
    await desk.runJobs();
    expect(await outbox()).toEqual([{ status: 'WAITING', isWaitingForTransport: false }]);
    expect((await state('sendingError')).sendingError).toContain('Wrong password');

    await change({ smtpPassword: SMTP_PASSWORD });
    await desk.runJobs();
    expect(await outbox()).toEqual([{ status: 'SENT', isWaitingForTransport: false }]);
    expect(await state('sendingError')).toEqual({ sendingError: null });
    expect(smtp.received).toHaveLength(1);
  });

  it.each([
    ['offers no STARTTLS', undefined, /STARTTLS/],
    ['has an untrusted certificate', {}, /certificate/],
  ])('is given no password if it %s', async (_, options, error) => {
    const smtp = await startAccountSmtp(options);
    const { owner, mailbox, state } = await createMailDesk(desk, {
      ...smtp.settings,
      smtpSecurity: 'STARTTLS',
    });

    expect((await testMailbox(owner, mailbox)).sending.error).toMatch(error);
    expect((await state('sendingError')).sendingError).toMatch(error);
    expect(smtp.passwords).toEqual([]);
  });

  it('is tested with no transaction open', async () => {
    const silent = await listen();
    const { owner, mailbox } = await createMailDesk(desk, {
      transport: 'SMTP',
      smtpHost: '127.0.0.1',
      smtpPort: silent.port,
    });
    await desk.runJobs();
    const testing = testMailbox(owner, mailbox);
    await expect.poll(() => silent.sockets.length).toBe(1);

    const open =
      "select 1 from pg_stat_activity where datname = current_database() and state = 'idle in transaction'";
    expect((await desk.services.database.pool.query(open)).rows).toEqual([]);
    silent.close();
    expect((await testing).sending.isOk).toBe(false);
  });
});

it('connects to no private address that the operator has not allowed', async () => {
  const server = await listen();
  await desk.restart({ ALLOWED_PRIVATE_ADDRESSES: '' });
  const { owner, mailbox } = await createMailDesk(desk, {
    ...{ intake: 'IMAP', imapHost: '127.0.0.1', imapPort: server.port, imapUsername: 'a', imapPassword: 'b' },
    ...{ transport: 'SMTP', smtpHost: '127.0.0.1', smtpPort: server.port },
  });

  const refused = { isOk: false, error: expect.stringContaining('ALLOWED_PRIVATE_ADDRESSES') };
  expect(await testMailbox(owner, mailbox)).toEqual({ receiving: refused, sending: refused });
  expect(server.sockets).toEqual([]);
});
