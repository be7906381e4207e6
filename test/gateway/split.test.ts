import { createServer } from 'node:http';
import { ApolloGateway, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { remoteSource } from '../../gateway/remote-source.ts';
import { CALL_HEADER, signCall, verifyCall } from '../../gateway/signed-call.ts';
import { MINUTE } from '../../platform/clock.ts';
import { packagePath } from '../../platform/package.ts';
import { errorOf } from '../harness/client.ts';
import { useDesk } from '../harness/desk.ts';
import { startParts, SUBGRAPHS } from '../harness/parts.ts';
import { createHelpdesk } from '../harness/support.ts';

const desk = useDesk();
const ROW = 'subject createdAt status { name } customer { name balance } assignee { presence { status } }';
const INBOX = `{ tickets { nodes { ${ROW} } } }`;
let subgraphs, gateway;

beforeAll(async () => {
  subgraphs = await startParts(desk, SUBGRAPHS);
  const urls = SUBGRAPHS.map((name) => [`SUBGRAPH_${name.toUpperCase()}_URLS`, subgraphs.url]);
  gateway = await startParts(desk, ['gateway'], Object.fromEntries(urls));
});
afterAll(async () => {
  await gateway?.stop();
  await subgraphs?.stop();
});

const callOf = ({ system }) => ({ caller: system.caller, requestId: 'a-request' });
const sign = (call, now) => signCall(desk.services.settings.secretKey, call, now);

describe('a gateway apart from its subgraphs', () => {
  it('gives the answers and errors of one process', async () => {
    const help = await createHelpdesk(desk);
    await desk.createOrganization();
    await help.openTicket({ assigneeId: help.agent.id });
    await desk.runJobs();

    for (const [client, query, code] of [
      [help.owner, INBOX, undefined],
      [help.owner, 'mutation { createCustomer(input: { name: "" }) { id } }', 'BAD_REQUEST'],
      [help.owner, `mutation { closeTicket(id: "${help.id}") { id } }`, 'NOT_FOUND'],
      [help.agent, 'mutation { createTeam(input: { name: "A" }) { id } }', 'FORBIDDEN'],
      [help.anonymous, INBOX, 'UNAUTHENTICATED'],
      [desk.anonymous, '{ articles { nodes { id } } }', 'BAD_REQUEST'],
    ]) {
      const answer = await gateway.as(client).request(query);
      expect(answer.errors?.[0].extensions.code, query).toBe(code);
      expect(answer).toEqual(await client.request(query));
    }
    expect(subgraphs.logs).toContainEqual(expect.objectContaining({ path: '/subgraphs/billing' }));
  });

  it('serves a subscription whose fields are in other processes', async () => {
    const help = await createHelpdesk(desk);
    const owner = gateway.as(help.owner);
    const events = await owner.subscribe('subscription { ticketUpdated { ticket { customer { name } } } }');
    await help.openTicket({}, 'id', owner);
    expect(await events.next()).toEqual({ ticketUpdated: { ticket: { customer: { name: 'Bakery' } } } });
  });

  it('will not start without an address for each subgraph, or with one for none', async () => {
    await expect(startParts(desk, ['gateway', ...SUBGRAPHS.slice(0, 4)])).rejects.toThrow(
      'Add billing to --only, or set SUBGRAPH_BILLING_URLS.',
    );
    await expect(startParts(desk, ['worker'], { SUBGRAPH_BILING_URLS: subgraphs.url })).rejects.toThrow(
      'SUBGRAPH_BILING_URLS names no subgraph',
    );
    await expect(startParts(desk, ['worker'], { SUBGRAPH_BILLING_URLS: 'billing:4000' })).rejects.toThrow(
      'SUBGRAPH_BILLING_URLS must list addresses with no path',
    );
  });
});

describe("a subgraph's port", () => {
  it("serves Apollo's own gateway, given the signed header", async () => {
    const help = await createHelpdesk(desk);
    await help.openTicket();
    const stock = new ApolloServer({
      stopOnTerminationSignals: false,
      gateway: new ApolloGateway({
        supergraphSdl: readFileSync(packagePath('schema/supergraph.graphql'), 'utf8'),
        buildService: ({ name }) =>
          new RemoteGraphQLDataSource({
            url: `${subgraphs.url}/subgraphs/${name}`,
            willSendRequest: ({ request }) => request.http.headers.set(CALL_HEADER, sign(callOf(help))),
          }),
      }),
    });
    onTestFinished(() => stock.stop());
    await desk.runJobs();

    const { body } = await stock.executeOperation({ query: INBOX });
    expect(body.singleResult).toEqual({ data: await help.owner.run(INBOX) });
  });

  it('refuses a key, and a call that is unsigned, signed by another, changed or old', async () => {
    const organization = await desk.createOrganization();
    const call = callOf(organization);
    const ask = (headers) =>
      subgraphs.as().post('/subgraphs/support', { query: '{ _service { sdl } }' }, headers);
    const [, signature] = sign(call).split('.');
    const [otherText] = sign({ ...call, requestId: 'another' }).split('.');

    for (const headers of [
      {},
      { authorization: organization.owner.authorization },
      { [CALL_HEADER]: signCall('another key', call) },
      { [CALL_HEADER]: `${otherText}.${signature}` },
      { [CALL_HEADER]: sign(call, new Date(Date.now() - 2 * MINUTE)) },
    ])
      expect(await errorOf(await ask(headers))).toMatchObject({ status: 401, code: 'UNAUTHENTICATED' });
    expect((await subgraphs.as().fetch('/subgraphs/support?query={__schema{types{name}}}')).status).toBe(401);
    expect((await (await ask({ [CALL_HEADER]: sign(call) })).json()).data._service.sdl).toContain('Ticket');
  });

  it('has no public routes, and a gateway has no such port', async () => {
    const headers = { [CALL_HEADER]: sign(callOf(await desk.createOrganization())) };
    const body = { query: '{ __typename }' };
    expect((await subgraphs.as().post('/graphql', body, headers)).status).toBe(404);
    expect((await desk.anonymous.post('/subgraphs/support', body, headers)).status).toBe(404);
  });

  it('learns the whole caller from the header', () => {
    const credential = { kind: 'session', id: 's', expiresAt: new Date('2030-01-01') };
    const caller = { organizationId: 'o', userId: 'u', permissions: new Set(['a']), credential };
    const call = { caller: { ...caller, address: '::1', cause: 'Règle' }, requestId: 'r' };
    expect(verifyCall(desk.services.settings.secretKey, sign(call), new Date())).toEqual(call);
  });
});

describe('a subgraph with several addresses', () => {
  const QUERY = '{customers{nodes{name}}}';
  const CREATE = 'mutation{createCustomer(input:{name:"Once"}){name}}';

  async function brokenAddress(handle) {
    const server = createServer((request, response) => {
      broken.requests++;
      handle(request, response);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const broken = { url: `http://127.0.0.1:${server.address().port}`, requests: 0, server };
    onTestFinished(() => void server.close().closeAllConnections());
    return broken;
  }

  function sourceAt(...origins) {
    const settings = { ...desk.services.settings, subgraphTimeoutMs: 2000 };
    const source = remoteSource({ ...desk.services, settings }, 'directory', origins, {});
    onTestFinished(() => source.close());
    return source;
  }

  it.each([
    ['hangs up', (request) => request.socket.destroy()],
    ['answers 502', (_, response) => response.writeHead(502).end()],
    ['stays silent', () => undefined],
  ])('repeats a query elsewhere, and never a mutation, when one %s', async (_, handle) => {
    const organization = await desk.createOrganization();
    const call = callOf(organization);
    const broken = await brokenAddress(handle);

    const { errors } = await sourceAt(broken.url, subgraphs.url).execute(CREATE, {}, call);
    expect(errors[0]).toMatchObject({
      message: expect.stringContaining('may or may not have been made'),
      extensions: { code: 'INTERNAL_SERVER_ERROR', requestId: 'a-request' },
    });

    const source = sourceAt(broken.url, subgraphs.url);
    for (let turn = 0; turn < 3; turn++)
      expect(await source.execute(QUERY, {}, call)).toEqual({ data: { customers: { nodes: [] } } });
    expect(broken.requests).toBe(2);
  });

  it('takes a mutation elsewhere when no connection was made', async () => {
    const call = callOf(await desk.createOrganization());
    const stopped = await brokenAddress();
    await new Promise((resolve) => stopped.server.close(resolve));

    expect(await sourceAt(stopped.url, subgraphs.url).execute(CREATE, {}, call)).toEqual({
      data: { createCustomer: { name: 'Once' } },
    });
    const { errors } = await sourceAt(stopped.url).execute(CREATE, {}, call);
    expect(errors[0].message).toContain('The directory subgraph is unavailable.');
  });
});
