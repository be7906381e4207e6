import type { Transaction } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { writeAuditEntry } from '../../../platform/entities/audit.ts';
import { conflict, notFound } from '../../../platform/errors.ts';
import { publish } from '../../../platform/events/publish.ts';
import { findFailedJob, type FailedJob } from './failed-jobs.ts';

export const PERMISSION = 'organization:manage';

/** Workers skip a locked row, so none can start the job until the transaction ends. */
async function lockIdleJob(tx: Transaction, id: string): Promise<FailedJob> {
  const seen = await findFailedJob(tx, id);
  if (seen) {
    await tx.db.$sql(
      () => sql`select 1 from graphile_worker._private_jobs where id = ${seen.number}::bigint for update`,
    );
  }
  const job = seen && (await findFailedJob(tx, id));
  if (!job) throw notFound('No such failed job.');
  if (job.status === 'RUNNING') throw conflict('This job is running. Wait for the attempt to end.');
  return job;
}

async function record(tx: Transaction, job: FailedJob, action: string): Promise<void> {
  const { id, task, status, cause, attempts } = job;
  await writeAuditEntry(tx, {
    entityType: 'FailedJob',
    entityId: id,
    entityLabel: task,
    action,
    before: { status, cause, attempts },
    after: {},
    secrets: [],
  });
  await publish(tx, { entity: 'FailedJob', id, kind: 'DELETED', action, permission: PERMISSION });
}

export async function retryFailedJob(tx: Transaction, id: string): Promise<string> {
  const job = await lockIdleJob(tx, id);
  await tx.db.$sql(
    () => sql`
      update graphile_worker._private_jobs set attempts = 0, last_error = null, run_at = now()
      where id = ${job.number}::bigint`,
  );
  await record(tx, job, 'retried');
  return id;
}

export async function discardFailedJob(tx: Transaction, id: string): Promise<string> {
  const job = await lockIdleJob(tx, id);
  await tx.db.$sql(
    () => sql`select id::text from graphile_worker.complete_jobs(array[${job.number}::bigint])`,
  );
  await record(tx, job, 'discarded');
  return id;
}
