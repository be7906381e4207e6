import type { Prisma } from '../database/generated/client.ts';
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
  findMany(args: { where: object; orderBy?: object[]; skip?: number; take?: number }): Promise<Row<M>[]>;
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
