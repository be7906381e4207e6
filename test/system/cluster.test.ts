import { rmSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { withConnection } from '../../platform/database/held-connection.ts';
import { startReceiver } from '../fakes/webhook-receiver.ts';
import { Client, errorOf } from '../harness/client.ts';
import { ledgerdesk } from '../harness/command.ts';
import { createDirectory } from '../harness/database.ts';
import { SEARCH } from '../harness/knowledge.ts';
import { SUBGRAPHS } from '../harness/parts.ts';
import { freePort, hasServers, startPostgres, startRedis } from '../harness/servers.ts';

const START_MS = 300_000;
const CHANGES = 'subscription { recordChanged(entityTypes: ["Customer"]) { entityId } }';
const INBOX = '{ tickets { nodes { subject status { name } customer { name balance } } } }';

const cwd = createDirectory();
const processes = {};
const urls = {};
let postgres, redis, env, apiKey, one, other;

const at = (name, key) => new Client(() => urls[name], { apiKey: key });
const sql = (text) =>
  withConnection({ connectionString: postgres.url }, async (client) => (await client.query(text)).rows);

async function readiness(name) {
  const response = await at(name).fetch('/health/ready');
  return { code: response.status, ...(await response.json()) };
}

async function expectStatus(status, names = Object.keys(processes)) {
  for (const name of names)
    await expect.poll(() => readiness(name), { message: name }).toMatchObject({ status });
}

/** Until no gateway listens to PostgreSQL itself, events are not shown to come through Redis. */
const onRedisAlone = () =>
  expect
    .poll(() => sql(`select from pg_stat_activity where application_name = 'ledgerdesk events'`))
    .toEqual([]);

async function expectDelivery(from, to) {
  const { next, closed } = await to.subscribe(CHANGES);
  const { id } = await from.create('Customer', { name: 'Heard' });
  expect(await next()).toEqual({ recordChanged: { entityId: id } });
  return { closed };
}

function launch(name, part, port = '0') {
  processes[name] = ledgerdesk(['start', '--only', part], { cwd, env: { ...env, PORT: port }, isKept: true });
  return processes[name].address(START_MS).then((url) => (urls[name] = url));
}

describe.skipIf(!hasServers)('two gateways, five subgraphs and two workers', () => {
  beforeAll(async () => {
    [postgres, redis] = [await startPostgres(), await startRedis()];
    env = {
      DATABASE_URL: postgres.url,
      REDIS_URL: redis.url,
      SECRET_KEY: 'one key for every process of the cluster',
      PUBLIC_URL: 'http://desk.example',
      ALLOWED_PRIVATE_ADDRESSES: '127.0.0.1',
    };
    const ports = {};
    for (const name of SUBGRAPHS) {
      ports[name] = String(await freePort());
      env[`SUBGRAPH_${name.toUpperCase()}_URLS`] = `http://127.0.0.1:${ports[name]}`;
    }

    // All at once, on a database that has no tables yet.
    await Promise.all([
      ...SUBGRAPHS.map((name) => launch(name, name, ports[name])),
      ...[1, 2].flatMap((n) => [launch(`gateway${n}`, 'gateway'), launch(`worker${n}`, 'worker')]),
    ]);
    const create = 'org create --slug acme --name Acme --owner-email owner@staff.example --json';
    ({ apiKey } = JSON.parse(
      (await ledgerdesk(create.split(' '), { cwd, env, isKept: true }).exited).stdout,
    ));
    [one, other] = [at('gateway1', apiKey), at('gateway2', apiKey)];
  }, 2 * START_MS);

  afterAll(async () => {
    await Promise.all(Object.values(processes).map(({ stop }) => stop('SIGKILL')));
    await Promise.all([postgres?.remove(), redis?.stop()]);
    rmSync(cwd, { recursive: true, force: true });
  });

  it('apply each migration once, and each say what they depend on', async () => {
    const applied = Object.values(processes).flatMap(
      ({ output }) => output.stdout.match(/Applied .*/g) ?? [],
    );
    expect(applied).toHaveLength((await sql('select from migrations.applied')).length);

    await expectStatus('ready');
    const checksOf = async (name) => Object.keys((await readiness(name)).checks);
    expect(await checksOf('gateway1')).toEqual(['database', 'events', 'redis', ...SUBGRAPHS]);
    expect(await checksOf('billing')).toEqual(['database', 'redis']);
    expect(await checksOf('worker1')).toEqual(['database', 'redis', 'worker']);
  });

  it('bring a write through either gateway to a subscriber on the other, by Redis', async () => {
    await onRedisAlone();
    await expectDelivery(one, other);
    await expectDelivery(other, one);
  });

  it('tell subscribers nothing of what was rolled back', async () => {
    const { next } = await other.subscribe(CHANGES);
    const [{ id: organizationId }] = await sql('select id from directory.organizations');
    const event = { organizationId, entity: 'Customer', kind: 'CREATED', permission: 'directory:read' };
    const notify = (id) => `select pg_notify('ledgerdesk_events', '${JSON.stringify({ ...event, id })}')`;
    await sql(`begin; ${notify('undone')}; rollback; ${notify('kept')}`);
    expect(await next()).toEqual({ recordChanged: { entityId: 'kept' } });
  });

  it('agree on search and the help centre straight after a change', async () => {
    const article = { title: 'Descaling a kettle', content: { text: 'Use vinegar.' }, status: 'PUBLISHED' };
    const { id } = await one.create('Article', article);
    async function expectEverywhere(title) {
      for (const visitor of [at('gateway1'), at('gateway2')]) {
        const { searchArticles } = await visitor.run(SEARCH, { query: 'vinegar' });
        expect(searchArticles.map((hit) => hit.article.title)).toEqual([title]);
        for (const page of ['/help/search?q=vinegar', '/help/articles'])
          expect(await (await visitor.fetch(page)).text()).toContain(title);
      }
    }
    await expectEverywhere('Descaling a kettle');
    await other.update('Article', id, { title: 'Cleaning a boiler' });
    await expectEverywhere('Cleaning a boiler');
  });

  it('refuse at one gateway a key that was revoked at the other, and close its socket', async () => {
    const { secret, apiKey: key } = await one.create('ApiKey', { name: 'Brief' }, 'secret apiKey { id }');
    const brief = at('gateway2', secret);
    await brief.run(INBOX);
    const { closed } = await brief.subscribe(CHANGES);

    await one.run('mutation ($id: ID!) { revokeApiKey(id: $id) { id } }', key);
    expect(await closed).toMatchObject({ code: 4403 });
    expect(await brief.fail(INBOX)).toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  /** The statuses of requests for one address, which may make five in an hour. */
  async function askForResets(email, gateways) {
    const statuses = [];
    for (const n of gateways)
      statuses.push((await at(`gateway${n}`).post('/auth/request-password-reset', { email })).status);
    return statuses.map((status) => (status < 300 ? 'ok' : status));
  }
  const FIVE_THEN_REFUSED = [...Array(5).fill('ok'), 429];

  it('share one rate limit', async () => {
    expect(await askForResets('a@staff.example', [1, 2, 1, 2, 1, 2])).toEqual(FIVE_THEN_REFUSED);
  });

  it('refuse strangers at every port but the gateways', async () => {
    const body = { query: '{ __schema { types { name } } }' };
    for (const name of SUBGRAPHS) {
      for (const stranger of [at(name), at(name, apiKey)])
        expect(await errorOf(await stranger.post(`/subgraphs/${name}`, body))).toMatchObject({ status: 401 });
      expect((await at(name, apiKey).post('/graphql', body)).status).toBe(404);
    }
    expect((await at('worker1', apiKey).post('/subgraphs/support', body)).status).toBe(404);
  });

  it('run each job once', async () => {
    const receiver = await startReceiver();
    const input = { url: receiver.url, eventTypes: ['contact.erased'] };
    const { webhookEndpoint } = await one.create('WebhookEndpoint', input, 'webhookEndpoint { id }');
    const test = (client) =>
      client.run('mutation ($id: ID!) { testWebhookEndpoint(id: $id) { id } }', webhookEndpoint);
    await Promise.all([one, other, one, other, one, other].map(test));

    await expect.poll(() => receiver.requests.length).toBeGreaterThanOrEqual(6);
    await expect.poll(() => sql('select from graphile_worker.jobs where locked_at is not null')).toEqual([]);
    const ids = receiver.requests.map(({ headers }) => headers['webhook-id']);
    expect([ids.length, new Set(ids).size]).toEqual([6, 6]);
  });

  it.each([
    ['stops', () => redis.stop(), () => redis.start()],
    ['freezes', () => redis.signal('SIGSTOP'), () => redis.signal('SIGCONT')],
  ])('go on when Redis %s: subscribers reconnect, and limits hold in each process', async (how, down, up) => {
    await onRedisAlone();
    const before = await expectDelivery(one, other);
    await down();
    expect(await before.closed).toMatchObject({ code: 1013 });
    await expect
      .poll(() => readiness('gateway2'))
      .toMatchObject({ code: 200, status: 'degraded', checks: { redis: 'down', events: 'up' } });
    const during = await other.subscribe(CHANGES);
    const first = await one.create('Customer', { name: 'During' });
    expect(await askForResets(`${how}@staff.example`, [1, 1, 1, 1, 1, 1])).toEqual(FIVE_THEN_REFUSED);

    await up();
    await expectStatus('ready');
    await onRedisAlone();
    const second = await one.create('Customer', { name: 'After' });
    for (const { id } of [first, second])
      expect(await during.next()).toEqual({ recordChanged: { entityId: id } });
    expect(await askForResets(`${how}2@staff.example`, [1, 2, 1, 2, 1, 2])).toEqual(FIVE_THEN_REFUSED);
  });

  it('are not ready without PostgreSQL, and recover by themselves, also a job that ended meanwhile', async () => {
    const held = [];
    const receiver = await startReceiver((response) => held.push(response));
    const input = { url: receiver.url, eventTypes: ['contact.erased'] };
    const { webhookEndpoint } = await one.create('WebhookEndpoint', input, 'webhookEndpoint { id }');
    await one.run('mutation ($id: ID!) { testWebhookEndpoint(id: $id) { id } }', webhookEndpoint);
    await expect.poll(() => held.length).toBe(1);
    const { closed } = await other.subscribe(CHANGES);

    await postgres.stop();
    receiver.respond = (response) => response.end();
    held[0].end();
    expect(await closed).toMatchObject({ code: 1013 });
    await expectStatus('database unreachable');
    for (const name of Object.keys(processes))
      expect((await at(name).fetch('/health/live')).status).toBe(200);

    await postgres.start();
    await expectStatus('ready');
    await expectDelivery(one, other);
    const unfinished = `select from directory.webhook_deliveries where status = 'PENDING'`;
    await expect.poll(() => sql(unfinished), { timeout: 60_000 }).toEqual([]);
  });

  it('answer the inbox without balances while billing is stopped', async () => {
    const customer = await one.create('Customer', { name: 'Bakery' });
    await one.create('BillingAccount', { customerId: customer.id });
    await one.create('Ticket', { subject: 'Oven', body: { text: 'Cold' }, customerId: customer.id });
    const inbox = (balance) => ({
      tickets: {
        nodes: [{ subject: 'Oven', status: { name: 'New' }, customer: { name: 'Bakery', balance } }],
      },
    });
    expect(await other.run(INBOX)).toEqual(inbox('0.00'));

    expect((await processes.billing.stop('SIGTERM')).code).toBe(0);
    const { data, errors } = await other.request(INBOX);
    expect(data).toEqual(inbox(null));
    expect(errors).toMatchObject([
      {
        message: expect.stringContaining('The billing subgraph is unavailable.'),
        extensions: { code: 'INTERNAL_SERVER_ERROR' },
      },
    ]);
    expect(await readiness('gateway2')).toMatchObject({
      code: 200,
      status: 'degraded',
      checks: { billing: 'down', support: 'up' },
    });

    await launch('billing', 'billing', new URL(urls.billing).port);
    expect(await other.run(INBOX)).toEqual(inbox('0.00'));
  });

  it('carry on when the gateway that relays events is killed', async () => {
    await onRedisAlone();
    const lastRelayed = (name) =>
      processes[name].output.stderr.match(/"time":"[^"]*"(?=,"msg":"relaying)/g)?.at(-1) ?? '';
    const [survivor, relay] = ['gateway1', 'gateway2'].sort((a, b) =>
      lastRelayed(a) < lastRelayed(b) ? -1 : 1,
    );
    const client = at(survivor, apiKey);
    const { closed } = await expectDelivery(client, client);

    await processes[relay].stop('SIGKILL');
    delete processes[relay];
    expect(await closed).toMatchObject({ code: 1013 });
    await expectStatus('ready', [survivor]);
    await onRedisAlone();
    await expectDelivery(client, client);
  });

  it('each stop cleanly on SIGTERM', async () => {
    const ends = await Promise.all(Object.values(processes).map(({ stop }) => stop('SIGTERM')));
    expect(ends.map(({ code }) => code)).toEqual(Array(8).fill(0));
  });
});

describe('a split process refuses to start', () => {
  const shared = { DATABASE_URL: 'postgresql://unused', SECRET_KEY: 'k'.repeat(32) };

  it.each([
    ['support', {}, '--only needs DATABASE_URL and SECRET_KEY, the same in every process.'],
    ['worker', { ...shared, SECRET_KEY: '' }, '--only needs SECRET_KEY, the same in every process.'],
    ['suport', shared, '--only does not know "suport". Choose from gateway, directory,'],
  ])('as %s, and says why', async (part, given, reason) => {
    const { code, stderr } = await ledgerdesk(['start', '--only', part], { env: given }).exited;
    expect([code, stderr]).toEqual([1, expect.stringContaining(`ledgerdesk: ${reason}`)]);
  });
});
