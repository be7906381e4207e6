import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';
import { ApiError } from './errors.ts';
import type { SharedRedis } from './redis.ts';
import { sha256 } from './secrets.ts';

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

type Counter = RateLimiterMemory | RateLimiterRedis;

/** While Redis is away, the process counts in its own memory. */
function createCounter({ name, count, perSeconds }: RateLimit, redis: SharedRedis | undefined): Counter {
  const size = { points: count, duration: perSeconds };
  const inMemory = new RateLimiterMemory(size);
  if (!redis) return inMemory;
  return new RateLimiterRedis({
    ...size,
    storeClient: redis.client,
    keyPrefix: `${redis.prefix}:${name}`,
    rejectIfRedisNotReady: true,
    insuranceLimiter: inMemory,
  });
}

export function createRateLimiter(isOn: boolean, redis?: SharedRedis): RateLimiter {
  const counters = new Map<RateLimit, Counter>();
  /** Keys hold mail and network addresses, which Redis need not see. */
  const stored = (key: string) => (redis ? sha256(key) : key);

  function counterOf(limit: RateLimit): Counter | undefined {
    if (!counters.has(limit) && (isOn || limit.isAlwaysOn)) counters.set(limit, createCounter(limit, redis));
    return counters.get(limit);
  }

  return {
    async consume(limit, key) {
      try {
        await counterOf(limit)?.consume(stored(key));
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
      await counterOf(limit)?.reward(stored(key));
    },
  };
}
