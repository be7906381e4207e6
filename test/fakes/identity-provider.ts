import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { afterAll, beforeAll } from 'vitest';

const CLIENT = { client_id: 'ledgerdesk', client_secret: 'a secret, with + and %' };
const FORM = `<!doctype html><title>Provider</title>
  <form><label>Account <input name="account"></label> <button>Continue</button></form>`;

/** The real `oidc-provider` on loopback, behind a sign-in form that asks only for a name in `accounts`. */
export function useIdentityProvider() {
  let provider, serve;
  const accounts = new Map();

  async function interact(request, response) {
    const accountId = new URL(request.url, fake.issuer).searchParams.get('account');
    if (accountId === null) return response.setHeader('content-type', 'text/html').end(FORM);
    if (!accounts.has(accountId))
      return provider.interactionFinished(request, response, { error: 'access_denied' });
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
    grant.addOIDCScope('openid email profile');
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(request, response, result);
  }

  const server = createServer((request, response) => {
    if (!serve || fake.isDown) return response.writeHead(503).end();
    return request.url.startsWith('/interaction/') ? interact(request, response) : serve(request, response);
  });

  const fake = {
    /** Each account's claims, by subject. */
    accounts,
    isDown: false,
    get issuer() {
      return `http://127.0.0.1:${server.address()?.port}`;
    },
    settings: () => ({
      OIDC_ISSUER: fake.issuer,
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
      OIDC_LABEL: 'Sign in with Example ID',
    }),
    /** The provider is down until it is given the desk whose address it sends browsers back to. */
    register(desk, options) {
      const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
      provider = new Provider(fake.issuer, {
        clients: [{ ...CLIENT, redirect_uris: [`${desk.address()}/auth/oidc/callback`] }],
        claims: { email: ['email', 'email_verified'], profile: ['name'] },
        cookies: { keys: ['a key for cookies'] },
        features: { devInteractions: { enabled: false } },
        findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts.get(sub) }) }),
        jwks: { keys: [privateKey.export({ format: 'jwk' })] },
        pkce: { required: () => true },
        ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
        ...options,
      });
      serve = provider.callback();
    },
  };

  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });
  return fake;
}
