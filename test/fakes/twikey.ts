import { createHmac } from 'node:crypto';
import { mandateEndpoints } from './twikey/mandates.ts';
import { API_KEY, createStore, PRIVATE_KEY, Refusal, WEBSITE_KEY } from './twikey/store.ts';
import { collectionEndpoints } from './twikey/collections.ts';
import { otherEndpoints } from './twikey/other.ts';

function codeAt(milliseconds) {
  const counter = Buffer.from(
    Math.floor(milliseconds / 30_000)
      .toString(16)
      .padStart(16, '0'),
    'hex',
  );
  const digest = createHmac('sha256', Buffer.from(`6f776e${PRIVATE_KEY}`, 'hex'))
    .update(counter)
    .digest();
  const start = digest[19] % 16;
  return (Number.parseInt(digest.toString('hex', start, start + 4), 16) % 2 ** 31) % 1e8;
}

/** `fields` lists what an endpoint takes. A star marks those that it needs. */
function checkFields(given, fields) {
  const known = fields.split(' ').filter(Boolean);
  const stray = Object.keys(given).find((name) => !known.includes(name) && !known.includes(`${name}*`));
  const missing = known.find((name) => name.endsWith('*') && !given[name.slice(0, -1)]);
  if (stray ?? missing) throw new Refusal('err_invalid_params', stray ?? missing);
  if (given.amount && !/^\d+(\.\d{1,2})?$/.test(given.amount)) throw new Refusal('err_invalid_amount');
  if (given.ct && !['10', '20', '30'].includes(String(given.ct))) throw new Refusal('err_no_such_ct');
  if (/[^\w /?:().,'+-]|_/.test(given.message ?? given.title ?? ''))
    throw new Refusal('err_invalid_sepachars');
  if (![0, 4].includes(['address', 'zip', 'city', 'country'].filter((name) => given[name]).length))
    throw new Refusal('err_invalid_params', 'address');
}

/** Twikey's creditor API, as its reference and usage guide describe it. */
function create(kit) {
  const store = createStore(kit);
  const [tokens, keys] = [new Set(), new Set()];
  const parts = [mandateEndpoints, collectionEndpoints, otherEndpoints].map((part) => part(store));
  const endpoints = Object.entries(Object.assign({}, ...parts.map((part) => part.endpoints)));

  function logIn({ apiToken, otp }) {
    const now = kit.clock.now().getTime();
    if (apiToken !== API_KEY || ![codeAt(now), codeAt(now - 30_000)].includes(Number(otp)))
      return { headers: { ApiErrorCode: 'err_no_login' }, body: {} };
    const token = `token-${store.nextId()}`;
    tokens.add(token);
    return { body: { Authorization: token } };
  }

  function answer({ method, url, headers, body }) {
    const type = headers['content-type'] ?? '';
    const form = type.includes('urlencoded') ? Object.fromEntries(new URLSearchParams(body.toString())) : {};
    const line = `${method} ${url.pathname.replace(/^\/creditor/, '')}`;
    if (line === 'POST ') return logIn(form);
    if (!tokens.has(headers.authorization)) return { status: 401 };

    const key = headers['idempotency-key'];
    if (keys.has(key)) return { status: 409, headers: { ApiErrorCode: 'err_duplicate_ref' } };
    if (key) keys.add(key);

    for (const [pattern, [fields, act]] of endpoints) {
      const match = new RegExp(`^${pattern.replaceAll(':', '([^/]+)')}$`).exec(line);
      if (!match) continue;
      try {
        if (key?.length > 64) throw new Refusal('err_invalid_params', 'Idempotency-Key');
        if (/^(POST|PUT) \/invoice(\/:)?$/.test(pattern) !== type.includes('json'))
          throw new Refusal('err_invalid_params', 'Content-Type');
        const given = {
          ...Object.fromEntries(url.searchParams),
          ...(type.includes('json') ? JSON.parse(body) : form),
        };
        checkFields(given, fields);
        store.calls.push({ line, given, headers });
        return act(given, { headers, body, path: match.slice(1).map(decodeURIComponent) }) ?? { status: 204 };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const { message: code, extra } = error;
        return {
          status: 400,
          headers: { ApiErrorCode: code },
          body: { code, message: 'Not possible', extra },
        };
      }
    }
    return { status: 404 };
  }

  const controls = Object.assign({}, ...parts.map((part) => part.controls));
  return {
    ...controls,
    answer,
    store,
    sign: (url) => (url.includes('/link/') ? controls.payLink(url) : controls.signMandate(url)),
    expireTokens: () => tokens.clear(),
    connected: ({ callbackUrl }) => void (store.webhookUrl = callbackUrl),
  };
}

export const TWIKEY = {
  setting: 'twikeyUrl',
  pauseHeader: 'x-rate-limit-retry-after-seconds',
  input: {
    twikey: {
      ...{ templateId: '10', b2bTemplateId: '20', identificationTemplateId: '30' },
      ...{ apiKey: API_KEY, privateKey: PRIVATE_KEY, websiteKey: WEBSITE_KEY },
    },
  },
  create,
};
