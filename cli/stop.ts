import { setTimeout as sleep } from 'node:timers/promises';
import type { Port } from '../gateway/index.ts';
import { SECOND } from '../platform/clock.ts';
import type { Worker } from '../platform/jobs/worker.ts';
import type { Services } from '../platform/services.ts';
import { within } from '../platform/within.ts';

/** However late it is, buffers get this long to be written and the embedded database to stop. */
const LEAST_CLOSING_MS = 3 * SECOND;

export interface Running {
  services: Services;
  worker?: Worker;
  port?: Port;
}

/**
 * Finishes the requests and jobs in flight, and closes everything. False means that the deadline passed
 * first: what still runs is ended only by the end of the process.
 */
export async function stopGracefully({ services, worker, port }: Running): Promise<boolean> {
  const { settings, log } = services;
  const deadline = performance.now() + settings.stopDelayMs + settings.stopTimeoutMs;
  const finishes = async (work: Promise<unknown>, leastMs = 0) => {
    const logged = work.catch((error: unknown) => log.error({ err: error }, 'could not stop cleanly'));
    const timeLeft = Math.max(leastMs, deadline - performance.now());
    return (
      (await within(
        timeLeft,
        logged.then(() => true),
      )) ?? false
    );
  };

  async function closePort({ app, drain }: Port): Promise<void> {
    drain.begin();
    if (app.server.listening && settings.stopDelayMs > 0) await sleep(settings.stopDelayMs);
    await drain.close();
  }

  const [hasAnswered, hasWorked] = await Promise.all([
    !port || finishes(closePort(port)),
    !worker || finishes(worker.stop()),
  ]);
  if (!hasAnswered) {
    log.warn('STOP_TIMEOUT_SECONDS has passed; requests in flight are cut off');
    port?.app.server.closeAllConnections();
  }
  if (!hasWorked) log.warn('STOP_TIMEOUT_SECONDS has passed; running jobs are left to the next worker');
  return (await finishes(services.close(), LEAST_CLOSING_MS)) && hasAnswered && hasWorked;
}
