import type { Task, TaskList } from 'graphile-worker';
import { systemCaller } from '../access/caller.ts';
import { createContext } from '../context.ts';
import { dropUnusedBytes } from '../files/drop-files.ts';
import { deliverMail, deliverMailboxMail } from '../mail/deliver.ts';
import { metrics } from '../monitoring/metrics.ts';
import type { Services } from '../services.ts';
import type { Job, JobEnvelope } from './job.ts';

function asTask(services: Services, job: Job<never>): Task {
  const { name } = job;
  return async (stored) => {
    const { organizationId, requestId, payload, traceparent } = stored as JobEnvelope;
    const work = () =>
      job.run(createContext(services, systemCaller(organizationId), requestId), payload as never);
    const attributes = { 'ledgerdesk.request_id': requestId };
    const span = services.tracing?.start(`job ${name}`, 'CONSUMER', traceparent, attributes);
    const stopTimer = services.stateOf(metrics).jobRuns.startTimer({ name });
    let outcome = 'failed';
    try {
      await (span ? span.run(work) : work());
      outcome = 'ok';
    } finally {
      stopTimer({ outcome });
      span?.end(outcome === 'failed');
    }
  };
}

/** Every job that this process can run. */
export function tasksOf(services: Services): TaskList {
  const { settings, subgraphs } = services;
  const jobs = [
    // With nowhere to send it, mail's jobs stay queued until a worker has SMTP_URL.
    ...(settings.smtpUrl ? [deliverMail] : []),
    deliverMailboxMail,
    dropUnusedBytes,
    ...subgraphs.flatMap(({ jobs = [], listeners = [] }) => [...jobs, ...listeners]),
  ];
  return Object.fromEntries(jobs.map((job) => [job.name, asTask(services, job)]));
}
