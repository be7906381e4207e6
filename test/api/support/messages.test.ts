import { describe, expect, it } from 'vitest';
import { useDesk } from '../../harness/desk.ts';
import { createHelpdesk, notificationKinds, upload } from '../../harness/support.ts';

const desk = useDesk({ RATE_LIMITS: 'on' });
const STATE = 'status { name } firstResponseAt hasUnreadReplies isOpen messageCount';
const BULK =
  'mutation ($input: BulkReplyInput!) { bulkReply(input: $input) { ticketId errorCode message { id } } }';

describe('a reply', () => {
  it("is mailed to the contacts, and sets the first response and the status; the customer's answer reopens", async () => {
    const help = await createHelpdesk(desk);
    const ticket = await help.openTicket({ assigneeId: help.agent.id });
    const message = await help.reply(
      ticket,
      'Try <again>',
      { close: true },
      'createdAt outgoingMail { status recipients subject }',
    );
    expect(message.outgoingMail).toEqual({
      status: 'WAITING',
      recipients: [help.contact.email],
      subject: `Printer [#${ticket.number}]`,
    });
    expect((await help.outbox())[0]).toMatchObject({ text: 'Try <again>', html: '<p>Try &lt;again&gt;</p>' });
    expect(await help.read(ticket, STATE)).toMatchObject({
      status: { name: 'Waiting for customer' },
      firstResponseAt: message.createdAt,
      isOpen: false,
    });

    await help.reply(ticket, 'Still broken', { contactId: help.contact.id }, 'id', help.owner);
    expect(await help.read(ticket, STATE)).toEqual({
      status: { name: 'In progress' },
      firstResponseAt: message.createdAt,
      hasUnreadReplies: true,
      isOpen: true,
      messageCount: 2,
    });
    expect(await notificationKinds(help.agent)).toEqual(['CUSTOMER_REPLIED']);
    expect(await help.outbox()).toHaveLength(1);

    const { updatedAt } = await help.read(ticket, 'updatedAt');
    expect(await help.act('markTicketRead', ticket, 'hasUnreadReplies updatedAt')).toEqual({
      hasUnreadReplies: false,
      updatedAt,
    });
  });

  it('goes to one contact, or to none, when asked', async () => {
    const help = await createHelpdesk(desk);
    const second = await help.owner.create('Contact', {
      customerId: help.customer.id,
      email: 'two@bakery.example',
    });
    const ticket = await help.openTicket({ contactIds: [second.id] });
    await help.reply(ticket, 'Both');
    await help.reply(ticket, 'One', { recipientId: second.id });
    await help.reply(ticket, 'None', { notifyContacts: false });
    const [both, one, ...rest] = await help.outbox();
    expect([both.recipients.length, one.recipients, rest]).toEqual([2, ['two@bakery.example'], []]);
    expect(one.references).toEqual([both.internetMessageId]);
  });

  it('is refused by its field when it cannot be what it says', async () => {
    const help = await createHelpdesk(desk);
    const ticket = await help.openTicket({ contactId: null });
    const elsewhere = await help.reply(await help.openTicket(), 'Elsewhere');
    for (const [path, input] of Object.entries({
      kind: { kind: 'EMAIL' },
      isInternal: { kind: 'EMAIL', isInternal: true },
      parentId: { parentId: elsewhere.id },
      recipientId: { recipientId: help.contact.id },
      notifySales: { notifySales: true },
      metadata: { metadata: { text: '\0' } },
      content: { content: { text: '' } },
    })) {
      expect(
        (await help.agent.failToCreate('Message', { ticketId: ticket.id, content: { text: 'Hi' }, ...input }))
          .paths,
      ).toEqual([path]);
    }
    expect((await help.read(ticket, STATE)).messageCount).toBe(0);
  });

  it('keeps the count right under simultaneous writes, and is written once for retries', async () => {
    const help = await createHelpdesk(desk);
    const ticket = await help.openTicket();
    await Promise.all(
      ['a', 'b', 'c', 'c', 'c'].map((key) => help.reply(ticket, key, { idempotencyKey: key })),
    );
    expect(await help.read(ticket, 'messageCount messages { totalCount }')).toEqual({
      messageCount: 3,
      messages: { totalCount: 3 },
    });
    expect(await help.outbox()).toHaveLength(3);
  });
});

