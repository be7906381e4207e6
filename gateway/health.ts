import type { FastifyInstance } from 'fastify';
import { SECOND } from '../platform/clock.ts';
import type { Worker } from '../platform/jobs/worker.ts';
import type { Services } from '../platform/services.ts';
import { within } from '../platform/within.ts';
import type { RemoteSource } from './remote-source.ts';

const CHECK_TIMEOUT_MS = 3 * SECOND;

interface Check {
  name: string;
  isUp(): boolean | Promise<boolean>;
  /** The status while it is down. Without one, the process still serves, and so stays in rotation. */
  failure?: string;
}

interface Watched {
  isGateway: boolean;
  worker: Worker | undefined;
  remotes: ReadonlyMap<string, RemoteSource>;
}

export interface Readiness {
  isReady: boolean;
  status: string;
  checks: Record<string, 'up' | 'down'>;
}

function checksOf({ database, events, redis }: Services, { isGateway, worker, remotes }: Watched): Check[] {
  const failure = 'database unreachable';
  const checks: Check[] = [
    { name: 'database', failure, isUp: () => database.pool.query('select 1').then(Boolean) },
  ];
  if (isGateway) checks.push({ name: 'events', failure, isUp: () => events.isLive });
  if (redis) checks.push({ name: 'redis', isUp: () => redis.client.ping().then(Boolean) });
  if (worker) checks.push({ name: 'worker', failure: 'worker stopped', isUp: () => worker.isWorking });
  for (const [name, source] of remotes) checks.push({ name, isUp: () => source.isReachable() });
  return checks;
}

async function assess(checks: Check[]): Promise<Readiness> {
  const results = await Promise.all(
    checks.map((check) => within(CHECK_TIMEOUT_MS, Promise.resolve(check.isUp())).catch(() => false)),
  );
  const down = checks.filter((_, index) => !results[index]);
  const failure = down.find((check) => check.failure)?.failure;
  return {
    isReady: !failure,
    status: failure ?? (down.length > 0 ? 'degraded' : 'ready'),
    checks: Object.fromEntries(checks.map((check) => [check.name, down.includes(check) ? 'down' : 'up'])),
  };
}

/** Returns the function that runs the checks. Those who ask at the same time share one round. */
export function serveHealth(
  app: FastifyInstance,
  services: Services,
  watched: Watched,
  isDraining: () => boolean,
): () => Promise<Readiness> {
  const checks = checksOf(services, watched);
  let round: Promise<Readiness> | undefined;
  const readiness = () => (round ??= assess(checks).finally(() => (round = undefined)));

  // Every connection and the worker recover by themselves, so a process that answers needs no restart.
  app.get('/health/live', () => ({ status: 'live' }));
  app.get('/health/ready', async (_, reply) => {
    const { isReady, ...body } = isDraining() ? { isReady: false, status: 'draining' } : await readiness();
    return reply.code(isReady ? 200 : 503).send(body);
  });
  return readiness;
}
