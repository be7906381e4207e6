import { describe, expect, it, onTestFinished } from 'vitest';
import { DAY, HOUR } from '../../../platform/clock.ts';
import { errorOf } from '../../harness/client.ts';
import { PASSWORD, useDesk } from '../../harness/desk.ts';
import { useSmtp } from '../../fakes/smtp.ts';

const smtp = useSmtp();
const desk = useDesk(() => ({ SMTP_URL: smtp.url, TRUSTED_PROXIES: '127.0.0.1' }));
const ME = '{ me { id } }';
const NEW_PASSWORD = 'another long phrase';

const signIn = (body, headers) => desk.anonymous.post('/auth/sign-in', body, headers);
const requestReset = (email) => desk.anonymous.post('/auth/request-password-reset', { email });
const reset = (token) => desk.anonymous.post('/auth/reset-password', { token, password: NEW_PASSWORD });

async function mailedToken({ email }) {
  await requestReset(email);
  await desk.runJobs();
  return /token=(\S+)/.exec(smtp.to(email).at(-1).text)[1];
}

describe('signing in', () => {
  it('gives a cookie that scripts cannot read, for thirty days', async () => {
    const { owner } = await desk.createOrganization();
    const response = await signIn({ email: owner.email.toUpperCase(), password: PASSWORD });
    const session = desk.withCookieOf(response);

    expect(response.headers.get('set-cookie')).toMatch(/; HttpOnly; SameSite=Lax/);
    expect(await session.run(ME)).toEqual({ me: { id: owner.id } });
    desk.clock.advance(30 * DAY);
    onTestFinished(desk.clock.reset);
    expect(await session.fail(ME)).toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  it('answers a wrong password and an unknown address alike', async () => {
    const { owner } = await desk.createOrganization();
    const wrong = await errorOf(await signIn({ email: owner.email, password: 'wrong' }));

    expect(wrong).toMatchObject({ status: 401 });
    expect(await errorOf(await signIn({ email: 'nobody@staff.example', password: 'wrong' }))).toEqual(wrong);
  });

  it('asks which organisation is meant when the password fits two', async () => {
    const [first, second] = [await desk.createOrganization(), await desk.createOrganization()];
    const given = { email: first.owner.email, password: PASSWORD };
    await second.owner.update('User', second.owner.id, { email: given.email });

    expect(await errorOf(await signIn(given))).toMatchObject({ paths: ['organization'] });
    expect(await (await signIn({ ...given, organization: second.slug })).json()).toMatchObject({
      organizationId: second.id,
    });
  });

  it('allows ten guesses, even at once, and does not lock the user out elsewhere', async () => {
    const { email } = (await desk.createOrganization()).owner;
    const stranger = { 'x-forwarded-for': '192.0.2.1' };
    const guesses = await Promise.all(
      Array.from({ length: 12 }, () => signIn({ email, password: 'wrong' }, stranger)),
    );

    expect(guesses.filter(({ status }) => status === 401)).toHaveLength(10);
    expect(await errorOf(await signIn({ email, password: PASSWORD }, stranger))).toMatchObject({
      status: 429,
      limit: 'failed sign-ins',
    });
    expect((await signIn({ email, password: PASSWORD })).status).toBe(200);
  });
});

describe('a password reset', () => {
  it('works once, ends earlier sessions and spends earlier links', async () => {
    const { owner } = await desk.createOrganization();
    const earlierSession = await desk.signIn(owner);
    const [earlier, token] = [await mailedToken(owner), await mailedToken(owner)];

    expect(await desk.withCookieOf(await reset(token)).run(ME)).toEqual({ me: { id: owner.id } });
    expect([(await reset(token)).status, (await reset(earlier)).status]).toEqual([400, 400]);
    expect(await earlierSession.fail(ME)).toMatchObject({ code: 'UNAUTHENTICATED' });
    expect((await signIn({ email: owner.email, password: PASSWORD })).status).toBe(401);
    await desk.signIn(owner, NEW_PASSWORD);
  });

  it('expires after an hour', async () => {
    const token = await mailedToken((await desk.createOrganization()).owner);
    desk.clock.advance(HOUR);
    onTestFinished(desk.clock.reset);
    expect(await errorOf(await reset(token))).toMatchObject({ status: 400, paths: ['token'] });
  });

  it('is throttled, and tells nobody whether an address has an account', async () => {
    const { owner } = await desk.createOrganization();
    for (const email of [owner.email, 'unknown@staff.example']) {
      const statuses = [];
      for (let count = 0; count < 6; count++) statuses.push((await requestReset(email)).status);
      expect(statuses).toEqual([200, 200, 200, 200, 200, 429]);
    }
  });
});

describe('changing a password', () => {
  it('takes the current one and a session, and ends the other sessions', async () => {
    const viewer = await (await desk.createOrganization()).addUser('VIEWER');
    const [here, elsewhere] = [await desk.signIn(viewer), await desk.signIn(viewer)];
    const change = (client, currentPassword) =>
      client.post('/auth/change-password', { currentPassword, password: NEW_PASSWORD });

    expect((await change(viewer, PASSWORD)).status).toBe(403);
    expect(await errorOf(await change(here, 'wrong'))).toMatchObject({ paths: ['currentPassword'] });
    expect((await change(here, PASSWORD)).status).toBe(200);
    expect(await here.run(ME)).toEqual({ me: { id: viewer.id } });
    expect(await elsewhere.fail(ME)).toMatchObject({ code: 'UNAUTHENTICATED' });
  });
});
