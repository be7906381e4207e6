import { LRUCache } from 'lru-cache';
import { SECOND } from '../../../platform/clock.ts';
import type { ProcessState, Services } from '../../../platform/services.ts';
import type { Embedder } from './embedder.ts';
import { packed, unpacked, type Vectors } from './vectors.ts';

const PATIENCE_MS = 1.5 * SECOND;
/** After this many failures in a row, searches stop waiting for the model for a while. */
const MAX_FAILURES = 3;
const REST_MS = 30 * SECOND;

const queries: ProcessState<{ known: LRUCache<string, Vectors>; failures: number; restsUntil: number }> = {
  open: () => ({ known: new LRUCache({ max: 1000 }), failures: 0, restsUntil: 0 }),
};

/** Undefined if the model is slow or down: a search then goes by words alone. */
export async function embedQuery(
  services: Services,
  embedder: Embedder,
  query: string,
): Promise<Vectors | undefined> {
  const state = services.stateOf(queries);
  const known = state.known.get(query);
  if (known || services.clock.now().getTime() < state.restsUntil) return known;

  try {
    const embedding = await embedder.embedQuery(query, AbortSignal.timeout(PATIENCE_MS));
    const vectors = unpacked(packed([embedding]), embedding.length);
    state.known.set(query, vectors);
    state.failures = 0;
    return vectors;
  } catch (error) {
    services.log.warn({ err: error }, 'could not embed a query; searching by words alone');
    if (++state.failures >= MAX_FAILURES) state.restsUntil = services.clock.now().getTime() + REST_MS;
    return undefined;
  }
}
