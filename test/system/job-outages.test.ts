import { EventEmitter, once } from 'node:events';
import { Logger, run } from 'graphile-worker';
import { expect, inject, it, onTestFinished } from 'vitest';
import { createPool } from '../../platform/database/client.ts';
import { withConnection } from '../../platform/database/held-connection.ts';
import { guardAgainstOutages } from '../../platform/jobs/outages.ts';
import { createLogger } from '../../platform/log.ts';
import { createDatabase } from '../harness/database.ts';

async function startQueue(taskList) {
  const { connection } = await createDatabase();
  const [events, log] = [new EventEmitter(), createLogger('silent')];
  const pgPool = createPool(connection, 3, log);
  const guard = guardAgainstOutages(pgPool, events, log);
  const created = once(events, 'pool:create');
  const logger = new Logger(() => () => undefined);
  const options = { pgPool, events, logger, taskList, concurrency: 2, pollInterval: 50 };
  const runner = await run({ ...options, noHandleSignals: true, parsedCronItems: [] });
  onTestFinished(async () => {
    guard.giveUp();
    await runner.stop();
    await pgPool.end();
  });

  const query = async (text) => (await withConnection(connection, (client) => client.query(text))).rows;
  const jobs = () => query('select task_identifier as name from graphile_worker.jobs order by id');
  return { ...guard, ...connection, id: (await created)[0].workerPool.id, events, query, jobs };
}

it('records the end of a job that ended while the database was away', async () => {
  const administer = (text) => withConnection(inject('postgres'), (client) => client.query(text));
  let runs = 0;
  const queue = await startQueue({
    async cut() {
      runs += 1;
      await administer(`alter database ${queue.database} allow_connections false`);
      await administer(
        `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${queue.database}'`,
      );
    },
  });
  const ended = once(queue.events, 'job:complete');
  await queue.query(`select graphile_worker.add_job('cut', run_at => now() + interval '0.2 seconds')`);
  await ended;
  await expect(queue.jobs()).rejects.toThrow('not currently accepting connections');

  await administer(`alter database ${queue.database} allow_connections true`);
  await expect.poll(queue.jobs).toEqual([]);
  expect(runs).toBe(1);
});

it('frees a job and a queue that it was handed and never heard of, and not one that it is running', async () => {
  let finish;
  const [ran, finished] = [[], new Promise((resolve) => (finish = resolve))];
  const queue = await startQueue({
    slow: () => ran.push('slow') && finished,
    quick: ({ name }) => void ran.push(name),
  });
  await queue.query(`select graphile_worker.add_job('slow')`);
  await expect.poll(() => ran).toEqual(['slow']);

  const lock = `set locked_by = '${queue.id}', locked_at = now() - interval '1 minute'`;
  await queue.query(`
    select graphile_worker.add_job('quick', '{"name": "lost"}', 'line', now() - interval '1 minute');
    update graphile_worker._private_jobs ${lock};
    update graphile_worker._private_job_queues ${lock};
    select graphile_worker.add_job('quick', '{"name": "behind it"}', 'line')`);
  await queue.freeLostJobs(queue.id);

  await expect
    .poll(queue.jobs)
    .toEqual([{ name: 'slow' }])
    .finally(finish);
  expect(ran).toEqual(['slow', 'lost', 'behind it']);
});
