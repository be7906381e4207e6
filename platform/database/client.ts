import { PrismaPg } from '@prisma/adapter-pg';
import { LRUCache } from 'lru-cache';
import pg from 'pg';
import { SECOND, type Clock } from '../clock.ts';
import type { Logger } from '../log.ts';
import { PrismaClient } from './generated/client.ts';
import { scopeTo, type ScopedClient } from './scope.ts';

export type Connection = pg.ClientConfig;

export interface Database {
  readonly connection: Connection;
  readonly pool: pg.Pool;
  /** Sees every organisation. Only for finding out which one is meant; the linter keeps it so. */
  readonly unscoped: PrismaClient;
  scopedTo(organizationId: string): ScopedClient;
  close(): Promise<void>;
}

export function createPool(connection: Connection, size: number, log: Logger): pg.Pool {
  // Prisma's adapter sends instants with no offset, so the session's zone must be UTC.
  const pool = new pg.Pool({
    ...connection,
    max: size,
    connectionTimeoutMillis: 30 * SECOND,
    options: '-c TimeZone=UTC -c DateStyle=ISO -c jit=off',
  });
  pool.on('error', (error) => log.warn({ reason: error.message }, 'lost an idle database connection'));
  // A connection that breaks while in use rejects its query. Without a listener it would also end the process.
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

export function openDatabase(connection: Connection, clock: Clock, log: Logger): Database {
  const pool = createPool(connection, 10, log);
  const unscoped = new PrismaClient({
    adapter: new PrismaPg(pool),
    errorFormat: 'minimal',
    transactionOptions: { maxWait: 30 * SECOND, timeout: 60 * SECOND },
  });
  const scoped = new LRUCache<string, ScopedClient>({
    max: 1000,
    memoMethod: (organizationId) => scopeTo(unscoped, organizationId, clock),
  });

  return {
    connection,
    pool,
    unscoped,
    scopedTo: (organizationId) => scoped.memo(organizationId),
    async close() {
      await unscoped.$disconnect();
      await pool.end();
    },
  };
}
