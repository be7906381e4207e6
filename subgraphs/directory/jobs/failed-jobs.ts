import { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { sql, type Sql } from '../../../platform/database/scope.ts';
import { DEFAULT_PAGE_SIZE, type Page } from '../../../platform/entities/page.ts';
import { invalidField } from '../../../platform/errors.ts';

export type FailedJobStatus = 'WAITING' | 'RUNNING' | 'GIVEN_UP';
export type FailureCause = 'CONNECTION' | 'TIMEOUT' | 'UNEXPECTED';

/** It holds neither the payload nor the error's text, so no field can show them. */
export interface FailedJob {
  id: string;
  /** The queue's own id. */
  number: string;
  task: string;
  status: FailedJobStatus;
  cause: FailureCause;
  attempts: number;
  maxAttempts: number;
  createdAt: Date;
  failedAt: Date;
  nextAttemptAt: Date | null;
}

const CONNECTION = 'E(CONN[A-Z]+|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH|PIPE)|fetch failed|socket hang up';
const TIMEOUT = 'ETIMEDOUT|timed out|timeout';

/**
 * The organisation's jobs whose last attempt failed. The queue's public view lacks the envelope, which
 * names the organisation. The queue numbers its jobs, so the id is a UUIDv7 made of the time and that
 * number. It keeps no time of failure either, but the next try is always e^n seconds after it.
 */
function failedJobsOf({ organizationId }: Context): Sql {
  return sql`(
    select
      (lpad(to_hex((extract(epoch from job.created_at) * 1000)::bigint), 12, '0')
        || '70008' || lpad(to_hex(job.id), 15, '0'))::uuid as id,
      job.id::text as number,
      task.identifier as task,
      case when locked_at is not null then 'RUNNING'
           when attempts >= max_attempts then 'GIVEN_UP' else 'WAITING' end as status,
      case when last_error ~ ${CONNECTION} then 'CONNECTION'
           when last_error ~* ${TIMEOUT} then 'TIMEOUT' else 'UNEXPECTED' end as cause,
      attempts::int,
      max_attempts::int as "maxAttempts",
      date_trunc('milliseconds', job.created_at) as "createdAt",
      date_trunc('milliseconds',
        run_at - exp(least(attempts - (locked_at is not null)::int, 10)) * interval '1 second') as "failedAt",
      case when locked_at is null and attempts < max_attempts then run_at end as "nextAttemptAt"
    from graphile_worker._private_jobs job
    join graphile_worker._private_tasks task on task.id = job.task_id
    where last_error is not null and payload ->> 'organizationId' = ${organizationId})`;
}

export async function findFailedJob(context: Context, id: string): Promise<FailedJob | null> {
  const [job] = await context.db.$sql<FailedJob>(
    () => sql`select * from ${failedJobsOf(context)} job where id = ${id}::uuid`,
  );
  return job ?? null;
}

const moment = z.iso.datetime().regex(/^[12]/);

const SORTS = {
  FAILED_AT: { key: 'failedAt', column: sql`"failedAt"`, type: sql`timestamptz`, value: moment },
  CREATED_AT: { key: 'createdAt', column: sql`"createdAt"`, type: sql`timestamptz`, value: moment },
  ATTEMPTS: { key: 'attempts', column: sql`attempts`, type: sql`int`, value: z.int32() },
  TASK: { key: 'task', column: sql`task`, type: sql`text`, value: z.string().regex(/^[\w.:/-]+$/) },
} as const;

export type FailedJobSortField = keyof typeof SORTS;

interface Sort {
  field: FailedJobSortField;
  direction?: 'ASC' | 'DESC';
}

interface Request {
  filter?: { ids?: string[]; q?: string; task?: string; status?: FailedJobStatus };
  sort?: Sort;
  first?: number;
  after?: string;
  offset?: number;
}

function writeCursor({ field, direction = 'ASC' }: Sort, job: FailedJob): string {
  return Buffer.from(JSON.stringify([field, direction, job[SORTS[field].key], job.id])).toString('base64url');
}

function beyond({ field, direction = 'ASC' }: Sort, cursor: string): Sql {
  const { column, type, value } = SORTS[field];
  const position = z.tuple([z.literal(field), z.literal(direction), value, z.uuid()]);
  try {
    const [, , last, id] = position.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    return sql`(${column}, id) ${direction === 'ASC' ? sql`>` : sql`<`} (${last}::${type}, ${id}::uuid)`;
  } catch {
    throw invalidField('after', 'This cursor is not from this list in this order.');
  }
}

export function listFailedJobs(context: Context, request: Request): Page<FailedJob> {
  const { filter = {}, first = DEFAULT_PAGE_SIZE, after, offset = 0 } = request;
  const { sort = { field: 'FAILED_AT', direction: 'DESC' } } = request;
  const words = filter.q?.toLowerCase().match(/\S+/g) ?? [];
  const matching = [
    filter.ids && sql`id = any (${filter.ids}::uuid[])`,
    filter.task === undefined ? undefined : sql`task = ${filter.task}`,
    filter.status && sql`status = ${filter.status}`,
    ...words.map((word) => sql`strpos(lower(task), ${word}) > 0`),
  ].reduce<Sql>(
    (all, condition) => (condition ? sql`${all} and ${condition}` : all),
    sql`${failedJobsOf(context)} job where true`,
  );
  const remaining = after === undefined ? sql`true` : beyond(sort, after);
  const direction = sort.direction === 'DESC' ? sql`desc` : sql`asc`;

  async function fetchSlice() {
    const rows = await context.db.$sql<FailedJob>(
      () => sql`
        select * from ${matching} and ${remaining}
        order by ${SORTS[sort.field].column} ${direction}, id ${direction}
        limit ${first + 1} offset ${offset}`,
    );
    const nodes = rows.slice(0, first);
    const last = nodes.at(-1);
    return {
      nodes,
      hasNextPage: rows.length > first,
      endCursor: () => (last ? writeCursor(sort, last) : null),
    };
  }

  let slice: ReturnType<typeof fetchSlice> | undefined;
  return {
    slice: () => (slice ??= fetchSlice()),
    async totalCount() {
      const [row] = await context.db.$sql<{ count: number }>(
        () => sql`select count(*)::int from ${matching}`,
      );
      return row?.count ?? 0;
    },
  };
}
