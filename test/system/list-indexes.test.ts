import { randomUUID } from 'node:crypto';
import { getNamedType, getNullableType, isEnumType, isListType } from 'graphql';
import pg from 'pg';
import { beforeAll, expect, test, vi } from 'vitest';
import { useDesk } from '../harness/desk.ts';
import { rootFields } from '../harness/public-schema.ts';

// Every list of schema/api.graphql is run with each filter and each sort, and its SQL is held against the indexes.

/** Staff set these up by hand, or a limit caps them, so finding the organisation's rows is enough. */
const SMALL_TABLES = `
  directory.users directory.api_keys directory.invitations directory.webhook_endpoints
  knowledge.collections knowledge.evaluation_questions knowledge.suggestion_rules knowledge.synonyms
  scheduling.schedules
  support.automation_rules support.business_calendars support.contract_types support.mailboxes
  support.reply_templates support.segment_rules support.service_levels support.teams support.ticket_categories
  support.ticket_priorities support.ticket_statuses support.ticket_sub_categories support.ticket_templates
  billing.dunning_steps billing.item_families billing.payment_methods billing.price_lists
  billing.provider_accounts billing.vat_rates
`.match(/\S+/g);

/** The filters and sorts that have no index of their own, by reason. */
const UNINDEXED = Object.values({
  'The text that is sorted by is too long for a B-tree, so the matching rows are sorted.': [
    'articles.TITLE',
    'attachments.FILENAME',
    'recurringCharges.DESCRIPTION',
    'supportSheets.TITLE',
  ],
  "It means something only among the rows of one parent, which the parent's index finds.": [
    'articleVersions.number',
    'articleVersions.NUMBER',
    'billingRunResults.hasProblems',
    'pointsEntries.POSITION',
    'proformaLines.POSITION',
    'sales.POSITION',
  ],
}).flat();

const desk = useDesk();
let owner, indexes;

// Failed jobs are in the queue's own table, which holds only work that is not yet done.
const LISTS = rootFields('query').filter(
  ({ name, args }) => args.some((each) => each.name === 'sort') && name !== 'failedJobs',
);
const fieldsOf = (list, name) => getNamedType(list.args.find((each) => each.name === name).type).getFields();

const EXAMPLES = {
  ID: randomUUID(),
  String: 'en',
  Int: 1,
  Date: '2030-01-31',
  DateTime: '2030-01-31T09:00:00Z',
};

/** Each choice of an enum or a boolean may become another condition. */
function valuesFor({ name, type }) {
  if (name === 'currency') return ['EUR'];
  const named = getNamedType(type);
  if (named.name === 'Boolean') return [true, false];
  const values = isEnumType(named) ? named.getValues().map(({ value }) => value) : [EXAMPLES[named.name]];
  return isListType(getNullableType(type)) ? values.map((value) => [value]) : values;
}

/** A plain statement calls its table `t`, where Prisma's names it in full. */
function inPrismaStyle(text) {
  const [from, schema, table] = / from (\w+)\.(\w+) t(?= where)/.exec(text) ?? [];
  if (!from) return text;
  const name = `"${schema}"."${table}"`;
  return text
    .replace(from, ` FROM ${name}`)
    .replace(' order by ', ' ORDER BY ')
    .replaceAll(/\bt\./g, `${name}.`);
}

/** The statement that fetches a page. */
async function statementOf({ name, args }, variables) {
  const [filter, sort] = ['filter', 'sort'].map((wanted) => args.find((each) => each.name === wanted).type);
  const spy = vi.spyOn(pg.Client.prototype, 'query');
  try {
    await owner.run(
      `query ($filter: ${filter}, $sort: ${sort}) { ${name}(filter: $filter, sort: $sort, first: 76) { nodes { __typename } } }`,
      variables,
    );
    const [{ text, values }] = spy.mock.calls.find(
      ([query]) => query.values?.map(String).includes('77') || query.text?.includes('limit 77'),
    );
    const [, schema, table] = /FROM "(\w+)"\."(\w+)"/.exec(inPrismaStyle(text));
    return { text: inPrismaStyle(text), values, table: `${schema}.${table}` };
  } finally {
    spy.mockRestore();
  }
}

/** The columns that a statement joins or filters by, each as often as it is named, as `schema.table.column`. */
function testedColumns({ text }) {
  let conditions = text.slice(text.indexOf(' FROM '), text.lastIndexOf(' ORDER BY '));
  for (const [, table, alias] of text.matchAll(/("\w+"\."\w+") AS ("\w+")/g))
    conditions = conditions.replaceAll(`${alias}.`, `${table}.`);
  return (conditions.match(/"\w+"\."\w+"\."\w+"/g) ?? []).map((column) => column.replaceAll('"', ''));
}

