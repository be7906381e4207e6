import { describe, expect, it, onTestFinished } from 'vitest';
import { MINUTE } from '../../../platform/clock.ts';
import { passwordResetLink } from '../../../subgraphs/directory/index.ts';
import { errorOf } from '../../harness/client.ts';
import { ledgerdesk } from '../../harness/command.ts';
import { PASSWORD, useDesk } from '../../harness/desk.ts';
import { nextCode, turnOnTwoFactor } from '../../harness/two-factor.ts';

const desk = useDesk();
const ME = '{ me { hasTwoFactor } }';
const RESET = 'mutation ($id: ID!) { resetUserTwoFactor(id: $id) { hasTwoFactor } }';
const password = PASSWORD;
const CODE_REFUSED = { status: 400, paths: ['code'] };

const signIn = ({ email }, code) => desk.anonymous.post('/auth/sign-in', { email, password, code });
const manage = (client, route, body) => client.post(`/auth/two-factor/${route}`, body);

async function enrolled(role = 'VIEWER') {
  const organization = await desk.createOrganization();
  const user = await organization.addUser(role);
  return { ...organization, user, ...(await turnOnTwoFactor(desk, user)) };
}

describe('turning two-factor on', () => {
  it('takes the password and a first code, in one session and in good time', async () => {
    const { owner } = await desk.createOrganization();
    const [session, other] = [await desk.signIn(owner), await desk.signIn(owner)];
    expect(await errorOf(await manage(session, 'begin', { password: 'wrong' }))).toMatchObject({
      paths: ['password'],
    });

    const { enrolment, secret, uri } = await (await manage(session, 'begin', { password })).json();
    const turnOn = async (client, code = nextCode(desk, secret)) =>
      errorOf(await manage(client, 'turn-on', { enrolment, code }));
    expect(new URL(uri).searchParams.get('secret')).toBe(secret);
    expect(await turnOn(session, '12345')).toMatchObject(CODE_REFUSED);
    expect(await turnOn(other)).toMatchObject({ paths: ['enrolment'] });
    desk.clock.advance(10 * MINUTE);
    expect(await turnOn(session)).toMatchObject({ paths: ['enrolment'] });
    expect((await signIn(owner)).status).toBe(200);
  });

  it('ends the other sessions, shows in the list, and keeps no secret readable', async () => {
    const { owner, system, addUser } = await desk.createOrganization();
    await addUser('AGENT');
    const other = await desk.signIn(owner);
    const { session, secret, recoveryCodes } = await turnOnTwoFactor(desk, owner);
    await signIn(owner, recoveryCodes[0]);

    expect(await other.fail(ME)).toMatchObject({ code: 'UNAUTHENTICATED' });
    expect(await session.run('{ users(filter: { hasTwoFactor: true }) { nodes { id } } }')).toEqual({
      users: { nodes: [{ id: owner.id }] },
    });
    expect(await errorOf(await manage(session, 'begin', { password }))).toMatchObject({ code: 'CONFLICT' });
    expect(new Set(recoveryCodes).size).toBe(10);

    const audit = await system.db.auditEntry.findMany();
    const kept = JSON.stringify([audit, await system.db.user.findMany(), desk.logs]);
    for (const hidden of [secret, ...recoveryCodes, recoveryCodes[1].replaceAll('-', '')])
      expect(kept).not.toContain(hidden);
    expect(audit.find(({ action }) => action === 'twoFactorTurnedOn').after).toMatchObject({
      twoFactorSecret: '(secret)',
      recoveryCodes: '(secret)',
    });
    expect(audit.map(({ action }) => action)).toContain('recoveryCodeUsed');
  });
});

