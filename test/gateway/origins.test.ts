import { beforeAll, describe, expect, it } from 'vitest';
import { errorOf } from '../harness/client.ts';
import { PASSWORD, useDesk } from '../harness/desk.ts';

const FRONTEND = 'https://app.team.example';
const STRANGER = 'https://stranger.example';
const WRITE = 'mutation { createCustomer(input: { name: "Forged" }) { id } }';

const desk = useDesk({ CORS_ORIGINS: FRONTEND });
let owner, session;
beforeAll(async () => {
  ({ owner } = await desk.createOrganization());
  session = await desk.signIn(owner);
});

const pageAt = (origin) => desk.client({ headers: { ...session.headers, origin } });
const customerCount = async () => (await owner.run('{ customers { totalCount } }')).customers.totalCount;

describe('CORS', () => {
  const preflight = async (origin) => {
    const headers = {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'authorization,content-type',
    };
    return Object.fromEntries(
      (await desk.anonymous.fetch('/graphql', { method: 'OPTIONS', headers })).headers,
    );
  };

  it('admits a listed origin and no other', async () => {
    expect(await preflight(FRONTEND)).toMatchObject({
      'access-control-allow-origin': FRONTEND,
      'access-control-allow-credentials': 'true',
      'access-control-allow-headers': 'authorization,content-type',
    });
    expect(await preflight(STRANGER)).not.toHaveProperty('access-control-allow-origin');
  });

  it('lets a listed origin read a refusal', async () => {
    const response = await desk.client({ apiKey: 'wrong' }).post('/graphql', {}, { origin: FRONTEND });
    expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([401, FRONTEND]);
  });
});

describe('a session cookie', () => {
  it('works from the back office and from a listed origin, on both transports', async () => {
    for (const page of [pageAt(desk.address()), pageAt(FRONTEND)]) {
      expect(await page.run('{ me { id } }')).toEqual({ me: { id: owner.id } });
      expect(await page.connect().request('{ me { id } }')).toEqual({ data: { me: { id: owner.id } } });
    }
  });

  it.each([STRANGER, 'null', 'http://127.0.0.1:1', `${FRONTEND}.stranger.example`])(
    'is refused from %s, on both transports',
    async (origin) => {
      const response = await pageAt(origin).post('/graphql', { query: WRITE });

      expect(await errorOf(response)).toMatchObject({ status: 403, code: 'FORBIDDEN' });
      expect(await pageAt(origin).connect().request(WRITE)).toEqual({ closed: 4403 });
      expect(await customerCount()).toBe(0);
    },
  );

  it('writes nothing through a link or a plain form, which may name no origin', async () => {
    const link = await session.fetch(`/graphql?query=${encodeURIComponent(WRITE)}`);
    const form = await session.post('/graphql', { query: WRITE }, { 'content-type': 'text/plain' });

    expect([link.status, form.status]).toEqual([405, 415]);
    expect(await customerCount()).toBe(0);
  });

  it('is neither given nor ended at the request of another site', async () => {
    const signIn = await pageAt(STRANGER).post('/auth/sign-in', { email: owner.email, password: PASSWORD });
    const signOut = await pageAt(STRANGER).post('/auth/sign-out');
    expect([signIn.status, signOut.status]).toEqual([403, 403]);
  });
});

it('takes an API key from any origin, since no browser adds one by itself', async () => {
  const response = await owner.post('/graphql', { query: '{ me { id } }' }, { origin: STRANGER });
  expect(await response.json()).toEqual({ data: { me: { id: owner.id } } });
});
