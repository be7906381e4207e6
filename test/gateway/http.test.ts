import { serverAudits } from 'graphql-http';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../harness/client.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();

describe('the graphql-http audit', () => {
  const audits = serverAudits({ url: () => `${desk.address()}/graphql` });

  it.each(audits.filter(({ name }) => /^(MUST|SHOULD)/.test(name)).map(({ name, fn }) => [name, fn]))(
    '%s',
    async (_, audit) => {
      const { status, reason } = await audit();
      expect({ status, reason }).toEqual({ status: 'ok' });
    },
  );
});

describe('HTTP', () => {
  it.each([
    ['broken JSON', '{', 'application/json', 400],
    ['no query', '{}', 'application/json', 400],
    ['a batch', '[{"query":"{__typename}"}]', 'application/json', 400],
    ['a form', 'query={__typename}', 'application/x-www-form-urlencoded', 415],
  ])('refuses %s in the shape of every other error', async (_, body, type, status) => {
    const response = await desk.anonymous.fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': type },
      body,
    });
    expect(await errorOf(response)).toMatchObject({ status, code: 'BAD_REQUEST', fields: [] });
  });

  it.each([
    ['/nowhere', 404, 'NOT_FOUND'],
    ['/%zz', 400, 'BAD_REQUEST'],
    ['/graphql?query={__typename}&org=nobody', 404, 'NOT_FOUND'],
  ])('answers %s with %i', async (path, status, code) => {
    expect(await errorOf(await desk.anonymous.fetch(path))).toMatchObject({ status, code });
  });

  it('refuses an unknown key, and does not take its sender for a visitor', async () => {
    const response = await desk.client({ apiKey: 'ldk_unknown' }).post('/graphql', { query: '{__typename}' });
    expect(await errorOf(response)).toMatchObject({ status: 401, code: 'UNAUTHENTICATED' });
  });

  it('sends a subscription to the socket', async () => {
    const { owner } = await desk.createOrganization();
    const { message } = await owner.fail('subscription { recordChanged { kind } }');
    expect(message).toContain('graphql-ws');
  });

  it('logs each request under the id that it answers with, and leaves out the query string', async () => {
    const response = await desk.anonymous.fetch('/graphql?query={__typename}');
    const requestId = response.headers.get('x-request-id');

    await expect
      .poll(() => desk.logs.find((line) => line.requestId === requestId))
      .toMatchObject({ msg: 'request', method: 'GET', path: '/graphql', status: 200 });
  });

  it('reports that it is live and ready', async () => {
    expect(await (await desk.anonymous.fetch('/health/live')).json()).toEqual({ status: 'live' });
    expect(await (await desk.anonymous.fetch('/health/ready')).json()).toEqual({
      status: 'ready',
      checks: { database: 'up', events: 'up', worker: 'up' },
    });
  });
});
