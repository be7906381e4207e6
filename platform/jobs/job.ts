import type { Context, Transaction } from '../context.ts';
import { sql } from '../database/scope.ts';

/** Background work. It runs as the system, at least once, so `run` must be safe to repeat. */
export interface Job<Payload> {
  /** Stored with queued work, so it never changes once released. */
  name: string;
  /** Failures are retried after e^n seconds. The default of 25 spans several days. */
  maxAttempts?: number;
  run(context: Context, payload: Payload): Promise<void>;
}

export interface JobEnvelope {
  organizationId: string;
  requestId: string;
  payload: unknown;
  /** The span that queued it, where traces are on. */
  traceparent?: string;
}

interface Timing {
  runAt?: Date;
  /** The organisation's job that waits under the same key is replaced. */
  key?: string;
  /** Jobs of one queue run one at a time, across organisations, and so cannot take every worker. */
  queue?: string;
}

/** Queues the job in the caller's transaction, so it exists exactly if the change that needs it does. */
export async function enqueue<Payload>(
  tx: Transaction,
  job: Job<Payload>,
  payload: Payload,
  { runAt, key, queue }: Timing = {},
): Promise<void> {
  const envelope: JobEnvelope = {
    organizationId: tx.organizationId,
    requestId: tx.requestId,
    payload,
    traceparent: tx.services.tracing?.current(),
  };
  await tx.db.$sql(
    () => sql`
      select id::text from graphile_worker.add_job(
        ${job.name}::text,
        ${JSON.stringify(envelope)}::json,
        queue_name => ${queue ?? null}::text,
        run_at => ${runAt?.toISOString() ?? null}::timestamptz,
        max_attempts => ${job.maxAttempts ?? null}::int,
        job_key => ${key ? `${tx.organizationId}:${job.name}:${key}` : null}::text)`,
  );
}
