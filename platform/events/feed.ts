import type { Connection } from '../database/client.ts';
import { connect, holdConnection } from '../database/held-connection.ts';
import type { Logger } from '../log.ts';
import { BoundedQueue } from '../streams.ts';
import { CHANNEL, type DomainEvent } from './publish.ts';

const MAX_PENDING_EVENTS = 10_000;

/** Events may have been missed, so whoever relied on them has to start again. */
export class FeedInterruptedError extends Error {}

interface Watcher {
  onEvent: (event: DomainEvent) => void;
  onInterrupted: () => void;
}

/** Committed events of every process, as they happen. Nothing is replayed. */
export interface EventFeed {
  readonly isLive: boolean;
  /** Returns the function that stops watching. */
  watch(watcher: Watcher): () => void;
  /** One organisation's events, as `select` turns them into items. It skips those for which that is undefined. */
  stream<Item>(organizationId: string, select: (event: DomainEvent) => Item | undefined): AsyncIterable<Item>;
  close(): Promise<void>;
}

export async function openEventFeed(connection: Connection, log: Logger): Promise<EventFeed> {
  const watchers = new Set<Watcher>();
  let isLive = false;

  function dispatch(payload = ''): void {
    try {
      const event = JSON.parse(payload) as DomainEvent;
      for (const watcher of watchers) watcher.onEvent(event);
    } catch (error) {
      log.error({ err: error }, 'could not deliver an event');
    }
  }

  const held = await holdConnection({
    open: () => connect({ ...connection, application_name: 'ledgerdesk events' }),
    async prepare(client) {
      client.on('notification', ({ payload }) => dispatch(payload));
      await client.query(`listen ${CHANNEL}`);
      isLive = true;
    },
    onLost() {
      isLive = false;
      log.warn('lost the event connection; subscribers are asked to reconnect');
      for (const watcher of watchers) watcher.onInterrupted();
    },
  });

  function watch(watcher: Watcher): () => void {
    watchers.add(watcher);
    return () => watchers.delete(watcher);
  }

  return {
    get isLive() {
      return isLive;
    },
    watch,
    stream<Item>(organizationId: string, select: (event: DomainEvent) => Item | undefined) {
      const queue = new BoundedQueue<Item>(MAX_PENDING_EVENTS, () => stopWatching());
      const stopWatching = watch({
        onEvent(event) {
          const item = event.organizationId === organizationId ? select(event) : undefined;
          if (item !== undefined) queue.push(item);
        },
        onInterrupted: () => queue.fail(new FeedInterruptedError()),
      });
      if (!isLive) queue.fail(new FeedInterruptedError());
      return queue;
    },
    close: () => held.release(),
  };
}
