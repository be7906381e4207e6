import { once } from 'node:events';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { MINUTE } from '../../platform/clock.ts';
import { publish } from '../../platform/events/publish.ts';
import { notify } from '../../platform/notifications.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const CHANGES = 'subscription { recordChanged(entityTypes: ["Customer", "Invitation"]) { entityId } }';
const NOTIFICATIONS = 'subscription { notificationReceived { title } }';
const ENDED = { code: 4403, reason: 'Access has ended or changed.' };

const change = (entityId) => ({ recordChanged: { entityId } });
const notifyUser = ({ system }, user, title) =>
  system.transaction((tx) => notify(tx, { userId: user.id, kind: 'TEST', title }));

function watch(object, method) {
  const spy = vi.spyOn(object, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

describe('an open subscription', () => {
  it("ends when its key is revoked, and the user's other keys go on", async () => {
    const { owner } = await desk.createOrganization();
    const { secret, apiKey } = await owner.create('ApiKey', { name: 'Brief' }, 'secret apiKey { id }');
    const revoked = await desk.client({ apiKey: secret }).subscribe(CHANGES);
    const kept = await owner.subscribe(CHANGES);

    await owner.run('mutation ($id: ID!) { revokeApiKey(id: $id) { id } }', apiKey);
    const { id } = await owner.create('Customer', { name: 'Later' });

    expect(await revoked.closed).toEqual(ENDED);
    expect(await kept.next()).toEqual(change(id));
    expect(revoked.results).toEqual([]);
    expect(await desk.client({ apiKey: secret }).connect().request(CHANGES)).toEqual({ closed: 4403 });
  });

  it('ends with its session', async () => {
    const session = await desk.signIn((await desk.createOrganization()).owner);
    const { closed } = await session.subscribe(CHANGES);
    await session.post('/auth/sign-out');
    expect(await closed).toEqual(ENDED);
  });

  it.each([
    ['is deactivated', 'deactivateUser(id: $id)'],
    ['gets another role', 'updateUser(id: $id, input: { role: VIEWER })'],
  ])('ends when its user %s', async (_, field) => {
    const { owner, addUser } = await desk.createOrganization();
    const admin = await addUser('ADMIN');
    const { closed } = await admin.subscribe(CHANGES);
    await owner.run(`mutation ($id: ID!) { ${field} { id } }`, { id: admin.id });
    expect(await closed).toEqual(ENDED);
  });

  it('hears and does nothing more once its key has expired', async () => {
    const { owner } = await desk.createOrganization();
    const expiresAt = new Date(Date.now() + MINUTE);
    const { secret } = await owner.create('ApiKey', { name: 'Brief', expiresAt }, 'secret');
    const listener = await desk.client({ apiKey: secret }).subscribe(CHANGES);
    const { request } = desk.client({ apiKey: secret }).connect();
    await request('{ __typename }');

    desk.clock.advance(2 * MINUTE);
    onTestFinished(desk.clock.reset);
    expect(await request('{ me { id } }')).toEqual({ closed: 4403 });
    await owner.create('Customer', { name: 'Later' });
    expect(await listener.closed).toEqual(ENDED);
    expect(listener.results).toEqual([]);
  });

  it('is asked to reconnect when events may have been missed, and then works again', async () => {
    const { owner } = await desk.createOrganization();
    const { closed } = await owner.subscribe(CHANGES);
    await desk.services.database.pool.query(
      `select pg_terminate_backend(pid) from pg_stat_activity
       where datname = current_database() and application_name = 'ledgerdesk events'`,
    );
    expect(await closed).toMatchObject({ code: 1013 });

    await expect.poll(() => desk.services.events.isLive).toBe(true);
    const again = await owner.subscribe(CHANGES);
    const { id } = await owner.create('Customer', { name: 'Later' });
    expect(await again.next()).toEqual(change(id));
  });

  it('is disconnected when it cannot keep up, and holds nobody else back', async () => {
    const { owner, system } = await desk.createOrganization();
    const complaints = watch(console, 'error');
    const fields = Array.from({ length: 8 }, (_, index) => `a${index}: action`);
    const query = `subscription { recordChanged { ${fields.join(' ')} } }`;
    const quick = await owner.subscribe(query);

    const slow = new WebSocket(`${desk.address().replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    const send = (message) => slow.send(JSON.stringify(message));
    await once(slow, 'open');
    send({ type: 'connection_init', payload: { authorization: owner.authorization } });
    await once(slow, 'message');
    send({ type: 'subscribe', id: '1', payload: { query } });
    send({ type: 'subscribe', id: '2', payload: { query: '{ __typename }' } });
    await once(slow, 'message');
    slow.pause();

    // Enough to fill the system's socket buffers, and then the queue.
    const event = {
      entity: 'Customer',
      kind: 'UPDATED',
      action: 'x'.repeat(7000),
      permission: 'directory:read',
    };
    for (let sent = 100; sent <= 1000; sent += 100) {
      await system.transaction(async (tx) => {
        for (let count = 0; count < 100; count++) await publish(tx, { ...event, id: String(count) });
      });
      await expect.poll(() => quick.results.length).toBe(sent);
    }

    slow.resume();
    const [code, reason] = await once(slow, 'close');
    expect([code, String(reason)]).toEqual([1013, expect.stringContaining('pending results limit')]);
    expect(complaints).not.toHaveBeenCalled();
  });
});

describe('identical subscribers', () => {
  it('share one stream, which outlives the first of them', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const [first, second] = [await addUser('AGENT'), await addUser('AGENT')];
    const streams = watch(desk.services.events, 'stream');
    const [leaving, staying] = [await first.subscribe(CHANGES), await second.subscribe(CHANGES)];
    expect(streams).toHaveBeenCalledTimes(1);

    await owner.run('mutation ($id: ID!) { deactivateUser(id: $id) { id } }', { id: first.id });
    await leaving.closed;
    const { id } = await owner.create('Customer', { name: 'Acme' });
    expect(await staying.next()).toEqual(change(id));
  });

  it('share one execution for each event', async () => {
    const organization = await desk.createOrganization();
    const { owner } = organization;
    const tabs = await Promise.all([1, 2, 3].map(() => owner.subscribe(NOTIFICATIONS)));

    const statements = await desk.statementsDuring(async () => {
      await notifyUser(organization, owner, 'Once');
      for (const tab of tabs) expect(await tab.next()).toEqual({ notificationReceived: { title: 'Once' } });
    });
    expect(statements.filter((text) => /^select.* platform.notifications /.test(text))).toHaveLength(1);
  });

  it('never share across organisations', async () => {
    const [ours, theirs] = [await desk.createOrganization(), await desk.createOrganization()];
    const [, ourChanges] = [await theirs.owner.subscribe(CHANGES), await ours.owner.subscribe(CHANGES)];
    await theirs.owner.create('Customer', { name: 'Theirs' });
    const { id } = await ours.owner.create('Customer', { name: 'Ours' });
    expect(await ourChanges.next()).toEqual(change(id));
  });

  it('never share across permissions', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const viewer = await addUser('VIEWER');
    const [all, some] = [await owner.subscribe(CHANGES), await viewer.subscribe(CHANGES)];
    const input = { email: 'new@staff.example', role: 'AGENT' };
    const { invitation } = await owner.create('Invitation', input, 'invitation { id }');
    const { id } = await owner.create('Customer', { name: 'Acme' });

    expect(await all.next()).toEqual(change(invitation.id));
    expect(await some.next()).toEqual(change(id));
  });

  it('never share across variables', async () => {
    const { owner } = await desk.createOrganization();
    const query = 'subscription ($types: [String!]) { recordChanged(entityTypes: $types) { entityId } }';
    await owner.subscribe(query, { types: ['Customer'] });
    const contacts = await owner.subscribe(query, { types: ['Contact'] });
    await owner.create('Customer', { name: 'Acme' });
    const { id } = await owner.create('Contact', { name: 'Desk' });
    expect(await contacts.next()).toEqual(change(id));
  });

  it('never share a personal field, even inside a fragment', async () => {
    const organization = await desk.createOrganization();
    const [one, other] = [await organization.addUser('AGENT'), await organization.addUser('AGENT')];
    const query =
      'subscription { ...Mine } fragment Mine on Subscription { n: notificationReceived { title } }';
    const [ones, others] = [await one.subscribe(query), await other.subscribe(query)];
    await notifyUser(organization, one, 'For one');
    await notifyUser(organization, other, 'For the other');

    expect(await ones.next()).toEqual({ n: { title: 'For one' } });
    expect(await others.next()).toEqual({ n: { title: 'For the other' } });
  });
});
