/** The reader fell so far behind that items would have been lost. */
export class OverflowError extends Error {}

/** A stream between a producer that never waits and one reader. It fails when full rather than grow. */
export class BoundedQueue<Item> implements AsyncIterableIterator<Item> {
  #items: Item[] = [];
  #isClosed = false;
  #failure: { error: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(
    private readonly capacity: number,
    /** Called once, however the stream ends. */
    private readonly onClose: (error?: unknown) => void,
  ) {}

  push(item: Item): void {
    if (this.#isClosed) return;
    if (this.#items.length >= this.capacity)
      return this.fail(new OverflowError('The reader cannot keep up.'));
    this.#items.push(item);
    this.#wake?.();
  }

  /** Ends the stream once the reader has had what is queued. */
  end(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.onClose(this.#failure?.error);
    this.#wake?.();
  }

  fail(error: unknown): void {
    if (this.#isClosed) return;
    this.#failure = { error };
    this.#items = [];
    this.end();
  }

  async next(): Promise<IteratorResult<Item, undefined>> {
    while (this.#items.length === 0 && !this.#isClosed) {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    if (this.#failure) throw this.#failure.error;
    return this.#items.length > 0
      ? { done: false, value: this.#items.shift() as Item }
      : { done: true, value: undefined };
  }

  return(): Promise<IteratorResult<Item, undefined>> {
    this.#items = [];
    this.end();
    return Promise.resolve({ done: true, value: undefined });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

/** Unlike an async generator's, this stream's `return` reaches the source while it is idle. */
export function mapStream<From, To>(
  source: AsyncIterable<From>,
  transform: (item: From) => To | Promise<To>,
): AsyncIterableIterator<To> {
  const iterator = source[Symbol.asyncIterator]();
  return {
    async next() {
      const step = await iterator.next();
      return step.done
        ? { done: true, value: undefined }
        : { done: false, value: await transform(step.value) };
    },
    async return() {
      await iterator.return?.();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export function isStream<Item>(value: AsyncIterable<Item> | object): value is AsyncIterable<Item> {
  return Symbol.asyncIterator in value;
}
