import { expect, it } from 'vitest';
import { useDesk } from '../../harness/desk.ts';
import { composeMail, createHelpdesk, postMail, upload } from '../../harness/support.ts';

const desk = useDesk();
const MERGE = 'mutation ($id: ID!, $intoId: ID!) { mergeTickets(id: $id, intoId: $intoId) { id } }';
const CONTENT =
  'messageCount attachments { filename } messages { nodes { content { text } isInternal attachments { filename } } }';
const message = (text, files = [], isInternal = false) => ({
  content: { text },
  isInternal,
  attachments: files.map((filename) => ({ filename })),
});

it('merges a ticket into another with its request, messages, files and contacts, and later mail follows', async () => {
  const help = await createHelpdesk(desk);
  const second = await help.owner.create('Contact', {
    customerId: help.customer.id,
    email: 'two@bakery.example',
  });
  const target = await help.openTicket({ tags: ['a'], close: true });
  const mail = {
    from: 'two@bakery.example',
    messageId: '<first@bakery.example>',
    text: 'Request',
    attachments: [{ filename: 'log.txt', content: 'x' }],
  };
  const source = { id: (await (await postMail(help.owner, await composeMail(mail))).json()).ticketId };
  await help.reply(source, 'Note', {
    isInternal: true,
    attachmentIds: [(await upload(help.agent, 'n.txt', 'N')).id],
  });

  await help.agent.run(MERGE, { id: source.id, intoId: target.id });
  expect(await help.read(target, `isOpen contacts { id } ${CONTENT}`)).toEqual({
    isOpen: true,
    contacts: [{ id: help.contact.id }, { id: second.id }],
    messageCount: 2,
    attachments: [],
    messages: { nodes: [message('Request', ['log.txt']), message('Note', ['n.txt'], true)] },
  });
  expect(await help.read(source, 'isOpen mergedInto { id } messageCount')).toEqual({
    isOpen: false,
    mergedInto: { id: target.id },
    messageCount: 0,
  });

  const refusal = await help.agent.failToCreate('Message', {
    ticketId: source.id,
    content: { text: 'Late' },
  });
  expect(refusal).toMatchObject({ code: 'CONFLICT', message: expect.stringContaining(target.number) });
  const later = await postMail(help.owner, await composeMail({ from: mail.from, inReplyTo: mail.messageId }));
  expect((await later.json()).ticketId).toBe(target.id);
});

it("refuses to merge different customers' tickets or a ticket into itself, and lets one of two opposite merges win", async () => {
  const help = await createHelpdesk(desk);
  const [a, b] = [await help.openTicket(), await help.openTicket()];
  const other = await help.openTicket({
    contactId: null,
    customerId: (await help.owner.create('Customer', { name: 'Other' })).id,
  });
  expect((await help.agent.fail(MERGE, { id: a.id, intoId: other.id })).paths).toEqual(['intoId']);
  expect((await help.agent.fail(MERGE, { id: a.id, intoId: a.id })).paths).toEqual(['intoId']);

  const answers = await Promise.all([
    help.agent.request(MERGE, { id: a.id, intoId: b.id }),
    help.agent.request(MERGE, { id: b.id, intoId: a.id }),
  ]);
  expect(answers.flatMap(({ errors = [] }) => errors.map(({ extensions }) => extensions.code))).toEqual([
    'CONFLICT',
  ]);
});

it('splits a message into a new ticket with its files and its thread', async () => {
  const help = await createHelpdesk(desk);
  const ticket = await help.openTicket();
  await help.reply(ticket, 'Stays');
  const file = await upload(help.agent, 'oven.txt', 'O');
  const aside = await help.reply(ticket, 'Also, the oven', {
    contactId: help.contact.id,
    attachmentIds: [file.id],
  });
  const answer = await help.reply(ticket, 'Which oven?', { parentId: aside.id });
  await help.reply(ticket, 'The old one', { parentId: answer.id, isInternal: true });

  const { splitMessage } = await help.agent.run(
    'mutation ($id: ID!) { splitMessage(id: $id, subject: "Oven") { id } }',
    aside,
  );
  expect(await help.read(splitMessage, `subject body { text } customer { name } ${CONTENT}`)).toEqual({
    subject: 'Oven',
    body: { text: 'Also, the oven' },
    customer: { name: 'Bakery' },
    messageCount: 2,
    attachments: [{ filename: 'oven.txt' }],
    messages: { nodes: [message('Which oven?'), message('The old one', [], true)] },
  });
  expect(await help.read(ticket, `hasUnreadReplies ${CONTENT}`)).toEqual({
    hasUnreadReplies: false,
    messageCount: 1,
    attachments: [],
    messages: { nodes: [message('Stays')] },
  });
});
