import type { ObjectRef } from '@pothos/core';
import { z } from 'zod';
import type { Requirement } from '../access/permissions.ts';
import type { Context } from '../context.ts';
import type { Entity } from '../entities/entity.ts';
import type { Model, Row, Where } from '../entities/model.ts';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, openPage, type Order, type Page } from '../entities/page.ts';
import { wordConditions, type WordCondition } from '../entities/search-text.ts';
import { enumeration, input, type Shape } from '../input/define.ts';
import { id, text } from '../input/fields.ts';
import { inWords, lowerFirst, pluralOf } from '../names.ts';
import { declareArguments, type Parsed } from './arguments.ts';
import { declareOnce, type Builder, type Types } from './builder.ts';
import { typeOf } from './entity-types.ts';
import { query } from './operations.ts';

const MAX_IDS = 1000;
const MAX_OFFSET = 1_000_000;

const sortDirection = enumeration('SortDirection', 'Which way a list runs.', {
  ASC: undefined,
  DESC: undefined,
});

export const pagingArguments = {
  first: z
    .int()
    .min(0)
    .max(MAX_PAGE_SIZE)
    .optional()
    .describe(`${DEFAULT_PAGE_SIZE} by default, ${MAX_PAGE_SIZE} at most.`),
  after: z.string().optional().describe('The `endCursor` of the page before.'),
  offset: z.int().min(0).max(MAX_OFFSET).optional().describe('How many rows to skip.'),
};

/** The filters that every list with text has, for one that `declareReads` does not declare. */
export const commonFilters = {
  ids: z.array(id).max(MAX_IDS).optional(),
  q: text(200).describe('Words that must all appear. Case and accents do not matter.').optional(),
};

export function commonConditions({ ids, q = '' }: Parsed<typeof commonFilters> = {}): object[] {
  return [ids ? { id: { in: ids } } : {}, ...wordConditions(q)];
}

type SortableColumn<M extends Model> = {
  [Name in keyof Row<M> & string]: null extends Row<M>[Name] ? never : Name;
}[keyof Row<M> & string];

export interface ListOptions<M extends Model, Filter extends Shape, SortField extends string> {
  permission?: Requirement;
  /** Filters besides `ids` and `q`. Each is optional in the API. */
  filter?: Filter;
  /** Turns those filters into a condition. Without it, each must equal the column of its name. */
  where?: (filter: Partial<Parsed<Filter>>, context: Context) => Where<M> | Promise<Where<M>>;
  /** Where else a word of `q` may be found than in the row's own `searchText`. */
  alsoSearch?: (word: WordCondition) => Where<M>[];
  /** Turns the words of `q` into a condition, for a list that knows a quicker way. */
  search?: (words: WordCondition[], context: Context) => Promise<Where<M>>;
  /** Sort fields besides `CREATED_AT`, and their columns. */
  sort?: Record<SortField, SortableColumn<M>>;
  /** Newest first, unless this says otherwise. */
  defaultSort?: { field: NoInfer<SortField> | 'CREATED_AT'; direction: 'ASC' | 'DESC' };
}

/** For a yes-or-no filter on whether a nullable column has a value. */
export function isSet(wanted: boolean | undefined): { not: null } | null | undefined {
  if (wanted === undefined) return undefined;
  return wanted ? { not: null } : null;
}

export interface List<M extends Model> {
  /** Adds the list to another type, as a field that holds only the rows that `where` picks. */
  addTo<Parent>(
    parent: ObjectRef<Types, Parent>,
    name: string,
    options: { description: string; where: (parent: Parent) => Where<M>; nullable?: boolean },
  ): void;
}

