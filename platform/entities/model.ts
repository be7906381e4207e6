import type { Context } from '../context.ts';
import type { Prisma } from '../database/generated/client.ts';
import { plainCount, plainSelect, type Search, type Source } from '../database/plain-select.ts';
import { runPlain } from '../database/prepared.ts';
import type { Db } from '../database/scope.ts';
import { lowerFirst } from '../names.ts';

export type Model = Prisma.ModelName;

type Operations<M extends Model> = Prisma.TypeMap['model'][M]['operations'];

export type Row<M extends Model> = Prisma.TypeMap['model'][M]['payload']['scalars'] & {
  id: string;
  createdAt: Date;
};
export type Where<M extends Model> = NonNullable<Operations<M>['findMany']['args']['where']>;
export type NewRow<M extends Model> = Exclude<Operations<M>['createMany']['args']['data'], unknown[]>;
export type Changes<M extends Model> = Partial<NewRow<M>>;
export type Column<M extends Model> = keyof Row<M> & string;

interface Table<M extends Model> {
  findMany(args: Search): Promise<Row<M>[]>;
  count(args: { where: object }): Promise<number>;
  create(args: { data: object }): Promise<Row<M>>;
  update(args: { where: { id: string }; data: object }): Promise<Row<M>>;
  delete(args: { where: { id: string } }): Promise<Row<M>>;
}

/** Prisma's delegates share no type, so code that works on any model goes through this one cast. */
export function tableOf<M extends Model>(db: Db, model: M): Table<M> {
  const delegate: unknown = db[lowerFirst(model) as Uncapitalize<Model>];
  return delegate as Table<M>;
}

/** Prisma's `findMany`, but outside a transaction a plain search takes a prepared statement, which is quicker. */
export function findRows<M extends Model>(
  context: Context,
  source: { name: M; table: string },
  search: Search,
): Promise<Row<M>[]> {
  const plain = 'isTransaction' in context ? undefined : plainSelect(source, context.organizationId, search);
  return plain ? runPlain(context, plain) : tableOf(context.db, source.name).findMany(search);
}

export async function countRows(context: Context, source: Source, where: object): Promise<number> {
  const plain = 'isTransaction' in context ? undefined : plainCount(source, context.organizationId, where);
  if (!plain) return tableOf(context.db, source.name).count({ where });
  const [counted] = await runPlain<{ count: number }>(context, plain);
  return counted?.count ?? 0;
}
