import { ApiError } from '../../../platform/errors.ts';
import type { Adapter, Connection } from './adapter.ts';
import { adapterOf } from './adapters.ts';
import { ProviderError } from './provider-error.ts';

/** How many things of one kind a round handles. With more, another round follows at once. */
export const BATCH_SIZE = 100;

/** More calls without an answer than this, one after the other, mean that the provider is down. */
const MAX_UNANSWERED = 3;

/** One visit to a provider. It gathers what goes wrong, so that one bad record holds up no other. */
export class Round {
  readonly adapter: Adapter;
  error: ProviderError | undefined;
  hasMore = false;
  #unanswered = 0;

  constructor(readonly connection: Connection) {
    this.adapter = adapterOf(connection.account);
  }

  get isStopped(): boolean {
    return this.error?.outcome === 'notSent' || this.#unanswered >= MAX_UNANSWERED;
  }

  async try(work: () => Promise<unknown> | undefined): Promise<void> {
    if (this.isStopped) return;
    try {
      await work();
      this.#unanswered = 0;
    } catch (error) {
      this.error = this.#explain(error);
      if (this.error.outcome === 'unknown') this.#unanswered += 1;
    }
  }

  async each<Item>(batch: Item[], work: (item: Item) => Promise<unknown>): Promise<void> {
    this.hasMore ||= batch.length === BATCH_SIZE;
    for (const item of batch) await this.try(() => work(item));
  }

  #explain(error: unknown): ProviderError {
    if (error instanceof ProviderError) return error;
    if (error instanceof ApiError) return new ProviderError('refused', error.message);
    throw error;
  }
}
