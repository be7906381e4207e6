import type { Logger } from '../log.ts';
import { BoundedQueue } from '../streams.ts';
import type { DomainEvent } from './publish.ts';
import type { EventSource } from './source.ts';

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

/** Without a source it is never live, which suits a process that has no subscribers. */
export async function openEventFeed(source: EventSource | undefined, log: Logger): Promise<EventFeed> {
  const watchers = new Set<Watcher>();
  let isLive = false;

  function dispatch(payload: string): void {
    try {
      const event = JSON.parse(payload) as DomainEvent;
      for (const watcher of watchers) watcher.onEvent(event);
    } catch (error) {
      log.error({ err: error }, 'could not deliver an event');
    }
  }

  const stop = await source?.({
    onLive: () => void (isLive = true),
    onPayload: dispatch,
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
    close: async () => stop?.(),
  };
}
