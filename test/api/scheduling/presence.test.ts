import { describe, expect, it } from 'vitest';
import { setDeactivatedUserOffline } from '../../../subgraphs/scheduling/presence/set-presence.ts';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();

const SET = 'mutation ($input: SetMyPresenceInput!) { setMyPresence(input: $input) { status message } }';
const CHANGES = 'subscription { presenceChanged { status message user { name } } }';

const set = async (user, input) => (await user.run(SET, { input })).setMyPresence;
const mine = async (user, selection = 'status message') =>
  (await user.run(`{ myPresence { ${selection} } }`)).myPresence;

describe('presence', () => {
  it('is offline for a user who never set it', async () => {
    const { owner } = await desk.createOrganization();

    expect(await mine(owner, 'status message lastSeenAt user { name }')).toEqual({
      status: 'OFFLINE',
      message: null,
      lastSeenAt: null,
      user: { name: owner.name },
    });
  });

  it('replaces the status and the message together', async () => {
    const { owner } = await desk.createOrganization();

    await set(owner, { status: 'AWAY', message: ' Back at <two> ' });
    expect(await mine(owner)).toEqual({ status: 'AWAY', message: 'Back at <two>' });
    expect(await set(owner, { status: 'ONLINE' })).toEqual({ status: 'ONLINE', message: null });
  });

  it('refuses a long message and keeps what was set', async () => {
    const { owner } = await desk.createOrganization();
    await set(owner, { status: 'BUSY' });

    expect(await owner.fail(SET, { input: { status: 'AWAY', message: 'x'.repeat(101) } })).toMatchObject({
      code: 'BAD_REQUEST',
      paths: ['message'],
    });
    expect(await mine(owner)).toEqual({ status: 'BUSY', message: null });
  });

  it('stores one row when several tabs set it for the first time at once', async () => {
    const { owner, system } = await desk.createOrganization();
    await Promise.all(['ONLINE', 'AWAY', 'BUSY', 'ONLINE'].map((status) => set(owner, { status })));

    expect(await system.db.presence.count()).toBe(1);
  });

  it('lets a viewer read it but not set it', async () => {
    const { addUser } = await desk.createOrganization();
    const viewer = await addUser('VIEWER');

    expect(await mine(viewer, 'status')).toEqual({ status: 'OFFLINE' });
    expect(await viewer.fail(SET, { input: { status: 'ONLINE' } })).toMatchObject({ code: 'FORBIDDEN' });
  });

  it('is read for any number of users in one statement', async () => {
    const { owner, addUser } = await desk.createOrganization();
    for (const status of ['ONLINE', 'AWAY', 'BUSY']) await set(await addUser('AGENT', status), { status });

    let users;
    const statements = await desk.statementsDuring(async () => {
      ({ users } = await owner.run('{ users { nodes { presence { status } } } }'));
    });

    expect(users.nodes.map(({ presence }) => presence.status)).toEqual(['AWAY', 'BUSY', 'ONLINE', 'OFFLINE']);
    expect(statements.filter((statement) => statement.includes('presences'))).toHaveLength(1);
  });

  it('reaches subscribers of the same organisation only', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const stranger = (await desk.createOrganization()).owner;
    const agent = await addUser('AGENT');
    const changes = await owner.subscribe(CHANGES);

    await set(stranger, { status: 'ONLINE' });
    await set(agent, { status: 'BUSY', message: 'On a call' });

    expect(await changes.next()).toEqual({
      presenceChanged: { status: 'BUSY', message: 'On a call', user: { name: agent.name } },
    });
  });

  it('goes offline, and says so, when the user is deactivated', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const agent = await addUser('AGENT');
    const changes = await owner.subscribe(CHANGES);
    await set(agent, { status: 'ONLINE', message: 'Ask me' });
    await changes.next();

    await owner.run('mutation ($id: ID!) { deactivateUser(id: $id) { id } }', { id: agent.id });
    await desk.runJobs();

    expect(await changes.next()).toEqual({
      presenceChanged: { status: 'OFFLINE', message: null, user: { name: agent.name } },
    });
  });

  it('stays as it is when the job for a deactivation runs after the user is back', async () => {
    const { owner, system } = await desk.createOrganization();
    await set(owner, { status: 'ONLINE' });

    await setDeactivatedUserOffline.run(system, { id: owner.id });

    expect(await mine(owner, 'status')).toEqual({ status: 'ONLINE' });
  });
});
