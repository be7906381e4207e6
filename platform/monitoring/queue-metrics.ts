import type pg from 'pg';
import type { Gauge } from 'prom-client';
import { SECOND } from '../clock.ts';
import { messageOf } from '../errors.ts';
import type { Logger } from '../log.ts';
import { within } from '../within.ts';

const TIMEOUT_MS = 3 * SECOND;

const COUNTS = `
  select task_identifier as name, count(*)::int as count, extract(epoch from now() - min(run_at))::float8 as age,
    case
      when locked_at is not null then 'running'
      when attempts >= max_attempts then 'failed'
      when run_at <= now() then 'due'
      when attempts > 0 then 'retrying'
      else 'scheduled'
    end as state
  from graphile_worker.jobs group by name, state`;

/** Without the database these series are left out, so that the others can still be read. */
export async function measureQueue(
  pool: pg.Pool,
  { jobs, age }: { jobs: Gauge<'name' | 'state'>; age: Gauge<'name'> },
  log: Logger,
): Promise<void> {
  const counting = pool
    .query<{ name: string; state: string; count: number; age: number }>(COUNTS)
    .catch((error: unknown) => log.warn({ reason: messageOf(error) }, 'could not measure the job queue'));
  const rows = (await within(TIMEOUT_MS, counting))?.rows ?? [];

  jobs.reset();
  age.reset();
  for (const { name, state, ...row } of rows) {
    jobs.set({ name, state }, row.count);
    if (state === 'due') age.set({ name }, row.age);
  }
}
