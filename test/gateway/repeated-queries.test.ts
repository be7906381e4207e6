import { beforeAll, expect, it } from 'vitest';
import { useDesk } from '../harness/desk.ts';
import { documentFor } from '../harness/generated-operations.ts';
import { rootFields } from '../harness/public-schema.ts';

// Apollo's executor answers a query the first time, and a shortcut from then on.

const desk = useDesk();
let owner, agent, anonymous;
let asked = 0;
beforeAll(async () => {
  const organization = await desk.createOrganization();
  await organization.loadSampleData();
  await desk.runJobs();
  ({ owner, anonymous } = organization);
  agent = await organization.addUser('BILLING');
  desk.clock.freeze(desk.clock.now());
});

async function textOf(client, query, variables) {
  const response = await client.post('/graphql', { query, variables });
  return response.text();
}

/** The comment makes it a document that no server has seen. */
async function expectSameTwice(client, operation, variables) {
  const query = `${operation} # ${import.meta.url} ${++asked}`;
  const first = await textOf(client, query, variables);
  expect(await textOf(client, query, variables), operation).toBe(first);
  return JSON.parse(first);
}

it.each(['tickets', 'customers', 'invoices', 'articles', 'users', 'reminders', 'messages'])(
  'gives the same text for %s and all that they link to',
  async (name) => {
    const query = documentFor(
      'query',
      rootFields('query').find((field) => field.name === name),
      2,
    );
    expect((await expectSameTwice(owner, query, { first: 5 })).data.result.nodes).not.toEqual([]);
  },
);

it.each([
  '{ tickets { nodes { customer { __typename } assignee { __typename presence { __typename user { name } } } } } }',
  '{ __typename tickets { nodes { constructor: subject id: number customer { id: name balance } } } }',
  '{ tickets { nodes { __proto__: subject customer { toString: balance name } } } }',
  '{ tickets { nodes { a: customer { name } ...F customer { name } } } } fragment F on Ticket { customer { balance } }',
  '{ tickets { nodes { contacts { name customer { balances { amount } tickets(first: 1) { totalCount } } } } } }',
  'query ($on: Boolean = false) { tickets { nodes { subject customer @include(if: $on) { name } } } }',
  'query ($first: Int = 2) { me { name } customers(first: $first) { nodes { tickets(first: $first) { nodes { id } } } } }',
  '{ ticket(id: "none") { customer { name } } __type(name: "Money") { name } }',
])('gives the same text for %s', async (query) => {
  expect((await expectSameTwice(owner, query)).errors).toBeUndefined();
});

it('gives the same errors, and fetches nothing twice for them', async () => {
  const query =
    '{ tickets { nodes { subject } } apiKeys { totalCount } invitations { totalCount } me { name } }';
  expect((await expectSameTwice(agent, query)).errors).not.toHaveLength(0);
  expect((await expectSameTwice(anonymous, query)).errors).not.toHaveLength(0);

  await agent.request(query);
  const statements = await desk.statementsDuring(() => agent.request(query));
  expect(statements.filter((text) => text.includes('directory.users t'))).toHaveLength(1);
});

it('still checks the variables of a query that it knows', async () => {
  const query = 'query ($first: Int) { tickets(first: $first) { totalCount } }';
  await owner.run(query, { first: 1 });
  const { errors } = await owner.request(query, { first: 'many' });
  expect(errors).toMatchObject([{ extensions: { code: 'BAD_REQUEST' } }]);
});
