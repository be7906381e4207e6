import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { SECOND } from '../clock.ts';
import type { Connection } from '../database/client.ts';
import { withConnection } from '../database/held-connection.ts';
import { messageOf } from '../errors.ts';
import type { Logger } from '../log.ts';
import type { SharedRedis } from '../redis.ts';
import { CHANNEL } from './publish.ts';

export const BEAT_MS = SECOND;
/** PostgreSQL ends the session of a relay that is frozen or cut off, so that another can take over. */
const PATIENCE_MS = 10 * SECOND;
const LOCK = `hashtextextended('ledgerdesk:relay', 0)`;

/** Numbered within one relay's term, so that a receiver can tell that it missed one. A beat has no payload. */
export interface Relayed {
  term: string;
  number: number;
  payload?: string;
}

export const relayChannel = ({ prefix }: SharedRedis): string => `${prefix}:events`;

/**
 * Only PostgreSQL knows what has committed: a writer that told Redis itself could die between the two. So one
 * process at a time, the holder of a lock, passes PostgreSQL's notifications on. This one stands for that
 * until the returned function is called.
 */
export function standAsRelay(connection: Connection, redis: SharedRedis, log: Logger): () => Promise<void> {
  const stopping = new AbortController();
  const pause = () => sleep(BEAT_MS, true, { signal: stopping.signal }).catch(() => false);

  async function relay(client: pg.Client): Promise<void> {
    const term = randomUUID();
    let number = 0;
    const send = (payload?: string) =>
      redis.client.publish(
        relayChannel(redis),
        JSON.stringify({ term, number: number++, payload } satisfies Relayed),
      );

    // One that fails leaves a gap in the numbers, which is how receivers learn of it.
    client.on('notification', ({ payload }) => void send(payload).catch(() => undefined));
    await client.query(`listen ${CHANNEL}`);
    log.info('relaying events to Redis');
    do {
      await client.query('select');
      await send();
    } while (await pause());
  }

  async function stand(client: pg.Client): Promise<void> {
    await client.query(`set idle_session_timeout = ${PATIENCE_MS}`);
    do {
      const { rows } = await client.query<{ isOurs: boolean }>(
        `select $1 and pg_try_advisory_lock(${LOCK}) as "isOurs"`,
        [redis.client.status === 'ready'],
      );
      if (rows[0]?.isOurs) return relay(client);
    } while (await pause());
  }

  const standing = (async () => {
    do {
      await withConnection(
        { ...connection, application_name: 'ledgerdesk relay', query_timeout: PATIENCE_MS },
        stand,
      ).catch((error: unknown) => log.debug({ reason: messageOf(error) }, 'cannot relay events'));
    } while (await pause());
  })();

  return () => {
    stopping.abort();
    return standing;
  };
}