describe('signing in with two-factor', () => {
  it('asks for a code only after the right password, and gives no cookie without one', async () => {
    const { user, code, firstCode } = await enrolled();
    const asked = await signIn(user);

    expect(asked.headers.get('set-cookie')).toBeNull();
    expect(await errorOf(asked)).toMatchObject(CODE_REFUSED);
    expect((await errorOf(await signIn(user, firstCode))).message).toContain('already used');
    expect(
      (await desk.anonymous.post('/auth/sign-in', { email: user.email, password: 'wrong', code: code() }))
        .status,
    ).toBe(401);
    expect(await desk.withCookieOf(await signIn(user, code())).run(ME)).toEqual({
      me: { hasTwoFactor: true },
    });
  });

  it('takes a code once, even in a race', async () => {
    const { user, code, recoveryCodes, session } = await enrolled();
    for (const given of [code(), recoveryCodes[3]]) {
      const answers = await Promise.all([1, 2, 3, 4].map(() => signIn(user, given)));
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 400, 400, 400]);
    }
    expect(await (await session.fetch('/auth/two-factor')).json()).toEqual({
      isOn: true,
      recoveryCodesLeft: 9,
    });
  });

  it('stops after ten wrong codes, and does not count being asked', async () => {
    const { user, code, owner } = await enrolled();
    for (let attempt = 0; attempt < 10; attempt++) {
      expect((await signIn(user)).status).toBe(400);
      expect((await signIn(user, 'wrong')).status).toBe(400);
    }
    expect(await errorOf(await signIn(user, code()))).toMatchObject({
      status: 429,
      limit: 'failed sign-ins',
    });

    // That count is by mail address and network address. The user's own holds whatever those are.
    const renamed = await owner.update('User', user.id, { email: `new-${user.email}` }, 'email');
    expect(await errorOf(await signIn(renamed, code()))).toMatchObject({ status: 429, limit: 'wrong codes' });
  });

  it('leaves the password alone until a reset link comes with a code', async () => {
    const { user, code, system, session } = await enrolled();
    const token = (await passwordResetLink(system, user.email)).split('token=')[1];
    const reset = (given) =>
      desk.anonymous.post('/auth/reset-password', { token, password: 'another long phrase', code: given });

    for (const given of [undefined, 'wrong'])
      expect(await errorOf(await reset(given))).toMatchObject(CODE_REFUSED);
    await session.run(ME);
    expect(await desk.withCookieOf(await reset(code())).run(ME)).toEqual({ me: { hasTwoFactor: true } });
  });

  it('points to the recovery codes, which still work, once SECRET_KEY has changed', async () => {
    const { user, code, recoveryCodes } = await enrolled();
    const { settings } = desk.services;
    const { secretKey } = settings;
    onTestFinished(() => void Object.assign(settings, { secretKey }));
    settings.secretKey = 'x'.repeat(32);

    expect((await errorOf(await signIn(user, code()))).message).toContain('Use a recovery code');
    expect((await signIn(user, recoveryCodes[0])).status).toBe(200);
  });
});

describe('managing two-factor', () => {
  it('renews the recovery codes, which voids the old ones', async () => {
    const { user, session, recoveryCodes } = await enrolled();
    const renewed = await (await manage(session, 'renew-recovery-codes', { password })).json();

    expect((await signIn(user, recoveryCodes[0])).status).toBe(400);
    expect((await signIn(user, renewed.recoveryCodes[0])).status).toBe(200);
  });

  it.each(['password', 'code'])('turns it off with the %s, and not without', async (proof) => {
    const { user, session, code } = await enrolled();
    for (const body of [{}, { [proof]: 'wrong' }])
      expect((await manage(session, 'turn-off', body)).status).toBe(400);
    expect((await signIn(user)).status).toBe(400);

    await manage(session, 'turn-off', proof === 'code' ? { code: code() } : { password });
    expect((await signIn(user)).status).toBe(200);
  });

  it('is closed to API keys', async () => {
    const { user, owner, enrolment, code } = await enrolled();
    for (const route of ['begin', 'turn-on', 'renew-recovery-codes', 'turn-off'])
      expect((await manage(user, route, { password, enrolment, code: code() })).status).toBe(403);
    expect(await owner.fail(RESET, { id: user.id })).toMatchObject({ code: 'FORBIDDEN' });
  });

  it("lets an owner reset an owner's, but not an admin, and nobody their own", async () => {
    const { user, owner, session, addUser } = await enrolled('OWNER');
    const admin = await desk.signIn(await addUser('ADMIN'));
    for (const client of [admin, session])
      expect(await client.fail(RESET, { id: user.id })).toMatchObject({ code: 'FORBIDDEN' });

    await (await desk.signIn(owner)).run(RESET, { id: user.id });
    expect(await session.fail(ME)).toMatchObject({ code: 'UNAUTHENTICATED' });
    expect((await signIn(user)).status).toBe(200);
  });

  it('lets the operator reset it from the command line', async () => {
    const { user, slug } = await enrolled('OWNER');
    const { DATA_DIR, DATABASE_URL } = desk.environment;
    const args = ['user', 'reset-two-factor', '--email', user.email, '--org', slug];

    expect(await ledgerdesk(args, { cwd: DATA_DIR, env: { DATA_DIR, DATABASE_URL } }).exited).toMatchObject({
      code: 0,
    });
    expect((await signIn(user)).status).toBe(200);
  });
});
