import { describe, expect, it, onTestFinished } from 'vitest';
import { DAY } from '../../../platform/clock.ts';
import { errorOf } from '../../harness/client.ts';
import { PASSWORD, useDesk } from '../../harness/desk.ts';

const desk = useDesk();
const ME = '{ me { id } }';
const DEACTIVATE = 'mutation ($id: ID!) { deactivateUser(id: $id) { isActive } }';

const invite = async (inviter, role = 'AGENT', email = 'new@staff.example') => {
  const { link } = await inviter.create('Invitation', { email, role }, 'link');
  return link.split('token=')[1];
};
const accept = (token) =>
  desk.anonymous.post('/auth/accept-invitation', { token, name: 'New Colleague', password: PASSWORD });

describe('roles', () => {
  it.each([
    ['ADMIN', true, true],
    ['AGENT', true, false],
    ['BILLING', true, false],
    ['VIEWER', false, false],
  ])('%s keeps customers: %s; reads the audit log: %s', async (role, mayWrite, mayAudit) => {
    const user = await (await desk.createOrganization()).addUser(role);
    const codeOf = async (query) => (await user.request(query)).errors?.[0].extensions.code;

    expect(await codeOf('mutation { createCustomer(input: { name: "Acme" }) { id } }')).toBe(
      mayWrite ? undefined : 'FORBIDDEN',
    );
    expect(await codeOf('{ auditEntries { totalCount } }')).toBe(mayAudit ? undefined : 'FORBIDDEN');
  });

  it('keeps an administrator from making, changing or shutting out an owner', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const admin = await addUser('ADMIN');
    const { apiKeys } = await owner.run('{ apiKeys(filter: { q: "First" }) { nodes { id } } }');

    const errors = [
      await admin.failToUpdate('User', admin.id, { role: 'OWNER' }),
      await admin.failToUpdate('User', owner.id, { email: 'mine@staff.example' }),
      await admin.fail(DEACTIVATE, { id: owner.id }),
      await admin.fail('mutation ($id: ID!) { revokeApiKey(id: $id) { id } }', apiKeys.nodes[0]),
      await admin.fail(
        'mutation { createInvitation(input: { email: "a@staff.example", role: OWNER }) { link } }',
      ),
    ];
    expect(errors.map(({ code }) => code)).toEqual(Array(5).fill('FORBIDDEN'));
  });

  it('keeps one owner, even when two step down at once', async () => {
    const { owner, addUser, system } = await desk.createOrganization();
    const answers = await Promise.all(
      [owner, await addUser('OWNER')].map((user) => user.request(DEACTIVATE, { id: user.id })),
    );

    expect(answers.flatMap(({ errors = [] }) => errors[0]?.extensions.code ?? [])).toEqual(['CONFLICT']);
    expect(await system.db.user.count({ where: { role: 'OWNER', isActive: true } })).toBe(1);
  });
});

describe('users', () => {
  it('lose their key, session and password while deactivated, and get all but the session back', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const agent = await addUser('AGENT');
    const session = await desk.signIn(agent);
    await owner.run(DEACTIVATE, { id: agent.id });

    const signIn = await desk.anonymous.post('/auth/sign-in', { email: agent.email, password: PASSWORD });
    expect(signIn.status).toBe(401);
    expect(await agent.fail(ME)).toMatchObject({ code: 'UNAUTHENTICATED' });

    await owner.run('mutation ($id: ID!) { reactivateUser(id: $id) { id } }', { id: agent.id });
    expect(await agent.run(ME)).toEqual({ me: { id: agent.id } });
    expect(await session.fail(ME)).toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  it("change their own profile, and cannot be given a colleague's address", async () => {
    const { owner, addUser } = await desk.createOrganization();
    const agent = await addUser('AGENT');

    expect(
      await agent.run('mutation { updateMyProfile(input: { language: "NL" }) { name language } }'),
    ).toEqual({ updateMyProfile: { name: agent.name, language: 'nl' } });
    expect(await owner.failToUpdate('User', agent.id, { email: owner.email })).toMatchObject({
      code: 'CONFLICT',
      paths: ['email'],
    });
  });
});

describe('invitations', () => {
  it('sign a colleague in with the invited role, once, and tell the inviter', async () => {
    const { owner } = await desk.createOrganization();
    const token = await invite(owner, 'BILLING');
    const colleague = desk.withCookieOf(await accept(token));

    expect(await colleague.run('{ me { email role } }')).toEqual({
      me: { email: 'new@staff.example', role: 'BILLING' },
    });
    expect(await errorOf(await accept(token))).toMatchObject({ status: 400, paths: ['token'] });
    expect(await owner.run('{ invitations { totalCount } notifications { nodes { kind title } } }')).toEqual({
      invitations: { totalCount: 0 },
      notifications: { nodes: [{ kind: 'INVITATION_ACCEPTED', title: 'New Colleague' }] },
    });
  });

  it('stop working when replaced, after a week, and when their sender is demoted', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const admin = await addUser('ADMIN');
    const [replaced, current] = [await invite(owner), await invite(owner)];
    const orphaned = await invite(admin, 'ADMIN', 'friend@staff.example');
    await owner.update('User', admin.id, { role: 'AGENT' });
    expect([(await accept(replaced)).status, (await accept(orphaned)).status]).toEqual([400, 400]);

    desk.clock.advance(7 * DAY);
    onTestFinished(desk.clock.reset);
    expect((await accept(current)).status).toBe(400);
  });

  it('leave their link nowhere that staff or a database dump could read it', async () => {
    const { owner, system } = await desk.createOrganization();
    const token = await invite(owner);
    const { db } = system;
    const stored = [
      await db.invitation.findMany(),
      await db.outgoingMail.findMany(),
      await db.auditEntry.findMany(),
    ];

    expect(JSON.stringify([stored, desk.logs])).not.toContain(token);
    expect(await owner.run('{ outgoingMails { nodes { status text } } }')).toEqual({
      outgoingMails: { nodes: [{ status: 'WAITING', text: null }] },
    });
  });
});

describe('notifications', () => {
  it('are seen and marked read by their own user alone', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const other = await addUser('OWNER');
    for (const email of ['one@staff.example', 'two@staff.example'])
      await accept(await invite(owner, 'AGENT', email));
    const UNREAD = '{ notifications(filter: { isRead: false }) { nodes { id } } }';
    const MARK = 'mutation ($id: ID!) { markNotificationRead(id: $id) { id } }';
    const MARK_ALL = 'mutation { count: markAllNotificationsRead }';
    const [first, second] = (await owner.run(UNREAD)).notifications.nodes;

    expect(await other.run(UNREAD)).toEqual({ notifications: { nodes: [] } });
    expect(await other.fail(MARK, first)).toMatchObject({ code: 'NOT_FOUND' });
    expect(await other.run(MARK_ALL)).toEqual({ count: 0 });
    await owner.run(MARK, first);
    expect(await owner.run(UNREAD)).toEqual({ notifications: { nodes: [second] } });
    expect(await owner.run(MARK_ALL)).toEqual({ count: 1 });
  });
});