describe('an internal note', () => {
  it('tells staff, and reaches no customer by a flag, a thread, a file or a split', async () => {
    const help = await createHelpdesk(desk);
    const team = await help.owner.create('Team', {
      name: 'Field',
      memberIds: [help.owner.id, help.agent.id],
    });
    const ticket = await help.openTicket({ teamId: team.id, assigneeId: help.agent.id });
    const file = await upload(help.agent, 'secret.png', 'SECRET', { type: 'image/png' });
    const flags = {
      isInternal: true,
      notifyContacts: true,
      recipientId: help.contact.id,
      notifyTeam: true,
      attachmentIds: [file.id],
    };
    const note = await help.reply(ticket, 'SECRET', flags, 'id kind isInternal');

    expect(note).toMatchObject({ kind: 'NOTE', isInternal: true });
    expect(await notificationKinds(help.owner)).toEqual(['MESSAGE_ADDED']);
    expect(await help.read(ticket, STATE)).toMatchObject({ status: { name: 'New' }, firstResponseAt: null });
    expect(await help.outbox()).toEqual([]);

    const reply = {
      ticketId: ticket.id,
      parentId: note.id,
      content: { html: `<p>Public</p><img src="${file.url}">` },
    };
    expect((await help.agent.failToCreate('Message', { ...reply, attachmentIds: [file.id] })).paths).toEqual([
      'attachmentIds',
    ]);
    await help.agent.create('Message', reply);
    expect(await help.outbox()).toMatchObject([{ text: 'Public', attachments: [] }]);
    expect(
      (await help.agent.fail('mutation ($id: ID!) { splitMessage(id: $id, subject: "S") { id } }', note))
        .paths,
    ).toEqual(['id']);
  });

  it("is copied to sales, unless that address is a contact's", async () => {
    const help = await createHelpdesk(desk);
    const ticket = await help.openTicket();
    const setSales = (address) =>
      help.owner.run(
        'mutation ($to: [String!]) { updateSupportSettings(input: { salesAddresses: $to }) { id } }',
        { to: [address] },
      );
    const input = { ticketId: ticket.id, content: { text: 'Lead' }, isInternal: true, notifySales: true };

    await setSales(help.contact.email);
    expect((await help.agent.failToCreate('Message', input)).paths).toEqual(['notifySales']);
    await setSales('sales@staff.example');
    expect(await help.agent.create('Message', input, 'isCopiedToSales')).toEqual({ isCopiedToSales: true });
    expect(await help.outbox()).toMatchObject([{ recipients: ['sales@staff.example'], text: 'Lead' }]);
  });
});

it('lets only its author edit or delete a message, and keeps a deleted one out of every read', async () => {
  const help = await createHelpdesk(desk);
  const ticket = await help.openTicket();
  const file = await upload(help.agent, 'a.txt', 'A');
  const message = await help.reply(ticket, 'First', { attachmentIds: [file.id] });
  const edit = { content: { text: 'Second' } };

  expect((await help.owner.failToUpdate('Message', message.id, edit)).code).toBe('FORBIDDEN');
  expect((await help.owner.fail('mutation ($id: ID!) { deleteMessage(id: $id) }', message)).code).toBe(
    'FORBIDDEN',
  );
  expect(await help.agent.update('Message', message.id, edit, 'content { text } editedAt')).toEqual({
    ...edit,
    editedAt: expect.any(String),
  });

  await help.act('deleteMessage', message, '');
  expect(await help.read(ticket, 'messageCount messages { nodes { id } }')).toEqual({
    messageCount: 0,
    messages: { nodes: [] },
  });
  expect((await help.agent.fetch(file.url)).status).toBe(404);
  expect(await help.system.db.message.count()).toBe(1);
});

