import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, beforeEach } from 'vitest';

/** What can go wrong with one request. The provider acts on it only in the first two. */
export const FAULTS = [
  'lose the answer',
  '504 after acting',
  'lose the request',
  '504',
  '429',
  'expire the token',
];

/**
 * A payment provider on loopback, with new state for each test. Call it after `useDesk`.
 *
 * `provider` has the name of its host's `setting`, the `input` that connects to it, and `create(kit)`, which gives:
 *
 * - `answer({ method, url, headers, body })`: `{ status, headers, body }`, where a body that is an object is sent as JSON
 * - `sign(url)`: the customer completes one of its pages
 * - `ledger()`: its debits, as `{ id, amount, state }`, where the state is pending, paid, failed or returned
 * - `settle(id, outcome, reasonCode)`: the bank's word on a debit, which is paid, failed or returned
 * - `expireTokens()` and `connected(account)`, if it has a use for them
 */
export function useProviderFake(desk, provider) {
  const fake = {};
  let url, planned;

  const kit = {
    clock: desk.clock,
    url: () => url,
    /** Queues a callback for `deliver`. */
    callBack: (address, init = {}) => void fake.callbacks.push({ address, init }),
  };

  const server = createServer(async (incoming, response) => {
    const { method, headers } = incoming;
    const request = { method, headers, url: new URL(incoming.url, url), body: await buffer(incoming) };
    const line = `${method} ${request.url.pathname}`;
    fake.requests.push(line);

    const index = planned.findIndex(([pattern]) => pattern.test(line));
    const fault = index >= 0 ? planned.splice(index, 1)[0][1] : fake.faultFor(line);
    if (fault === 'expire the token') fake.expireTokens?.();
    let answer = ['lose the request', '504', '429'].includes(fault) ? undefined : await fake.answer(request);

    if (fault?.startsWith('lose')) return response.destroy();
    if (fault?.startsWith('504')) answer = { status: 504, body: '<h1>Gateway Time-out</h1>' };
    if (fault === '429') answer = { status: 429, headers: { [provider.pauseHeader ?? 'retry-after']: '30' } };

    const { status = 200, body = '' } = answer;
    const isJson = typeof body === 'object' && !Buffer.isBuffer(body);
    response.writeHead(status, {
      'content-type': isJson ? 'application/json' : 'text/plain',
      connection: 'close',
      ...answer.headers,
    });
    response.end(isJson ? JSON.stringify(body) : body);
  });

  const controls = {
    input: provider.input,
    /** The next request that matches, as in `POST /path`, meets this fault. */
    failNext: (pattern, fault) => void planned.push([pattern, fault]),

    /** Posts the queued callbacks, as `arrange` orders, repeats or drops them, and runs the jobs that follow. */
    async deliver(arrange = (callbacks) => callbacks) {
      const statuses = [];
      for (const { address, init } of arrange(fake.callbacks.splice(0))) {
        const { pathname, search } = new URL(address);
        statuses.push(
          (await desk.anonymous.fetch(pathname + search, { redirect: 'manual', ...init })).status,
        );
      }
      await desk.runJobs();
      return statuses;
    },
  };

  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    url = `http://127.0.0.1:${server.address().port}`;
  });
  beforeEach(() => {
    planned = [];
    Object.assign(
      fake,
      { url, requests: [], callbacks: [], faultFor: () => undefined },
      controls,
      provider.create(kit),
    );
    desk.services.settings[provider.setting] = url;
  });
  // An earlier test's accounts would go on polling the next test's fake.
  afterEach(async () => {
    await desk.services.database.pool.query('update billing.provider_accounts set is_active = false');
    desk.clock.reset();
  });
  afterAll(() => new Promise((resolve) => server.close(resolve)));
  return fake;
}
