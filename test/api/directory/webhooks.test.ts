import { readFileSync } from 'node:fs';
import { Webhook } from 'standardwebhooks';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { DAY, HOUR } from '../../../platform/clock.ts';
import { startReceiver } from '../../fakes/webhook-receiver.ts';
import { createSeller } from '../../harness/billing.ts';
import { useDesk } from '../../harness/desk.ts';
import { createHelpdesk, notificationKinds } from '../../harness/support.ts';

const desk = useDesk();
beforeEach(() => void (desk.services.settings.allowedPrivateAddresses = ['127.0.0.1']));
afterEach(async () => {
  desk.clock.reset();
  await desk.services.database.pool.query('delete from directory.webhook_endpoints');
});

const answering =
  (status, body = '', headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(body);

async function catalogueOf(owner) {
  return (await owner.run('{ webhookEventTypes { name description fields } }')).webhookEventTypes;
}

async function listen({ owner }, eventTypes, respond) {
  const receiver = await startReceiver(respond);
  eventTypes ??= (await catalogueOf(owner)).map(({ name }) => name);
  const { secret, webhookEndpoint } = await owner.create(
    'WebhookEndpoint',
    { url: receiver.url, eventTypes },
    'secret webhookEndpoint { id }',
  );
  const { id } = webhookEndpoint;
  const LOG = `query ($id: ID!) { webhookDeliveries(filter: { endpointId: $id }) {
    nodes { id status attempts responseStatus responseBody lastError } } }`;
  return Object.assign(receiver, {
    id,
    secret,
    test: () => owner.run('mutation ($id: ID!) { testWebhookEndpoint(id: $id) { id } }', { id }),
    log: async () => (await owner.run(LOG, { id })).webhookDeliveries.nodes,
    state: async () =>
      (await owner.run('query ($id: ID!) { webhookEndpoint(id: $id) { isEnabled disabledReason } }', { id }))
        .webhookEndpoint,
  });
}

async function later(milliseconds, times = 1) {
  for (let turn = 0; turn < times; turn++) {
    desk.clock.advance(milliseconds);
    await desk.runJobs();
  }
}

it('signs the chosen events, and no others, for their own organisation only', async () => {
  const [help, other] = [await createHelpdesk(desk), await createHelpdesk(desk)];
  const hook = await listen(help, ['conversation.created']);
  const ticket = await help.openTicket();
  await help.reply(ticket, 'Try “off” & on');
  await help.reply(ticket, 'Odd', { isInternal: true });
  await other.reply(await other.openTicket(), 'Elsewhere');
  await desk.runJobs();

  const events = hook.requests.map(({ body, headers }) => new Webhook(hook.secret).verify(body, headers));
  const about = { ticketId: ticket.id, ticketNumber: ticket.number };
  expect(events.map(({ data }) => data)).toEqual([
    { ...about, commentText: 'Try “off” & on', channel: 'comment', isPublic: true },
    { ...about, commentText: 'Odd', channel: 'note', isPublic: false },
  ]);
  expect(events[0]).toMatchObject({ type: 'conversation.created', organizationId: help.id });
  expect(hook.requests[0].path).toBe('/hook?key=1');
  expect((await hook.log())[0]).toMatchObject({ status: 'DELIVERED', attempts: 1, responseBody: 'Thanks' });

  const stored = [
    await help.system.db.webhookEndpoint.findMany(),
    await help.system.db.auditEntry.findMany(),
  ];
  expect(JSON.stringify(stored)).not.toContain(hook.secret);
});

it('tells of tickets, articles and money, with the fields that the catalogue and the manual list', async () => {
  const seller = await createSeller(desk);
  const { owner, system } = seller;
  const hook = await listen(seller);
  const act = (name, { id }, selection = '{ id }') =>
    owner.run(`mutation ($id: ID!) { ${name}(id: $id) ${selection} }`, { id });

  const ticket = await owner.create('Ticket', { subject: 'Oven', body: { text: 'Cold' } });
  await act('closeTicket', ticket);
  await act('reopenTicket', ticket);
  await act('deleteTicket', ticket, '');
  await act(
    'deleteArticle',
    await owner.create('Article', { title: 'A', content: { text: 'B' }, status: 'PUBLISHED' }),
    '',
  );
  const { id: invoiceId } = await seller.issue(await seller.draft());
  const { gross, billingAccountId } = await system.db.invoice.findFirst();
  await owner.create('Payment', { billingAccountId, invoiceId, amount: gross.minus(1).toFixed() });
  await owner.create('Payment', { billingAccountId, invoiceId, amount: '1' });
  const refund = await owner.create('Refund', {
    paymentId: (await owner.create('Payment', { billingAccountId, amount: '2' })).id,
  });
  await act('confirmRefund', refund);
  await desk.runJobs();

  const events = hook.events();
  expect(events.map(({ type }) => type).sort()).toEqual([
    ...['article.created', 'article.deleted', 'article.published', 'invoice.issued', 'invoice.settled'],
    ...['payment.received', 'payment.received', 'payment.received', 'refund.created', 'refund.paid'],
    ...['ticket.closed', 'ticket.created', 'ticket.deleted', 'ticket.reopened'],
  ]);
  expect(events.find(({ type }) => type === 'refund.paid').data).toMatchObject({
    amount: '2.00',
    currency: 'EUR',
  });

  const manual = readFileSync('docs/webhooks.md', 'utf8').replace(/ +/g, ' ');
  for (const { name, description, fields } of await catalogueOf(owner)) {
    expect(manual).toContain(`| \`${name}\` | ${description} | ${fields.join(', ')} |`);
    for (const { data } of events.filter(({ type }) => type === name))
      expect(Object.keys(data)).toEqual(fields);
  }
});

it('costs one read without an endpoint, and sends nothing for an import or a change that is undone', async () => {
  const help = await createHelpdesk(desk);
  const ticket = await help.openTicket();
  const statements = await desk.statementsDuring(() => help.reply(ticket, 'Done', { close: true }));
  expect(statements.filter((statement) => statement.includes('webhook_'))).toHaveLength(1);

  const hook = await listen(help);
  const imported = await help.owner.fetch('/api/import/customers', {
    method: 'POST',
    headers: { 'content-type': 'text/csv' },
    body: 'name\nMill\n',
  });
  expect(await imported.json()).toMatchObject({ created: 1 });
  // The message is written before the missing sales address is noticed.
  await help.agent.failToCreate('Message', {
    ticketId: ticket.id,
    content: { text: 'No' },
    notifySales: true,
  });
  expect(await hook.log()).toEqual([]);
});

it('retries under one id, gives up after nine tries, and switches off after days of it', async () => {
  const organization = await desk.createOrganization();
  const hook = await listen(organization, ['ticket.created'], answering(500, `\0${'x'.repeat(100_000)}`));
  await hook.test();
  await desk.runJobs();
  expect(await hook.log()).toMatchObject([{ status: 'PENDING', attempts: 1, responseStatus: 500 }]);
  expect((await hook.log())[0].responseBody.length).toBeLessThanOrEqual(1024);

  await later(5 * HOUR, 10);
  expect(await hook.log()).toMatchObject([{ status: 'FAILED', attempts: 9 }]);
  expect(new Set(hook.requests.map(({ headers }) => headers['webhook-id'])).size).toBe(1);
  expect(await hook.state()).toEqual({ isEnabled: true, disabledReason: null });

  await hook.test();
  await later(10 * HOUR, 9);
  expect(await hook.state()).toEqual({ isEnabled: false, disabledReason: 'FAILING' });
  expect(await notificationKinds(organization.owner)).toEqual(['WEBHOOK_SWITCHED_OFF']);

  await later(32 * DAY);
  expect(await hook.log()).toEqual([]);
});

it('stops at a 410, replays once it is on again, and signs with both secrets after a rotation', async () => {
  const organization = await desk.createOrganization();
  const { owner } = organization;
  const hook = await listen(organization, ['customer.created'], answering(410));
  await owner.create('Customer', { name: 'Mill' });
  await desk.runJobs();
  await owner.create('Customer', { name: 'Unheard' });
  const log = await hook.log();
  expect(log).toMatchObject([{ status: 'FAILED', attempts: 1 }]);
  expect(await hook.state()).toEqual({ isEnabled: false, disabledReason: 'GONE' });

  const replay = ['mutation ($id: ID!) { replayWebhookDelivery(id: $id) { id } }', { id: log[0].id }];
  expect(await owner.fail(...replay)).toMatchObject({ code: 'CONFLICT' });
  await owner.update('WebhookEndpoint', hook.id, { isEnabled: true });
  const { rotated } = await owner.run(
    'mutation ($id: ID!) { rotated: rotateWebhookEndpointSecret(id: $id) { secret } }',
    { id: hook.id },
  );
  hook.respond = answering(204);
  await owner.run(...replay);
  await desk.runJobs();

  const [first, { body, headers }] = hook.requests;
  expect([body, headers['webhook-id']]).toEqual([first.body, first.headers['webhook-id']]);
  for (const secret of [hook.secret, rotated.secret])
    expect(new Webhook(secret).verify(body, headers).data.name).toBe('Mill');

  desk.clock.advance(DAY);
  await hook.test();
  await desk.runJobs();
  expect(hook.requests[2].headers['webhook-signature'].split(' ')).toHaveLength(1);
});

it('serves other endpoints while one hangs with a backlog', async () => {
  const organization = await desk.createOrganization();
  const held = [];
  const slow = await listen(organization, ['ticket.created'], (response) => held.push(response));
  const quick = await listen(organization, ['ticket.created']);
  for (let count = 0; count < 5; count++) await slow.test();
  await quick.test();

  await expect.poll(() => [quick.requests.length, held.length]).toEqual([1, 1]);
  slow.respond = answering(200);
  held[0].end();
  await desk.runJobs();
  expect(slow.requests).toHaveLength(5);
});

it('follows no redirect, and reaches a private address only while the operator allows it', async () => {
  const organization = await desk.createOrganization();
  const target = await startReceiver();
  const hook = await listen(organization, ['ticket.created'], answering(307, '', { location: target.url }));
  await hook.test();
  await desk.runJobs();
  expect((await hook.log())[0].lastError).toMatch(/Redirects are not followed/);

  desk.services.settings.allowedPrivateAddresses = [];
  await later(HOUR);
  expect((await hook.log())[0].lastError).toMatch(/private address/);
  expect([hook.requests.length, target.requests.length]).toEqual([1, 0]);

  const refusal = (input) => organization.owner.failToUpdate('WebhookEndpoint', hook.id, input);
  for (const url of [target.url, 'ftp://hooks.example', 'hooks', 'https://a:b@hooks.example'])
    expect((await refusal({ url })).paths).toEqual(['url']);
  expect((await refusal({ eventTypes: ['ticket.made'] })).message).toMatch(/no event called ticket.made/);
});
