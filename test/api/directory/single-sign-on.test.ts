import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { DAY, MINUTE } from '../../../platform/clock.ts';
import { loadSettings } from '../../../platform/settings/settings.ts';
import { useIdentityProvider } from '../../fakes/identity-provider.ts';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import { turnOnTwoFactor } from '../../harness/two-factor.ts';

const provider = useIdentityProvider();
const desk = useDesk(provider.settings);
beforeAll(() => provider.register(desk));

function account(email, claims = { email_verified: true }) {
  const subject = randomUUID();
  provider.accounts.set(subject, { email, ...claims });
  return subject;
}

/** Follows the redirects with a jar of cookies, as a browser does. `meddle` sees the callback before it is made. */
async function signInAs(subject, { next = '/tickets', meddle } = {}) {
  const jar = new Map();
  const cookie = () => [...jar].map((pair) => pair.join('=')).join('; ');
  let url = new URL(`/auth/oidc/start?next=${encodeURIComponent(next)}`, desk.address());
  while (url.pathname !== '/admin/') {
    if (url.pathname.startsWith('/interaction/')) url.searchParams.set('account', subject);
    if (url.pathname === '/auth/oidc/callback') meddle?.(url, jar);
    const response = await fetch(url, { redirect: 'manual', headers: { cookie: cookie() } });
    expect(response.status, await response.text()).toBe(303);
    for (const line of response.headers.getSetCookie()) jar.set(...line.split(';')[0].split(/=(.*)/, 2));
    url = new URL(response.headers.get('location'), url);
  }
  const client = desk.client({ headers: { cookie: cookie() } });
  const me = (await client.request('{ me { id name role hasSingleSignOn } }')).data?.me ?? null;
  return { client, me, page: url.hash, outcome: /sso=(\w+)/.exec(url.hash)?.[1] };
}

const refused = (outcome) => ({ me: null, outcome });

