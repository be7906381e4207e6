import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { ApiError } from './errors.ts';

export interface RateLimit {
  /** As `docs/limits.md` calls it. */
  name: string;
  count: number;
  perSeconds: number;
  /** Stays on under `RATE_LIMITS=off`, because it guards credentials and not capacity. */
  isAlwaysOn?: boolean;
}

export interface RateLimiter {
  /** Counts one use, or throws `TOO_MANY_REQUESTS`. */
  consume(limit: RateLimit, key: string): Promise<void>;
  /** Takes back one use. Counting first and refunding success keeps parallel guesses within the limit. */
  refund(limit: RateLimit, key: string): Promise<void>;
}

export function createRateLimiter(isOn: boolean): RateLimiter {
  const counters = new Map<RateLimit, RateLimiterMemory>();

  function counterOf(limit: RateLimit): RateLimiterMemory | undefined {
    if (!counters.has(limit) && (isOn || limit.isAlwaysOn)) {
      counters.set(limit, new RateLimiterMemory({ points: limit.count, duration: limit.perSeconds }));
    }
    return counters.get(limit);
  }

  return {
    async consume(limit, key) {
      try {
        await counterOf(limit)?.consume(key);
      } catch (refusal) {
        if (!(refusal instanceof RateLimiterRes)) throw refusal;
        const retryAfterSeconds = Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
        throw new ApiError(
          'TOO_MANY_REQUESTS',
          `The limit of ${limit.count} ${limit.name} is reached. Try again in ${retryAfterSeconds} seconds.`,
          { limit: limit.name, retryAfterSeconds },
        );
      }
    },
    async refund(limit, key) {
      await counterOf(limit)?.reward(key);
    },
  };
}
