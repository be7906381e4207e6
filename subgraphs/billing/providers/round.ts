import type { Transaction } from '../../../platform/context.ts';
import { ApiError } from '../../../platform/errors.ts';
import type { Adapter, Connection } from './adapter.ts';
import { adapterOf } from './adapters.ts';
import { ProviderError } from './provider-error.ts';

/** How many things of one kind a round handles. With more, another round follows at once. */
export const BATCH_SIZE = 100;

/** More calls without an answer than this, one after the other, mean that the provider is down. */
const MAX_UNANSWERED = 3;

/** The steps that move money, for one kind of record. Each but `send` is a transaction of its own. */
interface Sending<Claimed, Report> {
  /** Commits the record as `SENDING`, or gives null if it is not to be sent. */
  claim: (tx: Transaction, id: string) => Promise<Claimed | null>;
  send: (claimed: Claimed) => Promise<Report>;
  recordReport: (tx: Transaction, id: string, report: Report) => Promise<unknown>;
  recordFailure: (tx: Transaction, id: string, error: ProviderError) => Promise<unknown>;
}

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

  /** A refusal is the record's own outcome. Any other failure is also the round's. */
  sendEach<Claimed, Report>(batch: { id: string }[], steps: Sending<Claimed, Report>): Promise<void> {
    const { context } = this.connection;
    return this.each(batch, async ({ id }) => {
      const claimed = await context.transaction((tx) => steps.claim(tx, id));
      if (!claimed) return;

      let report: Report;
      try {
        report = await steps.send(claimed);
      } catch (error) {
        if (!(error instanceof ProviderError)) throw error;
        await context.transaction((tx) => steps.recordFailure(tx, id, error));
        if (error.outcome === 'refused') return;
        throw error;
      }
      await context.transaction((tx) => steps.recordReport(tx, id, report));
    });
  }

  #explain(error: unknown): ProviderError {
    if (error instanceof ProviderError) return error;
    if (error instanceof ApiError) return new ProviderError('refused', error.message);
    throw error;
  }
}
