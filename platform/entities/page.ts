import { z } from 'zod';
import type { Context } from '../context.ts';
import { invalidField } from '../errors.ts';
import { deriveKey, isSameSecret, sha256 } from '../secrets.ts';
import type { Entity } from './entity.ts';
import { countRows, findRows, type Column, type Model, type Row } from './model.ts';

export const DEFAULT_PAGE_SIZE = 25;
export const MAX_PAGE_SIZE = 100;

export interface Order<M extends Model> {
  /** Must not be nullable, or a cursor could not pass it. */
  column: Column<M>;
  direction: 'ASC' | 'DESC';
}

export interface PageRequest<M extends Model> {
  conditions: object[];
  order: Order<M>;
  first?: number;
  after?: string;
  offset?: number;
}

/** Each part runs its query only when it is asked for. */
export interface Page<Node> {
  slice(): Promise<{ nodes: Node[]; hasNextPage: boolean; endCursor: () => string | null }>;
  totalCount(): Promise<number>;
}

export function openPage<M extends Model>(
  context: Context,
  entity: Entity<M>,
  request: PageRequest<M>,
): Page<Row<M>> {
  const { conditions, order, first = DEFAULT_PAGE_SIZE, after, offset } = request;
  const cursors = cursorsFor(context, entity, order);
  const remaining = after === undefined ? [] : [beyond(order, cursors.read(after))];
  const direction = order.direction.toLowerCase();

  async function fetchSlice() {
    const rows = await findRows(context, entity, {
      where: entity.visible(context, ...conditions, ...remaining),
      orderBy: [{ [order.column]: direction }, { id: direction }],
      skip: offset,
      take: first + 1,
    });
    const nodes = rows.slice(0, first);
    const last = nodes.at(-1);
    return { nodes, hasNextPage: rows.length > first, endCursor: () => (last ? cursors.write(last) : null) };
  }

  let slice: ReturnType<typeof fetchSlice> | undefined;
  return {
    slice: () => (slice ??= fetchSlice()),
    totalCount: () => countRows(context, entity, entity.visible(context, ...conditions)),
  };
}

const position = z.tuple([z.union([z.string(), z.number()]), z.uuid()]);
type Position = z.infer<typeof position>;

/** A cursor holds the last row's sort value and id, so it stays valid when that row is deleted. */
function beyond<M extends Model>({ column, direction }: Order<M>, [value, id]: Position): object {
  const [past, atOrPast] = direction === 'ASC' ? ['gt', 'gte'] : ['lt', 'lte'];
  return { [column]: { [atOrPast]: value }, OR: [{ [column]: { [past]: value } }, { id: { [past]: id } }] };
}

/** The check digits tie a cursor to its list and order, so that no other value reaches the query. */
function cursorsFor<M extends Model>(context: Context, entity: Entity<M>, { column, direction }: Order<M>) {
  const checkOf = (body: string) =>
    sha256(
      deriveKey(context.services.settings.secretKey, `cursor ${entity.name} ${column} ${direction} ${body}`),
    ).slice(0, 16);

  return {
    write(row: Row<M>): string {
      const body = Buffer.from(JSON.stringify([row[column], row.id])).toString('base64url');
      return `${body}.${checkOf(body)}`;
    },
    read(cursor: string): Position {
      const [body = '', check = ''] = cursor.split('.');
      if (!isSameSecret(check, checkOf(body))) {
        throw invalidField('after', 'This cursor is not from this list in this order.');
      }
      return position.parse(JSON.parse(Buffer.from(body, 'base64url').toString()));
    },
  };
}
