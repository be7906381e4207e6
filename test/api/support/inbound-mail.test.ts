import { expect, it } from 'vitest';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import { composeMail, createHelpdesk, postMail } from '../../harness/support.ts';

const desk = useDesk({ RATE_LIMITS: 'on' });
const deliver = async ({ owner }, raw) => (await postMail(owner, await raw)).json();

it("opens a ticket for a known contact's mail, with its picture and its original", async () => {
  const help = await createHelpdesk(desk);
  const raw = await composeMail({
    from: 'Shop <SHOP@bakery.example>',
    subject: 'Échéance',
    html: '<p>See <b>this</b></p><img src="cid:p1"><script>x()</script>',
    attachments: [{ filename: 'oven.png', content: 'PNG', cid: 'p1' }],
  });
  const { id, ticketId } = await deliver(help, raw);
  const ticket = await help.read(
    { id: ticketId },
    'subject origin assignee { id } customer { name } body { html } attachments { url }',
  );

  expect(ticket).toMatchObject({
    subject: 'Échéance',
    origin: 'MAIL',
    assignee: null,
    customer: { name: 'Bakery' },
  });
  expect(ticket.body.html).toBe(`<p>See <strong>this</strong></p><img src="${ticket.attachments[0].url}">`);
  const { incomingMail } = await help.owner.run(
    'query ($id: ID!) { incomingMail(id: $id) { rawUrl attachments { filename } } }',
    { id },
  );
  expect(incomingMail.attachments).toEqual([{ filename: 'oven.png' }]);
  expect(await (await help.owner.fetch(incomingMail.rawUrl)).text()).toBe(raw.toString());
});

it("gives a repeat the first one's answer, and files another message that reuses its id", async () => {
  const help = await createHelpdesk(desk);
  const messageId = '<same@bakery.example>';
  const raw = await composeMail({ messageId });
  const [first, second] = await Promise.all([
    deliver(help, raw),
    deliver(help, Buffer.concat([Buffer.from('Received: by b\r\n'), raw])),
  ]);
  expect(second).toEqual(first);
  const file = (filename) => ({ attachments: [{ filename, content: 'Same' }] });
  const ids = new Set([first.id]);
  for (const difference of [
    { text: 'Something else' },
    { inReplyTo: '<other@x.example>' },
    file('a.txt'),
    file('b.txt'),
  ]) {
    ids.add((await deliver(help, composeMail({ messageId, ...difference }))).id);
  }
  expect(ids.size).toBe(5);
});

it('joins an answer to its ticket by References, when In-Reply-To is unknown', async () => {
  const help = await createHelpdesk(desk);
  const ticket = await help.openTicket();
  await help.reply(ticket, 'Try again');
  const [sent] = await help.outbox();
  const answer = composeMail({
    inReplyTo: '<unknown@x.example>',
    references: [sent.internetMessageId, '<unknown@x.example>'],
  });
  expect((await deliver(help, answer)).ticketId).toBe(ticket.id);
  expect(await help.read(ticket, 'messageCount hasUnreadReplies')).toEqual({
    messageCount: 2,
    hasUnreadReplies: true,
  });
});

it('keeps mail from strangers and robots in the queue', async () => {
  const help = await createHelpdesk(desk);
  for (const raw of [
    composeMail({ from: 'who@else.example' }),
    composeMail({ headers: { 'auto-submitted': 'auto-replied' } }),
    Buffer.from([0, 255, 0]),
  ]) {
    expect(await deliver(help, raw)).toEqual({ id: expect.any(String), ticketId: null });
  }
  expect(await help.owner.run('{ incomingMails(filter: { hasTicket: false }) { totalCount } }')).toEqual({
    incomingMails: { totalCount: 3 },
  });
});

it('refuses an anonymous caller, a viewer and an empty body', async () => {
  const help = await createHelpdesk(desk);
  const raw = await composeMail();
  expect((await postMail(help.anonymous, raw)).status).toBe(401);
  expect((await postMail(await help.addUser('VIEWER'), raw)).status).toBe(403);
  expect(await errorOf(await postMail(help.owner, ''))).toMatchObject({ status: 400, paths: ['body'] });
});

it("queues a sender's mail once they have opened 100 tickets within the hour", async () => {
  const help = await createHelpdesk(desk);
  await deliver(help, composeMail());
  const { body, rawFileId, senderAddress } = await help.system.db.incomingMail.findFirst();
  const filed = { kind: 'MESSAGE', status: 'FILED', subject: 'Alarm', body, rawFileId, senderAddress };
  await help.system.db.incomingMail.createMany({
    data: Array.from({ length: 98 }, (_, index) => ({ ...filed, fingerprint: String(index) })),
  });

  expect((await deliver(help, composeMail())).ticketId).not.toBeNull();
  expect((await deliver(help, composeMail())).ticketId).toBeNull();
});
