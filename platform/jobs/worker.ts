import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { Logger as WorkerLogger, run, runMigrations, type Task, type WorkerEvents } from 'graphile-worker';
import type pg from 'pg';
import { systemCaller } from '../access/caller.ts';
import { SECOND } from '../clock.ts';
import { createContext } from '../context.ts';
import { createPool, type Connection } from '../database/client.ts';
import { connect, holdConnection, withConnection } from '../database/held-connection.ts';
import { dropUnusedBytes } from '../files/drop-files.ts';
import type { Logger } from '../log.ts';
import { deliverMail, deliverMailboxMail } from '../mail/deliver.ts';
import type { Services } from '../services.ts';
import type { Job, JobEnvelope } from './job.ts';

const CONCURRENCY = 4;
const RESCUE_INTERVAL_MS = 10 * SECOND;

export interface Worker {
  stop(): Promise<void>;
}

function workerLogger(log: Logger): WorkerLogger {
  return new WorkerLogger(() => (level, message) => {
    if (['error', 'warning'].includes(level)) log.warn(message);
    else log.debug(message);
  });
}

export async function migrateJobQueue(connection: Connection, log: Logger): Promise<void> {
  const pgPool = createPool(connection, 1, log);
  try {
    await withConnection(connection, async (client) => {
      // Processes that start together on an empty database would race to create the queue's schema.
      await client.query(`select pg_advisory_lock(hashtextextended('ledgerdesk:migrations', 0))`);
      await runMigrations({ pgPool, logger: workerLogger(log) });
    });
  } finally {
    await pgPool.end();
  }
}

function asTask(services: Services, job: Job<never>): Task {
  return (stored) => {
    const { organizationId, requestId, payload } = stored as JobEnvelope;
    return job.run(createContext(services, systemCaller(organizationId), requestId), payload as never);
  };
}

/**
 * The queue would leave a killed worker's jobs locked for four hours. Each worker therefore holds an
 * advisory lock on its id while it lives, and an id whose lock is free belongs to a dead one.
 */
async function rescueAbandonedJobs(pool: pg.Pool, ownId: string): Promise<void> {
  await pool.query(
    `select graphile_worker.force_unlock_workers(array_agg(locked_by))
     from (select distinct locked_by from graphile_worker.jobs where locked_by <> $1 offset 0) workers
     where pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))`,
    [ownId],
  );
}

async function runStartHooks(services: Services): Promise<void> {
  const { rows } = await services.database.pool.query<{ id: string }>(
    'select id from directory.organizations',
  );
  for (const { id } of rows) {
    const context = createContext(services, systemCaller(id), randomUUID());
    for (const { onStart } of services.subgraphs) await onStart?.(context);
  }
}

export async function startWorker(services: Services): Promise<Worker> {
  await runStartHooks(services);
  const { database, log, settings, subgraphs } = services;
  const jobs = [
    // With nowhere to send it, mail's jobs stay queued until a worker has SMTP_URL.
    ...(settings.smtpUrl ? [deliverMail] : []),
    deliverMailboxMail,
    dropUnusedBytes,
    ...subgraphs.flatMap(({ jobs = [], listeners = [] }) => [...jobs, ...listeners]),
  ];

  const events: WorkerEvents = new EventEmitter();
  const created = new Promise<string>((resolve) =>
    events.once('pool:create', ({ workerPool }) => resolve(workerPool.id)),
  );
  const pgPool = createPool(database.connection, CONCURRENCY + 1, log);
  const runner = await run({
    pgPool,
    events,
    concurrency: CONCURRENCY,
    pollInterval: 500,
    noHandleSignals: true,
    logger: workerLogger(log),
    parsedCronItems: [],
    taskList: Object.fromEntries(jobs.map((job) => [job.name, asTask(services, job)])),
  });

  const id = await created;
  const proofOfLife = await holdConnection({
    open: () => connect(database.connection),
    prepare: (client) => client.query('select pg_advisory_lock(hashtextextended($1, 0))', [id]),
  });
  const rescue = () =>
    rescueAbandonedJobs(pgPool, id).catch((error: unknown) =>
      log.warn({ err: error }, 'could not look for abandoned jobs'),
    );
  await rescue();
  const timer = setInterval(() => void rescue(), RESCUE_INTERVAL_MS);

  return {
    async stop() {
      clearInterval(timer);
      await runner.stop();
      await proofOfLife.release();
      await pgPool.end();
    },
  };
}
