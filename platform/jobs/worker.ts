import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { runMigrations } from 'graphile-worker';
import { systemCaller } from '../access/caller.ts';
import { SECOND } from '../clock.ts';
import { createContext } from '../context.ts';
import { createPool, type Connection } from '../database/client.ts';
import { withConnection } from '../database/held-connection.ts';
import { MIGRATIONS_LOCK } from '../database/migrate.ts';
import { messageOf } from '../errors.ts';
import type { Logger } from '../log.ts';
import type { Services } from '../services.ts';
import { startRunner, workerLogger } from './runner.ts';

const RETRY_MS = SECOND;

export interface Worker {
  /** False from the loss of the database until the worker has started again, which it does by itself. */
  readonly isWorking: boolean;
  /** Takes no more jobs, and waits for those that run. */
  stop(): Promise<void>;
}

export async function migrateJobQueue(connection: Connection, log: Logger): Promise<void> {
  const pgPool = createPool(connection, 1, log);
  try {
    await withConnection(connection, async (client) => {
      // Processes that start together on an empty database would race to create the queue's schema.
      await client.query(`select pg_advisory_lock(${MIGRATIONS_LOCK})`);
      await runMigrations({ pgPool, logger: workerLogger(log) });
    });
  } finally {
    await pgPool.end();
  }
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

/** A broken runner gives way to one with a new id, which then frees the jobs that the old one left locked. */
export async function startWorker(services: Services): Promise<Worker> {
  await runStartHooks(services);
  const { log } = services;
  const stopping = new AbortController();
  const stopped = new Promise((resolve) => stopping.signal.addEventListener('abort', resolve));
  const retiring = new Set<Promise<void>>();
  let isWorking = false;

  /** Resolves once a runner works. `ended` then resolves when it no longer takes jobs. */
  async function begin(): Promise<{ ended: Promise<void> }> {
    let onBroken = (): void => undefined;
    const broken = new Promise<void>((resolve) => (onBroken = resolve));
    const stopRunner = await startRunner(services, onBroken);
    isWorking = true;
    const ended = Promise.race([broken, stopped]).then(() => {
      isWorking = false;
      // Its running jobs finish beside the next runner's.
      const finishing = stopRunner()
        .catch((error: unknown) => log.warn({ err: error }, 'could not stop a job runner'))
        .finally(() => retiring.delete(finishing));
      retiring.add(finishing);
    });
    return { ended };
  }

  async function supervise(first: Promise<void>): Promise<void> {
    await first;
    while (await sleep(RETRY_MS, true, { signal: stopping.signal }).catch(() => false)) {
      try {
        const { ended } = await begin();
        log.info('the worker has started again');
        await ended;
      } catch (error) {
        log.warn({ reason: messageOf(error) }, 'the worker cannot start again yet');
      }
    }
  }

  const supervising = supervise((await begin()).ended);
  return {
    get isWorking() {
      return isWorking;
    },
    async stop() {
      stopping.abort();
      await supervising;
      await Promise.all(retiring);
    },
  };
}
