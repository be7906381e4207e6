import { describe, expect, it } from 'vitest';
import { useDesk } from '../../harness/desk.ts';
import { composeMail, createHelpdesk, notificationKinds, postMail } from '../../harness/support.ts';

const desk = useDesk();
const MAIL =
  'id status isNotified queueReason isReplyToClosedTicket parseError suggestedCustomer { name } ticket { id } causedBy { id }';
const TO_TICKET =
  'mutation ($id: ID!, $customerId: ID) { ticket: convertMailToTicket(id: $id, customerId: $customerId) { id } }';
const TO_REPLY =
  'mutation ($id: ID!, $ticketId: ID) { convertMailToReply(id: $id, ticketId: $ticketId) { id } }';

async function setUp(mailbox) {
  const help = await createHelpdesk(desk);
  const addMailbox = (values) =>
    help.owner.create('Mailbox', { name: 'Help', address: 'help@desk.example', ...values });
  if (mailbox) await addMailbox(mailbox);
  const read = async (id) =>
    (await help.owner.run(`query ($id: ID!) { incomingMail(id: $id) { ${MAIL} } }`, { id })).incomingMail;
  const post = async (raw) => read((await (await postMail(help.owner, raw)).json()).id);
  return {
    ...help,
    addMailbox,
    post,
    readMail: read,
    receive: async (fields) => post(await composeMail(fields)),
  };
}

describe('a new mail', () => {
  it("from a customer's domain opens a ticket and makes a contact, and takes the customer's people in copy along", async () => {
    const help = await setUp();
    await help.owner.update('Customer', help.customer.id, { mailDomains: ['bakery.example'] });
    const { ticket } = await help.receive({
      from: 'New Baker <new@bakery.example>',
      cc: [help.contact.email, 'outsider@else.example'],
    });
    expect(
      await help.read(ticket, 'customer { name } contact { name customer { name } } contacts { email }'),
    ).toEqual({
      customer: { name: 'Bakery' },
      contact: { name: 'New Baker', customer: { name: 'Bakery' } },
      contacts: [{ email: 'new@bakery.example' }, { email: help.contact.email }],
    });
  });

  it('from a stranger waits with a notification and a suggestion, until staff convert it with its files', async () => {
    const help = await setUp();
    const mail = await help.receive({
      from: 'new@bakery.example',
      attachments: [{ filename: 'a.txt', content: 'A' }],
    });
    expect(mail).toMatchObject({
      status: 'QUEUED',
      queueReason: 'UNKNOWN_SENDER',
      isNotified: true,
      ticket: null,
      suggestedCustomer: { name: 'Bakery' },
    });
    expect(await notificationKinds(help.agent)).toEqual(['MAIL_QUEUED']);

    const variables = { id: mail.id, customerId: help.customer.id };
    const answers = await Promise.all([
      help.agent.request(TO_TICKET, variables),
      help.agent.request(TO_TICKET, variables),
    ]);
    expect(answers.flatMap(({ errors = [] }) => errors.map(({ extensions }) => extensions.code))).toEqual([
      'CONFLICT',
    ]);
    expect(
      await help.read(
        answers.find(({ data }) => data).data.ticket,
        'subject assignee { id } contact { email customer { name } } attachments { filename }',
      ),
    ).toEqual({
      subject: 'Oven',
      assignee: null,
      contact: { email: 'new@bakery.example', customer: { name: 'Bakery' } },
      attachments: [{ filename: 'a.txt' }],
    });
    expect((await help.agent.fail('mutation ($id: ID!) { deleteIncomingMail(id: $id) }', mail)).code).toBe(
      'CONFLICT',
    );
  });

  it('waits if two customers claim its domain, suggests nobody for a public provider, and can be deleted', async () => {
    const help = await setUp();
    for (const name of ['A', 'B'])
      await help.owner.create('Customer', { name, mailDomains: ['group.example'] });
    await help.owner.create('Contact', { customerId: help.customer.id, email: 'baker@gmail.example' });
    expect((await help.receive({ from: 'x@group.example' })).status).toBe('QUEUED');

    const mail = await help.receive({ from: 'other@gmail.example' });
    expect(mail.suggestedCustomer).toBeNull();
    await help.act('deleteIncomingMail', mail, '');
    expect(await help.readMail(mail.id)).toBeNull();
  });

  it("opens a ticket for anyone, in the mailbox's team, where the mailbox says so", async () => {
    const help = await setUp();
    const team = await help.owner.create('Team', { name: 'Field' });
    await help.addMailbox({ opensTicketsForAnyone: true, teamId: team.id });
    const { ticket } = await help.receive({ from: 'who@else.example', to: 'Help+web@desk.example' });
    expect(await help.read(ticket, 'customer { id } team { name } contact { email }')).toEqual({
      customer: null,
      team: { name: 'Field' },
      contact: { email: 'who@else.example' },
    });
    expect((await help.receive({ from: 'help@desk.example' })).queueReason).toBe('OWN_MAIL');
  });
});

