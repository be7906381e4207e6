import { beforeAll, describe, expect, it } from 'vitest';
import { customers } from '../../subgraphs/directory/customers/customer.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const NAMES = ['Échéance', 'echo', '100% Wool', 'a_b', 'axb', 'Straße 9', ...Array(24).fill('Twin')];
const LIST = `query ($filter: CustomerFilter, $sort: CustomerSort, $first: Int, $after: String, $offset: Int) {
  customers(filter: $filter, sort: $sort, first: $first, after: $after, offset: $offset) {
    nodes { id name } totalCount pageInfo { hasNextPage endCursor } } }`;

let owner;
const list = async (variables) => (await owner.run(LIST, variables)).customers;

beforeAll(async () => {
  const organization = await desk.createOrganization();
  const createdAt = new Date();
  owner = organization.owner;
  await organization.system.transaction(async (tx) => {
    for (const name of NAMES) await customers.create(tx, { name, createdAt });
  });
});

describe('a list', () => {
  it('holds 25 rows unless told otherwise', async () => {
    expect(await list()).toMatchObject({
      nodes: { length: 25 },
      totalCount: 30,
      pageInfo: { hasNextPage: true },
    });
  });

  it.each([
    ['NAME', 'ASC'],
    ['NAME', 'DESC'],
    ['CREATED_AT', 'ASC'],
    ['CREATED_AT', 'DESC'],
  ])(
    'pages through ties by %s %s, by cursor or offset, without a gap or repeat',
    async (field, direction) => {
      const sort = { field, direction };
      const seen = [];
      let pageInfo = { hasNextPage: true, endCursor: null };
      while (pageInfo.hasNextPage) {
        const page = await list({ sort, first: 7, after: pageInfo.endCursor });
        expect((await list({ sort, first: 7, offset: seen.length })).nodes).toEqual(page.nodes);
        seen.push(...page.nodes);
        pageInfo = page.pageInfo;
      }
      expect(seen).toEqual((await list({ sort, first: 100 })).nodes);
    },
  );

  it.each([
    ['ECHEANCE', ['Échéance']],
    ['9 strasse', ['Straße 9']],
    ['%', ['100% Wool']],
    ['a_b', ['a_b']],
    ["'; --\\", []],
  ])('finds %s as words, and never as a pattern', async (q, names) => {
    expect((await list({ filter: { q } })).nodes.map(({ name }) => name)).toEqual(names);
  });

  it('names a wrong argument', async () => {
    const { endCursor } = (await list({ sort: { field: 'CREATED_AT' } })).pageInfo;
    for (const [path, variables] of [
      ['first', { first: 101 }],
      ['offset', { offset: -1 }],
      ['after', { after: 'nonsense' }],
      ['after', { after: endCursor }],
      ['filter.q', { filter: { q: '\0' } }],
    ]) {
      expect(await owner.fail(LIST, variables)).toMatchObject({ code: 'BAD_REQUEST', paths: [path] });
    }
  });

  it('finds nothing for no ids, or for ids that are none', async () => {
    for (const ids of [[], ['1']]) expect(await list({ filter: { ids } })).toMatchObject({ totalCount: 0 });
  });

  it('counts only when asked', async () => {
    const statements = await desk.statementsDuring(() => owner.run('{ customers { nodes { id } } }'));
    expect(statements.filter((text) => text.includes('customers'))).toEqual([
      expect.not.stringMatching(/count\(/i),
    ]);
  });
});
