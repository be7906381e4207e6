import { Readable } from 'node:stream';
import { getNamedType, isObjectType, type GraphQLSchema } from 'graphql';
import { z } from 'zod';
import { rateKeyOf } from '../../platform/access/caller.ts';
import { isoDate } from '../../platform/dates.ts';
import { MAX_PAGE_SIZE } from '../../platform/entities/page.ts';
import { ApiError, notFound, type ErrorCode } from '../../platform/errors.ts';
import { downloadAs } from '../../platform/files/files.ts';
import { parseInput } from '../../platform/input/define.ts';
import { jsonParameter } from '../../platform/input/fields.ts';
import { inWords } from '../../platform/names.ts';
import type { RateLimit } from '../../platform/rate-limits.ts';
import type { Route } from '../../platform/subgraph.ts';
import { timeZoneOf, today } from '../../platform/today.ts';
import type { GraphqlServer } from '../graphql-server.ts';
import { columnAt, defaultPaths, selectionOf, valueAt, type ExportValue } from './columns.ts';
import { writeCsv } from './write-csv.ts';
import { XLSX_TYPE, writeXlsx } from './write-xlsx.ts';

const EXPORTS: RateLimit = { name: 'exports a minute', count: 20, perSeconds: 60 };

const options = z.object({
  format: z.enum(['csv', 'xlsx'], 'Give csv or xlsx.').default('csv'),
  separator: z.enum([',', ';'], 'Give a comma or a semicolon.').default(','),
  filter: jsonParameter.optional(),
  sort: jsonParameter.optional(),
  columns: z
    .string()
    .max(5000)
    .transform((names) => names.split(',').map((name) => name.trim()))
    .optional(),
});

interface Page {
  nodes: unknown[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

function listNamed(schema: GraphQLSchema, given: string) {
  const name = given.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const field = schema.getQueryType()?.getFields()[name];
  const connection = getNamedType(field?.type);
  const type = getNamedType(isObjectType(connection) ? connection.getFields().nodes?.type : undefined);
  if (!isObjectType(type) || !field?.args.some((argument) => argument.name === 'after'))
    throw notFound(`There is no list called ${given}.`);
  return { name, type, args: field.args };
}

async function* startingWith<Item>(first: Item, rest: AsyncIterable<Item>): AsyncGenerator<Item> {
  yield first;
  yield* rest;
}

/** Streams any list of the API as a file. It reads page after page as the caller, so it shows what they could query. */
export function exportRoute(schema: GraphQLSchema, server: GraphqlServer): Route {
  return {
    method: 'GET',
    path: '/api/export/:list',
    permission: 'directory:read',
    admit: ({ services, caller }) => services.rateLimiter.consume(EXPORTS, rateKeyOf(caller)),

    async handle(context, request, reply) {
      const { format, separator, filter, sort, columns: chosen } = parseInput(options, request.query);
      const { name, type, args } = listNamed(schema, (request.params as { list: string }).list);
      let columns = (chosen ?? defaultPaths(type)).map((path) => columnAt(type, path));
      const passed = args.filter((argument) => ['filter', 'sort', 'after'].includes(argument.name));

      async function read(after: string | null): Promise<Page> {
        const query = `query (${passed.map((each) => `$${each.name}: ${String(each.type)}`).join(', ')}) {
          page: ${name}(first: ${MAX_PAGE_SIZE}, ${passed.map((each) => `${each.name}: $${each.name}`).join(', ')}) {
            nodes { ${columns.map(selectionOf).join(' ')} } pageInfo { hasNextPage endCursor } } }`;
        const contextValue = { caller: context.caller, requestId: context.requestId };
        const { body } = await server.executeOperation<{ page: Page }>(
          { query, variables: { filter, sort, after } },
          { contextValue },
        );
        const { data, errors: [error] = [] } = body.kind === 'single' ? body.singleResult : {};
        if (!error && data?.page) return data.page;

        // Of the default columns, those that the caller may not read are left out.
        const refused =
          error?.extensions?.code === 'FORBIDDEN' && !chosen && after === null ? error.path?.[3] : undefined;
        const allowed = columns.filter(({ path }) => path.split('.')[0] !== refused);
        if (allowed.length < columns.length) {
          columns = allowed;
          return read(after);
        }
        const { code = 'INTERNAL_SERVER_ERROR', ...details } = error?.extensions ?? {};
        throw new ApiError(code as ErrorCode, error?.message ?? 'The list could not be read.', details);
      }

      const first = await read(null);
      async function* pages(): AsyncGenerator<ExportValue[][]> {
        for (let page = first; ; page = await read(page.pageInfo.endCursor)) {
          yield page.nodes.map((node) => columns.map(({ path }) => valueAt(node, path.split('.'))));
          if (!page.pageInfo.hasNextPage) return;
        }
      }

      const chunks: AsyncGenerator<string | Buffer> =
        format === 'csv'
          ? writeCsv(columns, pages(), separator)
          : writeXlsx(columns, pages(), await timeZoneOf(context));
      // What fails in the first page is still answered as an error. Later, the connection is broken off.
      const head = await chunks.next();
      reply.headers({
        'content-type': format === 'csv' ? 'text/csv; charset=utf-8' : XLSX_TYPE,
        'content-disposition': downloadAs(
          `${inWords(name).replaceAll(' ', '-')}-${isoDate(await today(context))}.${format}`,
        ),
      });
      return Readable.from(startingWith(head.value, chunks), { objectMode: false });
    },
  };
}
