import { setTimeout as sleep } from 'node:timers/promises';
import type { WorkerEvents } from 'graphile-worker';
import pg from 'pg';
import type { Logger } from '../log.ts';

const RETRY_MS = 500;

/** The classes of SQLSTATE that pass: a lost connection, a deadlock, no room, a server that stops or starts. */
const PASSING = /^(08|40|53|55|57|58)/;

export interface OutageGuard {
  /** Frees the jobs that the database holds for this worker, and that the worker does not know it has. */
  freeLostJobs(workerId: string): Promise<void>;
  /** Stops waiting for the database. What stays locked is freed like any dead worker's. */
  giveUp(): void;
}

/**
 * Lets the queue outlast a restart of PostgreSQL. By itself it records a job's end without awaiting the
 * statement, so that a failure there ends the process. And when the answer that hands it a job is lost, that
 * job and its queue stay locked for four hours.
 *
 * The queue must be migrated already: the pool's clients can no longer hold a transaction.
 */
export function guardAgainstOutages(pool: pg.Pool, events: WorkerEvents, log: Logger): OutageGuard {
  let isPatient = true;
  const retrying = new Set<symbol>();

  /** Never rejects. To the queue, no rows means no job. */
  async function query(statement: string | pg.QueryConfig, values?: unknown[]): Promise<{ rows: unknown[] }> {
    const call = Symbol();
    try {
      for (;;) {
        const outcome = await pool.query(statement, values).catch((error: unknown) => ({ error }));
        if (!('error' in outcome)) return outcome;

        const { error } = outcome;
        const isLasting = error instanceof pg.DatabaseError && !PASSING.test(error.code ?? '');
        if (isLasting) log.error({ err: error }, 'the job queue could not run a statement');
        if (isLasting || !isPatient) return { rows: [] };
        retrying.add(call);
        await sleep(RETRY_MS);
      }
    } finally {
      retrying.delete(call);
    }
  }

  // The queue asks for its statements' clients by promise. Its listener, like `pool.query`, asks by callback.
  const connect = pool.connect.bind(pool);
  Object.assign(pool, {
    connect: (callback?: Parameters<typeof connect>[0]) =>
      callback ? connect(callback) : Promise.resolve({ query, release: () => undefined }),
  });

  const running = new Set<string>();
  /** Since the last search. Their end may not be recorded yet. */
  const ended = new Set<string>();
  events.on('job:start', ({ job }) => void running.add(job.id));
  events.on('job:complete', ({ job }) => {
    running.delete(job.id);
    ended.add(job.id);
  });

  return {
    async freeLostJobs(workerId) {
      if (retrying.size > 0) return;
      // A job that was locked a moment ago may still be on its way here. The limit is read before the
      // list is made, so that a job which is taken after that is safe however long the update waits.
      const { rows } = await pool.query<{ limit: string }>(
        `select (now() - interval '3 seconds')::text as limit`,
      );
      const known = [...running, ...ended];
      ended.clear();
      await pool.query(
        `with lost as (
           update graphile_worker._private_jobs set locked_at = null, locked_by = null
           where locked_by = $1 and id <> all ($2::bigint[]) and locked_at < $3::timestamptz
           returning job_queue_id)
         update graphile_worker._private_job_queues set locked_at = null, locked_by = null
         where locked_by = $1 and id in (select job_queue_id from lost)`,
        [workerId, known, rows[0]?.limit],
      );
    },
    giveUp: () => void (isPatient = false),
  };
}