describe('a reply', () => {
  it('finds its ticket by a signed address, and not by a forged one', async () => {
    const help = await setUp({
      isDefault: true,
      usesReplyAddresses: true,
      signature: { text: 'The helpdesk' },
    });
    const ticket = await help.openTicket();
    await help.reply(ticket, 'Hello', { cc: ['boss@bakery.example'] });
    const [sent] = await help.outbox();
    expect(sent).toMatchObject({
      senderAddress: 'help@desk.example',
      cc: ['boss@bakery.example'],
      text: 'Hello\n\n-- \nThe helpdesk',
    });

    const from = 'private@else.example';
    const forged = sent.replyTo.replace(/.@/, (last) => (last === '0@' ? '1@' : '0@'));
    expect((await help.receive({ from, to: forged })).ticket).toBeNull();
    expect((await help.receive({ from, to: sent.replyTo.toUpperCase() })).ticket.id).toBe(ticket.id);
  });

  it('finds it by the number in the subject only from someone who is on it', async () => {
    const help = await setUp();
    const ticket = await help.openTicket();
    await help.owner.create('Contact', { customerId: help.customer.id, email: 'two@bakery.example' });
    const subject = `About [#${ticket.number.toLowerCase()}]`;
    expect((await help.receive({ subject })).ticket.id).toBe(ticket.id);
    expect((await help.receive({ subject, from: 'two@bakery.example' })).ticket.id).not.toBe(ticket.id);
    expect((await help.receive({ subject, from: 'who@else.example' })).ticket).toBeNull();
  });

  it("from another customer's contact is kept on the ticket, without making them a recipient", async () => {
    const help = await setUp();
    await help.owner.create('Contact', {
      customerId: (await help.owner.create('Customer', { name: 'Supplier' })).id,
      email: 'tech@supplier.example',
    });
    const { ticket } = await help.receive({ messageId: '<1@bakery.example>' });
    await help.receive({ from: 'tech@supplier.example', inReplyTo: '<1@bakery.example>' });
    expect(await help.read(ticket, 'messageCount contacts { email }')).toEqual({
      messageCount: 1,
      contacts: [{ email: help.contact.email }],
    });
  });

  it('to a closed ticket is flagged for its assignee, and reopens it once converted', async () => {
    const help = await setUp();
    const ticket = await help.openTicket({ assigneeId: help.agent.id });
    await help.reply(ticket, 'Done', { close: true });
    const mail = await help.receive({
      inReplyTo: (await help.outbox())[0].internetMessageId,
      attachments: [{ filename: 'a.txt', content: 'A' }],
    });
    expect(mail).toMatchObject({ status: 'QUEUED', isReplyToClosedTicket: true, ticket: { id: ticket.id } });
    expect([await notificationKinds(help.agent), await notificationKinds(help.owner)]).toEqual([
      ['REPLY_TO_CLOSED_TICKET'],
      [],
    ]);

    await help.agent.run(TO_REPLY, { id: mail.id });
    const { isOpen, messages } = await help.read(
      ticket,
      'isOpen messages { nodes { isFromCustomer attachments { filename } } }',
    );
    expect([isOpen, messages.nodes[1]]).toEqual([
      true,
      { isFromCustomer: true, attachments: [{ filename: 'a.txt' }] },
    ]);
    expect(await help.readMail(mail.id)).toMatchObject({ status: 'FILED', isReplyToClosedTicket: false });
  });

  it('needs a ticket to be named if it answers none', async () => {
    const help = await setUp();
    const mail = await help.receive({ from: 'who@else.example' });
    expect((await help.agent.fail(TO_REPLY, { id: mail.id })).paths).toEqual(['ticketId']);
    const ticket = await help.openTicket();
    await help.agent.run(TO_REPLY, { id: mail.id, ticketId: ticket.id });
    expect((await help.read(ticket, 'messageCount')).messageCount).toBe(1);
  });
});

