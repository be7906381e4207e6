import type { Context } from '../../../platform/context.ts';
import { ApiError } from '../../../platform/errors.ts';
import type { ProcessState } from '../../../platform/services.ts';

const PER_TICKET = { name: 'live streams of one ticket', count: 10 };
const PER_ADDRESS = { name: 'live streams from one address', count: 50 };
const IN_ALL = { name: 'live streams', count: 5000 };
const RETRY_SECONDS = 30;

const openStreams: ProcessState<Map<string, number>> = { open: () => new Map() };

/** Counts one more open stream, or throws `TOO_MANY_REQUESTS`. Returns the function that gives its place back. */
export function takeStreamPlace({ services, caller }: Context, visitorId: string): () => void {
  const open = services.stateOf(openStreams);
  const limits = new Map([[visitorId, PER_TICKET]]);
  if (caller.address) limits.set(caller.address, PER_ADDRESS);
  limits.set('all', IN_ALL);

  for (const [key, { name, count }] of services.settings.hasRateLimits ? limits : []) {
    if ((open.get(key) ?? 0) < count) continue;
    throw new ApiError('TOO_MANY_REQUESTS', `The limit of ${count} ${name} is reached. Close one first.`, {
      limit: name,
      retryAfterSeconds: RETRY_SECONDS,
    });
  }

  function count(change: number): void {
    for (const key of limits.keys()) {
      const total = (open.get(key) ?? 0) + change;
      if (total > 0) open.set(key, total);
      else open.delete(key);
    }
  }
  count(1);
  return () => count(-1);
}