describe('a bulk reply', () => {
  it("gives a result for each ticket, the agent's own included, and a retry adds nothing", async () => {
    const help = await createHelpdesk(desk);
    const ticketIds = [
      (await help.openTicket({ assigneeId: help.agent.id })).id,
      help.customer.id,
      (await help.openTicket()).id,
    ];
    const input = { ticketIds, content: { text: 'Fixed' }, close: true, idempotencyKey: 'fix' };
    const { bulkReply } = await help.agent.run(BULK, { input });

    expect(bulkReply.map(({ ticketId, errorCode }) => [ticketId, errorCode])).toEqual([
      [ticketIds[0], null],
      [ticketIds[1], 'NOT_FOUND'],
      [ticketIds[2], null],
    ]);
    expect(await help.agent.run(BULK, { input })).toEqual({ bulkReply });
    expect(await help.outbox()).toHaveLength(2);
    expect(
      (await help.agent.fail(BULK, { input: { ...input, ticketIds: Array(101).fill(ticketIds[0]) } })).paths,
    ).toEqual(['ticketIds']);
  });

  it('is limited to 10 a minute, and messages to 100, for each user', async () => {
    const help = await createHelpdesk(desk);
    const content = { text: 'Hi' };
    const input = { ticketIds: [help.customer.id], content };
    for (let count = 0; count < 10; count++) await help.agent.run(BULK, { input });
    expect(await help.agent.fail(BULK, { input })).toMatchObject({
      code: 'TOO_MANY_REQUESTS',
      retryAfterSeconds: expect.any(Number),
    });
    await help.owner.run(BULK, { input });

    const attempts = Array.from({ length: 101 }, () =>
      help.agent.failToCreate('Message', { ticketId: help.customer.id, content }),
    );
    expect((await Promise.all(attempts)).filter(({ code }) => code === 'TOO_MANY_REQUESTS')).toHaveLength(1);
  });
});

describe('attachments', () => {
  it('download byte for byte, and never as active content', async () => {
    const help = await createHelpdesk(desk);
    const ticket = await help.openTicket();
    const page = '<script>alert(1)</script>';
    const file = await upload(help.agent, '../é "x".html', page, { type: 'text/html', ticketId: ticket.id });
    const response = await help.owner.fetch(file.url);

    expect(await response.text()).toBe(page);
    expect(response.headers.get('content-type')).toBe('application/octet-stream');
    expect(response.headers.get('content-disposition')).toBe(
      "attachment; filename*=UTF-8''.._%C3%A9%20%22x%22.html",
    );
    expect((await help.anonymous.fetch(file.url)).status).toBe(401);
    expect((await (await desk.createOrganization()).owner.fetch(file.url)).status).toBe(404);
    expect((await help.read(ticket, 'attachments { size }')).attachments).toEqual([{ size: page.length }]);
  });

  it('go out with their reply, a pasted picture inside its text', async () => {
    const help = await createHelpdesk(desk);
    const picture = await upload(help.agent, 'shot.png', 'PNG', { type: 'image/png' });
    await help.reply(await help.openTicket(), '', {
      content: { html: `<img src="${picture.url}">` },
      attachmentIds: [picture.id],
    });
    const [{ html, attachments }] = await help.outbox();
    expect(html).toBe(`<img src="cid:${attachments[0].contentId}">`);
  });

  it('are changed by their uploader or an admin, and dropped if never used', async () => {
    const help = await createHelpdesk(desk);
    const [used, unused] = [await upload(help.agent, 'a.txt', 'A'), await upload(help.agent, 'b.txt', 'B')];
    await help.openTicket({ attachmentIds: [used.id] });
    expect(
      (await (await help.addUser('AGENT')).failToUpdate('Attachment', used.id, { filename: 'x' })).code,
    ).toBe('FORBIDDEN');
    expect(await help.owner.update('Attachment', used.id, { filename: 'c.txt' }, 'filename')).toEqual({
      filename: 'c.txt',
    });

    desk.clock.advance(31 * 86_400_000);
    await desk.runJobs();
    desk.clock.reset();
    expect([(await help.agent.fetch(used.url)).status, (await help.agent.fetch(unused.url)).status]).toEqual([
      200, 404,
    ]);
  });
});

it("lets an attachment's uploader delete it, and no other agent", async () => {
  const help = await createHelpdesk(desk);
  const file = await upload(help.agent, 'a.txt', 'A', { ticketId: (await help.openTicket()).id });
  const colleague = await help.addUser('AGENT');

  expect((await colleague.fail('mutation ($id: ID!) { deleteAttachment(id: $id) }', file)).code).toBe(
    'FORBIDDEN',
  );
  await help.act('deleteAttachment', file, '');
  expect((await help.agent.fetch(file.url)).status).toBe(404);
});
