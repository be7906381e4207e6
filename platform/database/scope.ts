import type { Clock } from '../clock.ts';
import { Prisma, type PrismaClient } from './generated/client.ts';

export const { sql } = Prisma;
export type Sql = Prisma.Sql;

/** Stands for a table in raw SQL, narrowed to the organisation's rows. Give it an alias. */
export type OwnRows = (entity: { table: string }) => Sql;

/** Prisma's models, able to see and write one organisation's rows only. */
export type Db = Pick<Prisma.TransactionClient, Uncapitalize<Prisma.ModelName>> & {
  /** Raw SQL, for what Prisma cannot say: ``db.$sql((own) => sql`select … from ${own(tickets)} t`)``. */
  $sql<Row>(build: (own: OwnRows) => Sql): Promise<Row[]>;
};

export type ScopedClient = Db & {
  $transaction<Result>(work: (db: Db) => Promise<Result>, options?: { timeout: number }): Promise<Result>;
};

type Values = Record<string, unknown>;

interface OperationArgs {
  where?: Values;
  data?: Values | Values[];
  create?: Values;
  update?: Values;
}

export const tenantColumn = (model: string): string => (model === 'Organization' ? 'id' : 'organizationId');

export function hasUpdatedAt(model: Prisma.ModelName): boolean {
  return 'updatedAt' in Prisma[`${model}ScalarFieldEnum`];
}

/**
 * Adds the organisation to every filter and every new row, and stamps rows from the clock. Related rows
 * need no filter of their own, because every foreign key includes the organisation.
 */
function narrow(
  model: Prisma.ModelName,
  operation: string,
  args: OperationArgs,
  organizationId: string,
  now: Date,
): OperationArgs {
  const tenant = { [tenantColumn(model)]: organizationId };
  const touched = hasUpdatedAt(model) ? { updatedAt: now } : {};
  const created = (values?: Values) => ({ createdAt: now, ...touched, ...values, ...tenant });
  const updated = (values?: Values) => ({ ...touched, ...values, [tenantColumn(model)]: undefined });

  if (operation.startsWith('create')) {
    return { ...args, data: Array.isArray(args.data) ? args.data.map(created) : created(args.data) };
  }

  const where = { ...args.where, AND: [args.where?.AND ?? [], tenant].flat() };
  if (operation === 'upsert') {
    return { ...args, where, create: created(args.create), update: updated(args.update) };
  }
  if (operation.startsWith('update')) return { ...args, where, data: updated(args.data as Values) };
  return { ...args, where };
}

export function ownRowsOf(organizationId: string): OwnRows {
  return ({ table }) => {
    const column = table === 'directory.organizations' ? 'id' : 'organization_id';
    return sql`(select * from ${Prisma.raw(table)} where ${Prisma.raw(column)} = ${organizationId}::uuid)`;
  };
}

export function scopeTo(prisma: PrismaClient, organizationId: string, clock: Clock): ScopedClient {
  const own = ownRowsOf(organizationId);
  const extended = prisma.$extends({
    client: {
      $sql(this: Prisma.TransactionClient, build: (own: OwnRows) => Sql) {
        return this.$queryRaw(build(own));
      },
    },
    query: {
      $allModels: {
        $allOperations: ({ model, operation, args, query }) =>
          query(narrow(model, operation, args, organizationId, clock.now())),
      },
    },
  });
  // The extension changes no model's types. Its own are far slower to check, and expose unscoped raw SQL.
  return extended as unknown as ScopedClient;
}
