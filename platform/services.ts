import type { Clock } from './clock.ts';
import { openDatabase, type Connection, type Database } from './database/client.ts';
import { withFallback } from './events/fallback-source.ts';
import { openEventFeed, type EventFeed } from './events/feed.ts';
import { redisSource } from './events/redis-source.ts';
import { postgresSource } from './events/source.ts';
import { openFileStore, type FileStore } from './files/store.ts';
import type { Logger } from './log.ts';
import type { Tracing } from './monitoring/tracing.ts';
import { createRateLimiter, type RateLimiter } from './rate-limits.ts';
import { openRedis, type SharedRedis } from './redis.ts';
import type { Settings } from './settings/settings.ts';
import type { Subgraph } from './subgraph.ts';

/** What a process has one of. It is passed around, never imported, so that tests can run several. */
export interface Services {
  readonly settings: Settings;
  readonly clock: Clock;
  readonly log: Logger;
  readonly subgraphs: readonly Subgraph[];
  readonly database: Database;
  readonly events: EventFeed;
  readonly files: FileStore;
  readonly rateLimiter: RateLimiter;
  readonly redis?: SharedRedis;
  readonly tracing?: Tracing;
  /** This process's one instance of something that a subgraph keeps in memory. It is opened on first use. */
  stateOf<State>(kind: ProcessState<State>): State;
  close(): Promise<void>;
}

/** A cache, a buffer or a thread. Nothing that matters may live there alone. */
export interface ProcessState<State> {
  open(services: Services): State;
  /** Runs before the database closes. */
  close?(state: State): Promise<unknown>;
}

export async function openServices(
  connection: Connection,
  given: Pick<Services, 'settings' | 'clock' | 'log' | 'subgraphs'>,
  { hasSubscribers = true } = {},
): Promise<Services> {
  const { settings, clock, log } = given;
  const files = await openFileStore(settings);
  const tracing =
    settings.tracing && (await import('./monitoring/tracing.ts')).openTracing(settings.tracing, log);
  const redis = settings.redisUrl ? await openRedis(settings.redisUrl, settings.secretKey, log) : undefined;
  const direct = postgresSource(connection);
  const source = redis ? withFallback(redisSource(connection, redis, log), direct) : direct;
  const events = await openEventFeed(hasSubscribers ? source : undefined, log).catch((error: unknown) => {
    redis?.client.disconnect();
    throw error;
  });
  const database = openDatabase(connection, clock, log);

  const states = new Map<ProcessState<unknown>, unknown>();

  const services: Services = {
    ...given,
    database,
    events,
    files,
    redis,
    tracing,
    rateLimiter: createRateLimiter(settings.hasRateLimits, redis),
    stateOf<State>(kind: ProcessState<State>) {
      if (!states.has(kind)) states.set(kind, kind.open(services));
      return states.get(kind) as State;
    },
    async close() {
      for (const [kind, state] of states) await kind.close?.(state);
      await events.close();
      redis?.client.disconnect();
      await Promise.all([tracing?.close(), database.close()]);
    },
  };
  return services;
}
