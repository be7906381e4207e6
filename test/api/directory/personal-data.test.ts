import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { recordDeliveryEvent } from '../../../platform/mail/delivery-events.ts';
import { withoutAddresses } from '../../../platform/personal-data.ts';
import { useLanguageModel, useSmsProvider } from '../../fakes/providers.ts';
import { startReceiver } from '../../fakes/webhook-receiver.ts';
import { createSeller } from '../../harness/billing.ts';
import { useDesk } from '../../harness/desk.ts';
import { createEscalationDesk } from '../../harness/escalation.ts';
import { composeMail, configure, createHelpdesk, postMail, ratingLinks } from '../../harness/support.ts';

const sms = useSmsProvider();
const model = useLanguageModel();
const desk = useDesk(() => ({
  ...sms.settings(),
  ...model.settings(),
  ALLOWED_PRIVATE_ADDRESSES: '127.0.0.1',
}));
const ERASE = 'mutation ($id: ID!) { eraseContact(id: $id) { name email phone erasedAt } }';
const EMAIL = 'zqmail@bakery.example';
const PHONE = '+32470918273';

/** Every marker in every column of every table, and in the file store, as `place marker`. */
async function search(pattern = /\bzq[a-z]+|470918273/gi) {
  const { pool } = desk.services.database;
  const { rows: tables } =
    await pool.query(`select format('%I.%I', schemaname, tablename) as name from pg_tables
    where schemaname not in ('pg_catalog', 'information_schema')`);
  const { rows: texts } = await pool.query(
    tables
      .map(({ name }) => `select '${name}' as place, to_jsonb(t)::text as text from ${name} t`)
      .join(' union all '),
  );
  const store = path.join(desk.services.settings.dataDir, 'files');
  const files = readdirSync(store, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  texts.push(
    ...files.map(({ parentPath, name }) => ({
      place: 'store',
      text: readFileSync(path.join(parentPath, name), 'latin1'),
    })),
  );

  // Long random tokens are left out, since they can hold any letters.
  const markersIn = (text) =>
    text
      .replace(/\\n/g, ' ')
      .replace(/[\w+/-]{40,}/g, ' ')
      .match(pattern) ?? [];
  return [
    ...new Set(
      texts.flatMap(({ place, text }) => markersIn(text).map((marker) => `${place} ${marker.toLowerCase()}`)),
    ),
  ].sort();
}

async function plant(help) {
  const { owner, agent, anonymous } = help;
  const eventTypes = (await owner.run('{ webhookEventTypes { name } }')).webhookEventTypes.map(
    ({ name }) => name,
  );
  const receiver = await startReceiver();
  await owner.create('WebhookEndpoint', { url: receiver.url, eventTypes }, 'secret');
  await configure(help, { isRatingOn: true, salesAddresses: ['sales@desk.example'] });

  const contact = await owner.create('Contact', {
    customerId: help.customer.id,
    name: 'Zqmaiden',
    email: 'zqformer@bakery.example',
  });
  const contactId = contact.id;
  const ticket = await help.openTicket({
    contactId,
    subject: 'zqsubject',
    body: { text: 'zqbody' },
    assigneeId: owner.id,
  });
  await help.reply(ticket, 'We are on it.', { notifySales: true });
  await owner.update('Contact', contactId, { name: 'Zqname', email: EMAIL, phone: PHONE });
  await help.reply(ticket, 'zqwords', { contactId, metadata: { note: 'zqmetadata' } });
  await help.reply(ticket, 'On our way.', { kind: 'SMS' });
  await agent.create('Reminder', {
    ticketId: ticket.id,
    remindAt: new Date(Date.now() + 60_000).toISOString(),
  });
  const bounced = (await help.outbox()).find(({ recipients }) =>
    recipients.includes('zqformer@bakery.example'),
  );
  await help.system.transaction((tx) =>
    recordDeliveryEvent(tx, bounced.id, {
      recipient: bounced.recipients[0],
      kind: 'BOUNCED',
      source: 'API',
      reason: 'zqbounce',
      key: '',
    }),
  );
  await help.act('translateTicket', ticket, '__typename');
  await help.act('closeTicket', ticket);
  const [link] = await ratingLinks(help);
  await anonymous.fetch(link, {
    method: 'POST',
    body: new URLSearchParams({ score: '2', comment: 'zqrating' }),
  });

  const shared = { filename: 'terms.txt', content: 'keptfile' };
  const attachments = [{ filename: 'zqfilename.txt', content: 'zqbytes' }, shared];
  await postMail(
    owner,
    await composeMail({ from: `Zqsender <${EMAIL}>`, subject: 'zqheader', text: 'zqletter', attachments }),
  );
  await postMail(owner, await composeMail({ subject: 'keptsubject', attachments: [shared] }));

  const colleagues = await help.openTicket({ body: { text: 'keptbody' } });
  await help.reply(colleagues, 'zqaside', { contactId });
  await help.reply(colleagues, 'keptreply');
  await owner.create('ScheduledMessage', {
    ticketId: colleagues.id,
    content: { text: 'Later' },
    cc: [EMAIL],
    sendAt: '2099-01-31T09:00:00Z',
  });
  const merged = await help.openTicket({ contactId, body: { text: 'zqmerged' } });
  await owner.run('mutation ($id: ID!, $intoId: ID!) { mergeTickets(id: $id, intoId: $intoId) { id } }', {
    id: merged.id,
    intoId: colleagues.id,
  });

  const visitor = { visitId: 'a-visit-of-some-length' };
  await anonymous.run(
    'mutation ($input: HelpQuestionInput!) { askHelpQuestion(input: $input) { __typename } }',
    { input: { question: 'zqquestion', visitor } },
  );
  await anonymous.post('/api/kb/events', { visitor, kind: 'SEARCHED', query: 'zqsearch', resultCount: 0 });
  const chat = await help.escalate({ name: 'Zqvisitor', email: EMAIL, message: 'zqwidget', visitor });
  await chat.say('zqchat');

  desk.clock.advance(120_000);
  await desk.runJobs();
  return { contact, colleagues, ticket, receiver };
}

it('exports what is held about a contact, then erases it from every table and file, and nothing else', async () => {
  const help = await createEscalationDesk(desk);
  const { contact, colleagues, ticket, receiver } = await plant(help);
  const before = await search();
  const places = before.map((found) => found.split(' ')[0].replace(/.*\./, ''));
  expect(places).toEqual(
    expect.arrayContaining([
      ...[
        'contacts',
        'tickets',
        'messages',
        'attachments',
        'incoming_mails',
        'outgoing_mails',
        'files',
        'store',
      ],
      ...['sms_deliveries', 'ticket_visitors', 'ticket_ratings', 'answers', 'notifications', 'audit_entries'],
      ...['webhook_deliveries', 'scheduled_messages', 'suppressed_addresses', 'delivery_events'],
      ...['help_events', 'translations'],
    ]),
  );

  const route = `/api/contacts/${contact.id}/personal-data`;
  const stranger = await desk.createOrganization();
  expect([(await help.agent.fetch(route)).status, (await stranger.owner.fetch(route)).status]).toEqual([
    403, 404,
  ]);
  expect((await help.agent.fail(ERASE, contact)).code).toBe('FORBIDDEN');
  const exported = await (await help.owner.fetch(route)).text();
  expect(JSON.parse(exported).contact).toMatchObject({ name: 'Zqname', email: EMAIL, customer: 'Bakery' });
  // An attachment's bytes are behind its link.
  const markers = new Set(before.map((found) => found.split(' ')[1]));
  expect([...markers].filter((marker) => !exported.toLowerCase().includes(marker))).toEqual(['zqbytes']);
  expect(exported).not.toMatch(/keptbody|keptsubject/);

  // With no address and no ticket, every condition is an empty list, and must find nothing.
  await help.owner.run(ERASE, await help.owner.create('Contact', { name: 'Passer-by' }));
  expect(await search()).toEqual(before);

  const { eraseContact } = await help.owner.run(ERASE, contact);
  await desk.runJobs();
  expect(eraseContact).toEqual({
    name: 'Erased contact',
    email: null,
    phone: null,
    erasedAt: expect.any(String),
  });
  expect(await search()).toEqual([]);
  expect(await search(/kept[a-z]+/g)).toEqual(
    expect.arrayContaining([
      'store keptfile',
      'support.tickets keptbody',
      'support.tickets keptsubject',
      'support.messages keptreply',
      'platform.outgoing_mails keptreply',
    ]),
  );
  expect(receiver.events().at(-1)).toMatchObject({ type: 'contact.erased', data: contact });
  for (const each of [ticket, colleagues]) {
    const { history } = await help.read(
      each,
      'body { text } history { __typename } messages { nodes { id } }',
    );
    expect(history).not.toEqual([]);
  }
  expect((await help.owner.failToUpdate('Contact', contact.id, { name: 'Back' })).code).toBe('CONFLICT');
});

it('erases what a deleted ticket left in the audit log, the outbox and the file store', async () => {
  const help = await createHelpdesk(desk);
  const attachments = [{ filename: 'wxname.txt', content: 'wxbytes' }];
  const raw = await composeMail({ subject: 'wxsubject', text: 'wxbody', attachments });
  const ticket = { id: (await (await postMail(help.owner, raw)).json()).ticketId };
  await help.reply(ticket, 'wxanswer');
  await help.act('deleteTicket', ticket, '', help.owner);
  const left = () => search(/\bwx(name|bytes|subject|body|answer)/g);
  expect(await left()).toEqual(expect.arrayContaining(['store wxbytes', 'platform.audit_entries wxbody']));

  await help.owner.run(ERASE, { id: help.contact.id });
  await desk.runJobs();
  expect(await left()).toEqual([]);
});

it('takes an address out of billing, and leaves the invoice as it was issued', async () => {
  const seller = await createSeller(desk);
  const { owner, system } = seller;
  const email = 'yxpayer@mill.example';
  const contact = await owner.create('Contact', { email });
  const { id } = await seller.issue(await seller.draft());
  const invoice = await system.db.invoice.findFirst();
  const { id: paymentMethodId } = await system.db.paymentMethod.findFirst({
    where: { kind: 'BANK_TRANSFER' },
  });
  await owner.run(
    'mutation ($id: ID!, $input: SavePaymentPlanInput!) { savePaymentPlan(billingAccountId: $id, input: $input) { id } }',
    {
      id: invoice.billingAccountId,
      input: {
        paymentMethodId,
        paymentEmail: email,
      },
    },
  );
  await owner.run('mutation ($id: ID!) { sendInvoice(input: { invoiceId: $id }) { __typename } }', { id });
  expect(await search(/yxpayer/g)).toEqual(
    expect.arrayContaining(['billing.payment_plans yxpayer', 'billing.invoice_sendings yxpayer']),
  );

  await owner.run(ERASE, contact);
  expect(await search(/yxpayer/g)).toEqual([]);
  expect(await system.db.invoice.findFirst()).toEqual(invoice);
  expect(await system.db.outgoingMail.findMany()).toMatchObject([{ status: 'WITHHELD', recipients: [] }]);
});

it('tells an address from a longer one that holds it', () => {
  const others = 'jan@x.example, an@x.example.org, an@xXexample';
  expect(
    withoutAddresses(`${others} and <An@x.example>, an@x.example.`, { addresses: ['an@x.example'] }),
  ).toBe(`${others} and <(erased)>, (erased).`);
});