/** Declares `thing(id)` and `things(filter, sort, first, after, offset)`, with the types that they need. */
export function declareReads<M extends Model, Filter extends Shape, SortField extends string = never>(
  builder: Builder,
  entity: Entity<M>,
  options: ListOptions<M, Filter, SortField> = {},
): List<M> {
  const { permission = entity.permission, defaultSort = { field: 'CREATED_AT', direction: 'DESC' } } =
    options;
  const noun = inWords(entity.name);
  const type = connectionType(builder, entity);
  const columns: Record<string, string> = { ...options.sort, CREATED_AT: 'createdAt' };
  const args = listArguments(entity, options.filter ?? {}, Object.keys(columns));

  const search =
    options.search ??
    ((words: WordCondition[]) => ({
      AND: words.map((word) => ({ OR: [word, ...(options.alsoSearch?.(word) ?? [])] })),
    }));

  async function open(
    context: Context,
    { filter = {}, sort = defaultSort, ...paging }: Parsed<typeof args>,
    scope = {},
  ) {
    const { ids, q = '', ...rest } = filter as { ids?: string[]; q?: string };
    const words = wordConditions(q);
    const conditions = [
      scope,
      ids ? { id: { in: ids } } : {},
      words.length > 0 ? await search(words, context) : {},
      (await options.where?.(rest, context)) ?? rest,
    ];
    const order = { column: columns[sort.field], direction: sort.direction ?? 'ASC' } as Order<M>;
    return openPage(context, entity, { conditions, order, ...paging });
  }

  query(builder, lowerFirst(entity.name), {
    description: `One ${noun}, or null if there is none with this id.`,
    permission,
    type: typeOf(builder, entity),
    args: { id },
    resolve: (context, given) => entity.load(context, given.id) as never,
  });
  query(builder, pluralOf(lowerFirst(entity.name)), {
    description: `A page of ${pluralOf(noun)}, by ${defaultSort.field} ${defaultSort.direction} unless sorted otherwise.`,
    permission,
    type,
    args,
    resolve: (context, given) => open(context, given),
  });

  return {
    addTo(parent, name, { description, where, nullable = false }) {
      const declared = declareArguments(builder, args);
      builder.objectField(parent as ObjectRef<Types, unknown>, name, (t) =>
        t.field({
          description,
          permission,
          type,
          nullable,
          args: declared.args,
          resolve: (row, given, context) => open(context, declared.parse(given), where(row as never)),
        }),
      );
    },
  };
}

function listArguments<M extends Model>(
  { name, isSearchable }: Entity<M>,
  filters: Shape,
  sortFields: string[],
) {
  const plural = pluralOf(inWords(name));
  const words: Shape = isSearchable ? { q: commonFilters.q } : {};
  const filter: Shape = z.object({ ids: commonFilters.ids, ...words, ...filters }).partial().shape;
  const fields = Object.fromEntries(sortFields.map((field) => [field, undefined]));

  return {
    filter: input(
      `${name}Filter`,
      `Which ${plural} to list. Every field that is given must match.`,
      filter,
    ).optional(),
    sort: input(`${name}Sort`, `An order of ${plural}. Ties are broken by id.`, {
      field: enumeration(`${name}SortField`, `What ${plural} can be sorted by.`, fields),
      direction: sortDirection.optional().describe('Ascending by default.'),
    }).optional(),
    ...pagingArguments,
  };
}

type Slice = Awaited<ReturnType<Page<unknown>['slice']>>;

export function connectionType<M extends Model>(
  builder: Builder,
  entity: Entity<M>,
): ObjectRef<Types, Page<unknown>> {
  const pageInfo = declareOnce(builder, 'PageInfo', () =>
    builder.objectRef<Slice>('PageInfo').implement({
      description: 'Where a page ends.',
      permission: 'public',
      shareable: true,
      fields: (t) => ({
        hasNextPage: t.exposeBoolean('hasNextPage'),
        endCursor: t.string({
          description: 'Pass it as `after` to get the next page.',
          nullable: true,
          resolve: (slice) => slice.endCursor(),
        }),
      }),
    }),
  );

  const name = `${entity.name}Connection`;
  return declareOnce(builder, name, () =>
    builder.objectRef<Page<unknown>>(name).implement({
      description: `A page of ${pluralOf(inWords(entity.name))}.`,
      permission: 'public',
      fields: (t) => ({
        nodes: t.field({
          type: [typeOf(builder, entity) as ObjectRef<Types, unknown>],
          resolve: async (page) => (await page.slice()).nodes,
        }),
        totalCount: t.int({
          description: 'How many match, on all pages.',
          resolve: (page) => page.totalCount(),
        }),
        pageInfo: t.field({ type: pageInfo, resolve: (page) => page.slice() }),
      }),
    }),
  );
}
