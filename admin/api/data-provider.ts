import type { DataProvider, GetListParams, Identifier, RaRecord, SortPayload } from 'react-admin';
import { enums } from 'virtual:api-shapes';
import type { ResourceDefinition } from '../shell/define.ts';
import { resourceNamed } from '../shell/features.ts';
import { ApiError, post } from './client.ts';
import { toChanges, toInput, withReferenceIds, type Values } from './inputs.ts';

const MAX_PAGE_SIZE = 100;

/** The API's name for sorting a type by a field, if it can. */
export function sortFieldOf(type: string, field: string): string | undefined {
  const name = field.replace(/[A-Z]/g, '_$&').toUpperCase();
  return enums[`${type}SortField`]?.find((known) => known === name);
}

export function sortOf(type: string, sort?: SortPayload) {
  const field = sort && sortFieldOf(type, sort.field);
  return field && { field, direction: sort.order };
}

/** Runs an operation whose one root field is aliased `result`, and in which `...Record` is the fragment. */
async function run<Result>(operation: string, fragment: ResourceDefinition['fragment'], variables: Values) {
  const text = fragment.toString();
  const query = operation.replace('...Record', `...${/fragment (\w+)/.exec(text)?.[1]}`) + text;
  return (await post<{ data: { result: Result } }>('/graphql', { query, variables })).data.result;
}

async function list(name: string, { pagination, sort, filter }: GetListParams) {
  const { type, fragment, listFragment = fragment, search } = resourceNamed(name);
  const first = Math.min(pagination?.perPage ?? MAX_PAGE_SIZE, MAX_PAGE_SIZE);
  const offset = ((pagination?.page ?? 1) - 1) * first;

  const { q, ...otherFilters } = (filter ?? {}) as { q?: string };
  if (search && q?.trim()) {
    const matches = await search(q, otherFilters);
    return { data: matches.slice(offset, offset + first).map(withReferenceIds), total: matches.length };
  }

  const page = await run<{ nodes: RaRecord[]; totalCount: number }>(
    `query ($filter: ${type}Filter, $sort: ${type}Sort, $first: Int, $offset: Int) {
      result: ${name}(filter: $filter, sort: $sort, first: $first, offset: $offset) { totalCount nodes { ...Record } }
    }`,
    listFragment,
    {
      filter: toInput(`${type}Filter`, (filter ?? {}) as Values),
      sort: sortOf(type, sort),
      first,
      offset,
    },
  );
  return { data: page.nodes.map(withReferenceIds), total: page.totalCount };
}

async function read(name: string, id: Identifier) {
  const { type, fragment } = resourceNamed(name);
  const field = type.charAt(0).toLowerCase() + type.slice(1);
  const record = await run<RaRecord | null>(
    `query ($id: ID!) { result: ${field}(id: $id) { ...Record } }`,
    fragment,
    { id },
  );
  if (!record)
    throw new ApiError({ message: 'ra.notification.item_doesnt_exist', extensions: { code: 'NOT_FOUND' } });
  return withReferenceIds(record);
}

async function readMany(name: string, ids: Identifier[]): Promise<RaRecord[]> {
  if (ids.length === 0) return [];
  const { data } = await list(name, { filter: { ids: ids.slice(0, MAX_PAGE_SIZE) } });
  return [...data, ...(await readMany(name, ids.slice(MAX_PAGE_SIZE)))];
}

async function create(name: string, values: Values) {
  const { type, fragment } = resourceNamed(name);
  const operation = `mutation ($input: Create${type}Input!) { result: create${type}(input: $input) { ...Record } }`;
  return withReferenceIds(
    await run<RaRecord>(operation, fragment, { input: toInput(`Create${type}Input`, values) }),
  );
}

async function update(name: string, id: Identifier, values: Values, before?: Values) {
  const { type, fragment } = resourceNamed(name);
  const operation = `mutation ($id: ID!, $input: Update${type}Input!) { result: update${type}(id: $id, input: $input) { ...Record } }`;
  const input = before
    ? toChanges(`Update${type}Input`, values, before)
    : toInput(`Update${type}Input`, values);
  return withReferenceIds(await run<RaRecord>(operation, fragment, { id, input }));
}

async function remove(name: string, id: Identifier) {
  await post('/graphql', {
    query: `mutation ($id: ID!) { delete${resourceNamed(name).type}(id: $id) }`,
    variables: { id },
  });
  return { id };
}

async function inTurn(ids: Identifier[], act: (id: Identifier) => Promise<unknown>) {
  for (const id of ids) await act(id);
  return ids;
}

// React-admin lets each caller name the record type, which only the resource's fragment can vouch for.
const answer = async (data: Promise<unknown>) => ({ data: (await data) as never });

/** Every resource follows the API's naming conventions, so its type and fragment are all that is needed. */
export const dataProvider: DataProvider = {
  getList: (name, params) => list(name, params) as Promise<never>,
  getManyReference: (name, { target, id, filter, ...params }) =>
    list(name, { ...params, filter: { ...(filter as Values), [target]: id } }) as Promise<never>,
  getOne: (name, { id }) => answer(read(name, id)),
  getMany: (name, { ids }) => answer(readMany(name, ids)),
  create: (name, { data }) => answer(create(name, data)),
  update: (name, { id, data, previousData }) =>
    answer(update(name, id as Identifier, data, previousData as Values)),
  updateMany: (name, { ids, data }) => answer(inTurn(ids, (id) => update(name, id, data))),
  delete: (name, { id }) => answer(remove(name, id)),
  deleteMany: (name, { ids }) => answer(inTurn(ids, (id) => remove(name, id))),
};
