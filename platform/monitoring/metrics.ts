import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { ProcessState, Services } from '../services.ts';
import { measureQueue } from './queue-metrics.ts';

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];

/** A label takes its values from the code, and never from a request. */
function openMetrics({ database: { pool }, log }: Services) {
  const registry = new Registry();
  const named = <Label extends string>(name: string, help: string, ...labelNames: Label[]) => ({
    name: `ledgerdesk_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const timed = <Label extends string>(name: string, help: string, ...labels: Label[]) =>
    new Histogram({ ...named(`${name}_duration_seconds`, help, ...labels), buckets: SECONDS });

  const connections = new Gauge(named('database_connections', 'Connections of the main pool.', 'state'));
  const waiting = new Gauge(named('database_waiting', 'Work that waits for a connection of that pool.'));
  const queue = {
    jobs: new Gauge(named('queued_jobs', 'Jobs in the queue that all processes share.', 'name', 'state')),
    age: new Gauge(named('oldest_due_job_age_seconds', 'How long the oldest due job has waited.', 'name')),
  };

  return {
    requests: timed('http_request', 'HTTP requests.', 'method', 'route', 'status'),
    operations: timed('graphql_operation', 'GraphQL operations at a gateway.', 'transport', 'outcome'),
    errors: new Counter(named('graphql_errors_total', 'Errors in the answers to those.', 'code')),
    subgraphCalls: timed('subgraph_call', "A gateway's calls to subgraphs.", 'subgraph', 'outcome'),
    jobRuns: timed('job', 'Attempts at jobs in this process.', 'name', 'outcome'),
    sockets: new Gauge(named('sockets', 'Open WebSockets.')),
    checks: new Gauge(named('check_up', 'Whether a readiness check passes.', 'check')),

    /** In Prometheus's text format. */
    async read(): Promise<string> {
      connections.set({ state: 'idle' }, pool.idleCount);
      connections.set({ state: 'busy' }, pool.totalCount - pool.idleCount);
      waiting.set(pool.waitingCount);
      await measureQueue(pool, queue, log);
      return Registry.merge([registry, processMetrics()]).metrics();
    },
  };
}

export type Metrics = ReturnType<typeof openMetrics>;

export const metrics: ProcessState<Metrics> = { open: openMetrics };

let ofProcess: Registry | undefined;

/** Their watchers cannot be stopped, so they start once, and only in a process that someone reads. */
function processMetrics(): Registry {
  if (!ofProcess) collectDefaultMetrics({ register: (ofProcess = new Registry()) });
  return ofProcess;
}
