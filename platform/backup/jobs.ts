import { Logger, runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { createPool, type Connection } from '../database/client.ts';
import { createLogger } from '../log.ts';
import { hasTable } from './catalogue.ts';
import { arrayOf } from './load-rows.ts';
import { openRows, type RowSource } from './read-rows.ts';

/** Jobs travel by what they mean and not as the queue's tables, which change with the queue's version. */
const FIELDS = [
  'job.task_identifier',
  'stored.payload',
  'job.queue_name',
  'job.run_at',
  'job.max_attempts',
  'job.key',
  'job.priority',
  // The attempt that is under way will never end in the copy, and so does not count.
  'job.attempts - (job.locked_at is not null)::int',
  'job.last_error',
  'job.created_at',
];

export async function openJobs(client: pg.Client): Promise<RowSource | undefined> {
  if (!(await hasTable(client, 'graphile_worker._private_jobs'))) return undefined;
  const from = 'graphile_worker.jobs job join graphile_worker._private_jobs stored using (id) order by id';
  return openRows(client, FIELDS, from);
}

/** For a caller that holds `MIGRATIONS_LOCK`, on which `migrateJobQueue` would wait for ever. */
export async function createJobQueue(connection: Connection): Promise<void> {
  const pgPool = createPool(connection, 1, createLogger('silent'));
  await runMigrations({ pgPool, logger: new Logger(() => () => undefined) }).finally(() => pgPool.end());
}

export async function loadJobs(client: pg.Client, lines: Buffer): Promise<number> {
  const jobs = arrayOf(lines);
  const { rows } = await client.query<{ id: string }>(
    `select job.id from jsonb_array_elements($1::jsonb) with ordinality as lines (line, position),
       graphile_worker.add_job(line ->> 0, (line ->> 1)::json, queue_name => line ->> 2,
         run_at => (line ->> 3)::timestamptz, max_attempts => (line ->> 4)::int, job_key => line ->> 5,
         priority => (line ->> 6)::int) job
     order by position`,
    [jobs],
  );
  const { rowCount } = await client.query(
    `update graphile_worker._private_jobs job
     set attempts = (line ->> 7)::int, last_error = line ->> 8, created_at = (line ->> 9)::timestamptz
     from rows from (jsonb_array_elements($1::jsonb), unnest($2::bigint[])) as added (line, id)
     where job.id = added.id`,
    [jobs, rows.map(({ id }) => id)],
  );
  return rowCount ?? 0;
}
