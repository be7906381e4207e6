import { Agent, request } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { connect } from '../../platform/database/held-connection.ts';
import { startReceiver } from '../fakes/webhook-receiver.ts';
import { Desk } from '../harness/desk.ts';

const RENAME =
  'mutation ($id: ID!, $name: String!) { updateCustomer(id: $id, input: { name: $name }) { name } }';

/** A server with a customer whose row is locked, so that changes to it stay in flight until `release`. */
async function busyDesk(environment) {
  const desk = await new Desk().start({ ALLOWED_PRIVATE_ADDRESSES: '127.0.0.1', ...environment });
  const { owner } = await desk.createOrganization();
  const { id } = await owner.create('Customer', { name: 'Before' });
  const [locker, observer] = await Promise.all([1, 2].map(() => connect(desk.services.database.connection)));
  onTestFinished(() => Promise.all([locker.end(), observer.end(), desk.stop()]));
  await locker.query('begin; select from directory.customers for update');

  const count = async (text) => (await observer.query(text)).rowCount;
  const WAITING = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  return {
    ...{ desk, owner, id, count },
    inFlight: (expected) => expect.poll(() => count(WAITING)).toBe(expected),
    release: () => locker.query('rollback'),
  };
}

/** Starts a job that runs until the returned function is called. */
async function holdJob(owner) {
  const held = [];
  const { url } = await startReceiver((response) => held.push(response));
  const input = { url, eventTypes: ['contact.erased'] };
  const { webhookEndpoint } = await owner.create('WebhookEndpoint', input, 'webhookEndpoint { id }');
  await owner.run('mutation ($id: ID!) { testWebhookEndpoint(id: $id) { id } }', webhookEndpoint);
  await expect.poll(() => held.length).toBe(1);
  return () => held[0].end();
}

describe('a stopping server', () => {
  it('answers what is in flight on HTTP and on sockets, finishes its job, and then closes', async () => {
    const { desk, owner, id, count, inFlight, release } = await busyDesk({ STOP_TIMEOUT_SECONDS: '60' });
    const socket = owner.connect();
    const answers = [owner.request(RENAME, { id, name: 'A' }), socket.request(RENAME, { id, name: 'B' })];
    await inFlight(2);
    const finishJob = await holdJob(owner);

    const stopped = desk.server.stop();
    const late = socket.request('mutation { createCustomer(input: { name: "Late" }) { id } }');
    const ready = await owner.fetch('/health/ready');
    expect([ready.status, await ready.json()]).toEqual([503, { status: 'draining' }]);
    await release();
    finishJob();

    expect(await Promise.all(answers)).toEqual(
      ['A', 'B'].map((name) => ({ data: { updateCustomer: { name } } })),
    );
    expect(await late).toEqual({ closed: 1001 });
    expect(await stopped).toBe(true);
    expect(await count(`select from directory.customers where name = 'Late'`)).toBe(0);
    expect(await count(`select from directory.webhook_deliveries where status <> 'PENDING'`)).toBe(1);
    expect(await count('select from graphile_worker.jobs where locked_at is not null')).toBe(0);
  });

  it('serves on for STOP_DELAY_SECONDS, and keeps no connection open', async () => {
    const { desk, owner } = await busyDesk({ STOP_DELAY_SECONDS: '5' });
    const stopped = desk.server.stop();
    const agent = new Agent({ keepAlive: true });
    const live = await new Promise((resolve) =>
      request(`${desk.address()}/health/live`, { agent }, resolve).end(),
    );

    expect([live.resume().statusCode, live.headers.connection]).toEqual([200, 'close']);
    expect((await owner.fetch('/health/ready')).status).toBe(503);
    expect(await owner.run('{ customers { nodes { name } } }')).toEqual({
      customers: { nodes: [{ name: 'Before' }] },
    });
    expect(await stopped).toBe(true);
  });

  it('gives up at STOP_TIMEOUT_SECONDS, and says on what', async () => {
    const { desk, owner, id, inFlight } = await busyDesk({ STOP_TIMEOUT_SECONDS: '1' });
    const answer = owner.request(RENAME, { id, name: 'A' }).catch(() => 'cut off');
    await inFlight(1);
    const finishJob = await holdJob(owner);

    expect(await desk.server.stop()).toBe(false);
    finishJob();
    expect(await answer).toBe('cut off');
    expect(desk.logs.map(({ msg }) => msg)).toEqual(
      expect.arrayContaining([
        'STOP_TIMEOUT_SECONDS has passed; requests in flight are cut off',
        'STOP_TIMEOUT_SECONDS has passed; running jobs are left to the next worker',
      ]),
    );
  });
});