describe('repeats and robots', () => {
  it('a message delivered to two mailboxes gives one ticket and one acknowledgement', async () => {
    const help = await setUp({ acknowledges: true });
    await help.addMailbox({ address: 'sales@desk.example', acknowledges: true });
    const raw = await composeMail({
      to: ['help@desk.example', 'sales@desk.example'],
      messageId: '<both@bakery.example>',
    });
    const [first, second] = await Promise.all(
      ['help', 'sales'].map((box) => help.post(`Delivered-To: ${box}@desk.example\r\n${raw}`)),
    );

    expect(second).toEqual(first);
    const { number, firstResponseAt } = await help.read(first.ticket, 'number firstResponseAt');
    expect(firstResponseAt).toBeNull();
    expect(await help.outbox()).toMatchObject([
      { isAutomatic: true, references: ['<both@bakery.example>'], text: expect.stringContaining(number) },
    ]);
  });

  it('the same words sent again later, with no Message-ID, are a new message', async () => {
    const help = await setUp();
    const at = (time) =>
      `From: ${help.contact.email}\r\nSubject: Alarm\r\nDate: Mon, 2 Jun 2031 ${time} +0000\r\n\r\nDoor open\r\n`;
    const first = await help.post(at('10:00:00'));
    expect((await help.post(`Received: by relay\r\n${at('10:00:00')}`)).id).toBe(first.id);
    expect((await help.post(at('11:00:00'))).id).not.toBe(first.id);
  });

  it('an exchange with a robot that answers each acknowledgement under a new subject stops', async () => {
    const help = await setUp({ acknowledges: true });
    await help.receive({ subject: 'Robot 0' });
    for (let answered = 0; answered < 10 && (await help.outbox()).length > answered;)
      await help.receive({ subject: `Robot ${++answered}` });
    expect(await help.outbox()).toHaveLength(3);
  });

  it('an out-of-office reply is kept with the message that caused it, and changes and sends nothing', async () => {
    const help = await setUp({ acknowledges: true });
    const ticket = await help.openTicket();
    await help.reply(ticket, 'Hello');
    const [sent] = await help.outbox();
    const mail = await help.receive({
      inReplyTo: sent.internetMessageId,
      headers: { 'auto-submitted': 'auto-replied' },
    });

    expect(mail).toMatchObject({ status: 'ATTACHED', ticket: null, causedBy: { id: sent.id } });
    expect(
      await help.read(ticket, 'hasUnreadReplies messages { nodes { automaticAnswers { kind } } }'),
    ).toEqual({
      hasUnreadReplies: false,
      messages: { nodes: [{ automaticAnswers: [{ kind: 'AUTO_REPLY' }] }] },
    });
    expect(await help.outbox()).toHaveLength(1);
  });

  it('mail from a list opens a ticket and is not acknowledged', async () => {
    const help = await setUp({ acknowledges: true });
    expect((await help.receive({ headers: { 'list-id': '<news.bakery.example>' } })).status).toBe('FILED');
    expect(await help.outbox()).toEqual([]);
  });
});

it('keeps a mail whose filing fails, with nothing half done, and goes on with the next', async () => {
  const help = await setUp();
  const { pool } = desk.services.database;
  await pool.query("alter table support.tickets add constraint refuse check (subject <> 'Poison') not valid");
  await help.owner.update('Customer', help.customer.id, { mailDomains: ['bakery.example'] });

  expect(await help.receive({ subject: 'Poison', from: 'new@bakery.example' })).toMatchObject({
    queueReason: 'UNREADABLE',
    parseError: expect.stringContaining('Filing failed'),
  });
  expect(await help.system.db.contact.count()).toBe(1);
  expect((await help.receive()).status).toBe('FILED');
});

it('refuses a message over 25 MB by the name of the limit', async () => {
  const { owner } = await setUp();
  const response = await postMail(owner, Buffer.alloc(25 * 1024 * 1024 + 1));
  expect([response.status, (await response.json()).errors[0].extensions.limit]).toEqual([413, 'mail size']);
});