describe('single sign-on', () => {
  it('says that the provider is down, and works once it is up', async () => {
    const { owner } = await desk.createOrganization();
    const subject = account(owner.email.toUpperCase());
    provider.isDown = true;
    expect(await signInAs(subject)).toMatchObject({
      me: null,
      page: '#/login?sso=unreachable&next=%2Ftickets',
    });
    provider.isDown = false;
    expect(await signInAs(subject)).toMatchObject({ me: { id: owner.id }, page: '#/tickets' });
    expect((await signInAs(subject, { next: 'https://elsewhere.example' })).page).toBe('#/');
  });

  it('knows a user by subject after the first time, until an admin unlinks them', async () => {
    const { owner } = await desk.createOrganization();
    const [subject, successor] = [account(owner.email), account(owner.email)];
    await signInAs(subject);
    provider.accounts.set(subject, { email: 'renamed@staff.example', email_verified: false });

    expect((await signInAs(subject)).me).toMatchObject({ id: owner.id, hasSingleSignOn: true });
    expect(await signInAs(successor)).toMatchObject(refused('linkedToAnother'));
    await owner.run('mutation ($id: ID!) { unlinkUserSingleSignOn(id: $id) { id } }', { id: owner.id });
    expect((await signInAs(successor)).me.id).toBe(owner.id);
  });

  it('takes an address of which the provider says nothing only if the operator trusts it', async () => {
    const { owner } = await desk.createOrganization();
    const [silent, unverified] = [account(owner.email, {}), account(owner.email, { email_verified: false })];
    expect(await signInAs(silent)).toMatchObject(refused('unverified'));

    const { singleSignOn } = desk.services.settings;
    singleSignOn.trustsEmail = true;
    onTestFinished(() => void (singleSignOn.trustsEmail = false));
    expect(await signInAs(unverified)).toMatchObject(refused('unverified'));
    expect((await signInAs(silent)).me.id).toBe(owner.id);
  });

  it('completes an open invitation, and lets no stranger or deactivated user in', async () => {
    const { owner, system } = await desk.createOrganization();
    const invite = (email) => owner.create('Invitation', { email, role: 'BILLING' }, 'link');
    onTestFinished(desk.clock.reset);
    await invite('late@staff.example');
    desk.clock.advance(7 * DAY);
    await invite('new@staff.example');
    const subject = account('new@staff.example', { email_verified: 'true', name: 'New Clerk' });

    const { me, client } = await signInAs(subject);
    expect(me).toMatchObject({ name: 'New Clerk', role: 'BILLING', hasSingleSignOn: true });
    expect(
      (await errorOf(await client.post('/auth/two-factor/begin', { password: 'none' }))).message,
    ).toContain('no password yet');
    await owner.run('mutation ($id: ID!) { deactivateUser(id: $id) { id } }', { id: me.id });
    for (const other of [subject, account('late@staff.example'), account('stranger@staff.example')])
      expect(await signInAs(other)).toMatchObject(refused('unknown'));
    expect(await system.db.user.count()).toBe(2);
  });

  it('asks which organisation is meant, and for the code of a user with two-factor', async () => {
    const [first, second, foreign] = await Promise.all(
      ['A', 'B', 'C'].map((name) => desk.createOrganization({ name })),
    );
    const subject = account(first.owner.email);
    const { code } = await turnOnTwoFactor(desk, first.owner);
    expect(await signInAs(subject)).toMatchObject(refused('code'));

    await second.owner.update('User', second.owner.id, { email: first.owner.email });
    const { client, ...result } = await signInAs(subject);
    const finish = (body) => client.post('/auth/oidc/finish', body);
    expect(result).toMatchObject(refused('organization'));
    expect(await (await client.fetch('/auth/oidc/organizations')).json()).toEqual([
      { slug: first.slug, name: 'A' },
      { slug: second.slug, name: 'B' },
    ]);
    for (const organization of [undefined, foreign.slug])
      expect(await errorOf(await finish({ organization }))).toMatchObject({ paths: ['organization'] });
    expect(await errorOf(await finish({ organization: first.slug }))).toMatchObject({ paths: ['code'] });
    expect(await (await finish({ organization: first.slug, code: code() })).json()).toMatchObject({
      userId: first.owner.id,
    });
    expect(await (await finish({ organization: second.slug })).json()).toMatchObject({
      userId: second.owner.id,
    });
    desk.clock.advance(10 * MINUTE);
    expect((await finish({ organization: second.slug })).status).toBe(401);
  });

  it.each([
    ['failed', 'another state', (url) => url.searchParams.set('state', 'other')],
    ['failed', 'another code', (url) => url.searchParams.set('code', 'other')],
    ['expired', 'no cookie', (_, jar) => jar.clear()],
    ['expired', 'a changed cookie', (_, jar) => jar.set('ledgerdesk_oidc', `e${jar.get('ledgerdesk_oidc')}`)],
    ['expired', 'an old cookie', () => desk.clock.advance(10 * MINUTE)],
  ])('answers "%s" to a callback with %s', async (outcome, _, meddle) => {
    const { owner } = await desk.createOrganization();
    expect(await signInAs(account(owner.email), { meddle })).toMatchObject(refused(outcome));
    expect(JSON.stringify(desk.logs)).not.toContain(provider.settings().OIDC_CLIENT_SECRET);
  });

  it.each([
    [{ OIDC_CLIENT_SECRET: '' }, 'OIDC_ISSUER also needs OIDC_CLIENT_SECRET.'],
    [{ OIDC_ISSUER: '' }, 'OIDC_CLIENT_ID also needs OIDC_ISSUER.'],
    [{ OIDC_ISSUER: 'http://127.0.0.1.example' }, 'http only on loopback'],
    [{ OIDC_ISSUER: 'login.example' }, 'OIDC_ISSUER must look like'],
    [{ OIDC_ISSUER: 'https://login.example/.well-known/openid-configuration' }, 'without /.well-known/'],
  ])('names the mistake in %j at start', (change, message) => {
    expect(() => loadSettings({ ...desk.environment, ...change })).toThrow(message);
  });
});
