import type { Connection } from '../database/client.ts';
import type { Logger } from '../log.ts';
import type { SharedRedis } from '../redis.ts';
import { BEAT_MS, relayChannel, standAsRelay, type Relayed } from './relay.ts';
import type { EventSource } from './source.ts';

const MAX_MISSED_BEATS = 5;

/** What the relay sends. It is lost when the connection closes, a number is skipped or the beats stop. */
export function redisSource(connection: Connection, redis: SharedRedis, log: Logger): EventSource {
  return (receiver) => {
    const subscriber = redis.client.duplicate({ lazyConnect: false });
    let last: Relayed | undefined;
    let missedBeats = 0;

    function lose(): void {
      if (last) receiver.onLost();
      last = undefined;
    }

    function receive(text: string): void {
      const relayed = JSON.parse(text) as Relayed;
      if (relayed.term !== last?.term || relayed.number !== last.number + 1) {
        lose();
        receiver.onLive();
      }
      last = relayed;
      missedBeats = 0;
      if (relayed.payload) receiver.onPayload(relayed.payload);
    }

    // Ticks are counted, and not time, so that a pause of this process is not taken for the relay's.
    const watchdog = setInterval(() => {
      if (++missedBeats % MAX_MISSED_BEATS !== 0) return;
      lose();
      // A connection that has died without a word shows that only when it is used.
      subscriber.ping().catch(() => undefined);
    }, BEAT_MS);

    subscriber
      .on('error', () => undefined)
      .on('close', lose)
      .on('ready', () => {
        subscriber
          .subscribe(relayChannel(redis))
          .catch((error: unknown) => log.warn({ err: error }, 'could not subscribe to Redis'));
      })
      .on('message', (_, text) => {
        try {
          receive(text);
        } catch (error) {
          log.error({ err: error }, 'could not read an event from Redis');
        }
      });
    const standDown = standAsRelay(connection, redis, log);

    return Promise.resolve(() => {
      clearInterval(watchdog);
      last = undefined;
      subscriber.disconnect();
      return standDown();
    });
  };
}