const tableOf = (column) => column.replace(/\.\w+$/, '');
const countOf = (items, wanted) => items.filter((item) => item === wanted).length;

/** An index serves the column that it leads with, or picks its rows by. Only trigrams find a word inside a text. */
function serves({ table, columns, predicate, method }, column) {
  const leader = columns.find((each) => each !== 'organization_id')?.replaceAll('"', '');
  const names = [leader, ...(predicate?.match(/\w+/g) ?? [])];
  return names.some((name) => column === `${table}.${name}` && (name !== 'search_text' || method === 'gin'));
}

/** In each growing table that the filter reaches, one column that it adds must lead an index. */
function unindexedColumns(statement, unfiltered) {
  const [all, usual] = [testedColumns(statement), testedColumns(unfiltered)];
  const added = [...new Set(all)].filter(
    (column) => countOf(all, column) > countOf(usual, column) && !/\.(organization_)?id$/.test(column),
  );
  const served = added.filter((column) => indexes.some((index) => serves(index, column))).map(tableOf);
  return added.filter((column) => ![...served, ...SMALL_TABLES].includes(tableOf(column)));
}

/** The planner sorts rows against these settings only when no index gives the order. */
async function needsSorting({ text, values }) {
  const client = await desk.services.database.pool.connect();
  try {
    await client.query(
      'begin; set local enable_seqscan = off; set local enable_sort = off; set local enable_incremental_sort = off',
    );
    const { rows } = await client.query(`explain ${text}`, values);
    return rows.some((row) => row['QUERY PLAN'].includes('Sort Key'));
  } finally {
    await client.query('rollback');
    client.release();
  }
}

async function gapsOf(list) {
  const gaps = {};
  const unfiltered = await statementOf(list, {});
  if (SMALL_TABLES.includes(unfiltered.table)) return gaps;
  for (const [name, field] of Object.entries(fieldsOf(list, 'filter'))) {
    for (const value of valuesFor(field)) {
      const columns = unindexedColumns(await statementOf(list, { filter: { [name]: value } }), unfiltered);
      if (columns.length > 0) gaps[`${list.name}.${name}`] = columns.join(' or ');
    }
  }
  for (const field of valuesFor(fieldsOf(list, 'sort').field)) {
    const statement = await statementOf(list, { sort: { field } });
    if (await needsSorting(statement))
      gaps[`${list.name}.${field}`] = /ORDER BY (\S+)/.exec(statement.text)[1].replaceAll('"', '');
  }
  return gaps;
}

beforeAll(async () => {
  ({ owner } = await desk.createOrganization());
  const { rows } = await desk.services.database.pool.query(`
    select indrelid::regclass::text as table, indexrelid::regclass::text as name, indisunique as "isUnique",
      amname as method, pg_get_expr(indpred, indrelid) as predicate,
      array(select pg_get_indexdef(indexrelid, place, true) from generate_series(1, indnkeyatts) place) as columns
    from pg_index join pg_class on pg_class.oid = indexrelid join pg_am on pg_am.oid = relam
    where relnamespace::regnamespace::text !~ '^(pg_|graphile_)'`);
  indexes = rows;
});

test('every filter and sort of a table that grows has an index', { timeout: 600_000 }, async () => {
  const gaps = {};
  for (const list of LISTS) Object.assign(gaps, await gapsOf(list));

  expect(LISTS.length).toBeGreaterThan(50);
  expect(Object.entries(gaps).filter(([name]) => !UNINDEXED.includes(name))).toEqual([]);
  expect(
    UNINDEXED.filter((name) => !gaps[name]),
    'These exceptions are no longer needed',
  ).toEqual([]);
});

test('each small table has an index that finds an organisation’s rows', () => {
  const isServed = (name) =>
    indexes.some(({ table, columns }) => table === name && columns[0] === 'organization_id');

  expect(SMALL_TABLES.filter((table) => !isServed(table))).toEqual([]);
});

test('no index is only the start of another', () => {
  const plain = indexes.filter(({ method, predicate }) => method === 'btree' && !predicate);
  const startsAnother = ({ table, name, columns }) =>
    plain.some(
      (other) =>
        other.table === table &&
        other.name !== name &&
        columns.every((column, place) => other.columns[place] === column),
    );

  expect(plain.filter((index) => !index.isUnique && startsAnother(index)).map(({ name }) => name)).toEqual(
    [],
  );
});
