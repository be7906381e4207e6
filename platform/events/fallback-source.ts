import { LRUCache } from 'lru-cache';
import { SECOND } from '../clock.ts';
import type { EventSource, Receiver } from './source.ts';

/** Both sources run for this long, so that an event on its way through either is not lost between them. */
const OVERLAP_MS = 2 * SECOND;
const REVIEW_MS = 250;
const REMEMBERED_EVENTS = 10_000;

/** Uses `spare` whenever `preferred` is not live. Losing a source may interrupt; changing back does not. */
export function withFallback(preferred: EventSource, spare: EventSource): EventSource {
  return async (receiver) => {
    const liveSince = new Map<EventSource, number>();
    /** A payload holds the event's own id, so no two are alike. */
    const delivered = new LRUCache<string, true>({ max: REMEMBERED_EVENTS });

    const hasSettled = (source: EventSource) =>
      performance.now() - (liveSince.get(source) ?? Infinity) >= OVERLAP_MS;

    const receiverOf = (source: EventSource, other: EventSource): Receiver => ({
      onLive() {
        liveSince.set(source, performance.now());
        receiver.onLive();
      },
      onPayload(payload) {
        if (delivered.has(payload)) return;
        delivered.set(payload, true);
        receiver.onPayload(payload);
      },
      onLost() {
        const since = liveSince.get(source) ?? Infinity;
        liveSince.delete(source);
        // The other has had every event only if it was live first.
        if ((liveSince.get(other) ?? Infinity) < since) return;
        receiver.onLost();
        if (liveSince.has(other)) receiver.onLive();
      },
    });

    const startSpare = () => spare(receiverOf(spare, preferred));
    let stopSpare: (() => Promise<void>) | undefined = await startSpare();
    const stopPreferred = await preferred(receiverOf(preferred, spare));

    async function review(): Promise<void> {
      if (!liveSince.has(preferred)) stopSpare ??= await startSpare();
      else if (stopSpare && hasSettled(preferred)) {
        const stop = stopSpare;
        stopSpare = undefined;
        liveSince.delete(spare);
        await stop();
        // It may have connected again while it was being stopped.
        liveSince.delete(spare);
      }
    }

    let reviewing: Promise<void> | undefined;
    const timer = setInterval(() => {
      // A spare that cannot be started is tried again at the next review.
      reviewing ??= review()
        .catch(() => undefined)
        .finally(() => (reviewing = undefined));
    }, REVIEW_MS);

    return async () => {
      clearInterval(timer);
      await reviewing;
      await Promise.all([stopPreferred(), stopSpare?.()]);
    };
  };
}
