import { EventEmitter } from 'node:events';
import { Logger as WorkerLogger, run, type Runner, type WorkerEvents } from 'graphile-worker';
import type pg from 'pg';
import { SECOND } from '../clock.ts';
import { createPool } from '../database/client.ts';
import { connect, holdConnection, withConnection, type HeldConnection } from '../database/held-connection.ts';
import type { Logger } from '../log.ts';
import type { Services } from '../services.ts';
import { tasksOf } from './tasks.ts';

const CONCURRENCY = 4;
const RESCUE_INTERVAL_MS = 10 * SECOND;
/** Time for a job's outcome to be written, which frees its queue. */
const HAND_OVER_MS = 10;
/** Shared by the workers that may have taken a job but do not hold the lock on their id yet. */
const STARTING = `hashtextextended('ledgerdesk:starting workers', 0)`;

export function workerLogger(log: Logger): WorkerLogger {
  return new WorkerLogger(() => (level, message) => {
    if (['error', 'warning'].includes(level)) log.warn(message);
    else log.debug(message);
  });
}

/**
 * The queue would leave a killed worker's jobs locked for four hours. Each worker therefore holds an
 * advisory lock on its id while it lives, and an id whose lock is free belongs to a dead one.
 */
async function rescueAbandonedJobs(pool: pg.Pool, ownId: string): Promise<void> {
  await pool.query(
    `select graphile_worker.force_unlock_workers(array_agg(locked_by))
     from (select distinct locked_by from graphile_worker.jobs where locked_by <> $1 offset 0) workers
     where pg_try_advisory_xact_lock(${STARTING}) and pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))`,
    [ownId],
  );
}

/**
 * Takes jobs under one id, until the returned function is called, which waits for those that run. `onBroken`
 * means that it has lost the database, and that jobs may be left locked under its id.
 */
export async function startRunner(services: Services, onBroken: () => void): Promise<() => Promise<void>> {
  const { database, log } = services;
  const pgPool = createPool(database.connection, CONCURRENCY + 1, log);
  let runner: Runner | undefined;
  let proofOfLife: HeldConnection | undefined;

  async function release(): Promise<void> {
    // It refuses if it has begun to stop by itself.
    await runner
      ?.stop()
      .catch(() => runner?.promise)
      .catch(() => undefined);
    await proofOfLife?.release();
    await pgPool.end();
  }

  const events: WorkerEvents = new EventEmitter();
  const created = new Promise<string>((resolve) =>
    events.once('pool:create', ({ workerPool }) => resolve(workerPool.id)),
  );
  // Nudging a worker that has stopped throws, which in a timer ends the process.
  let isTakingJobs = true;
  events.once('worker:release', () => void (isTakingJobs = false));
  // The next job of a named queue would otherwise wait for a poll.
  events.on('job:complete', ({ job, worker }) => {
    if (job.job_queue_id) setTimeout(() => isTakingJobs && worker.workerPool.nudge(1), HAND_OVER_MS);
  });
  events.once('pool:gracefulShutdown', onBroken);

  const id = await withConnection(database.connection, async (gate) => {
    await gate.query(`select pg_advisory_lock_shared(${STARTING})`);
    runner = await run({
      pgPool,
      events,
      concurrency: CONCURRENCY,
      pollInterval: 500,
      noHandleSignals: true,
      logger: workerLogger(log),
      parsedCronItems: [],
      // Outside a batch, nothing waits for a job's outcome to be written, and a failure to would end the process.
      preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
      taskList: tasksOf(services),
    });
    runner.promise.catch(onBroken);
    const ownId = await created;
    proofOfLife = await holdConnection({
      open: () => connect(database.connection),
      prepare: (client) => client.query('select pg_advisory_lock(hashtextextended($1, 0))', [ownId]),
      onLost: onBroken,
    });
    await gate.query(`select pg_advisory_unlock_shared(${STARTING})`);
    return ownId;
  }).catch(async (error: unknown) => {
    await release();
    throw error;
  });

  const rescue = () =>
    rescueAbandonedJobs(pgPool, id).catch((error: unknown) =>
      log.warn({ err: error }, 'could not look for abandoned jobs'),
    );
  await rescue();
  const timer = setInterval(() => void rescue(), RESCUE_INTERVAL_MS);

  return () => {
    clearInterval(timer);
    return release();
  };
}
