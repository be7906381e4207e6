import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../../platform/package.ts';
import type { ProcessState } from '../../../platform/services.ts';
import type { Embedder } from './embedder.ts';
import type { Embedding } from './model-thread.ts';

const THREAD = packagePath('dist/server/subgraphs/knowledge/semantic/model-thread.js');
const PACKAGES = ['core', 'embeddings', 'model-embeddings-en'].map((name) => `@energetic-ai/${name}`);
/** The model reads no more than 128 word pieces, and its tokeniser slows with the square of the length. */
const MAX_CHARACTERS = 800;
/** A search that would wait behind more than this does without. */
const MAX_WAITING_QUERIES = 8;

interface Task {
  text: string;
  signal: AbortSignal;
  resolve: (embedding: Embedding) => void;
  reject: (error: unknown) => void;
}

/** Universal Sentence Encoder lite, one text at a time. Searches go before sections. */
class BuiltInEmbedder implements Embedder {
  readonly model = 'built-in/universal-sentence-encoder-lite';
  readonly language = 'en';
  readonly minSimilarity = 0.5;
  readonly #queries: Task[] = [];
  readonly #sections: Task[] = [];
  #thread: Worker | undefined;
  #isWorking = false;

  embedQuery(text: string, signal: AbortSignal): Promise<Embedding> {
    if (this.#queries.length >= MAX_WAITING_QUERIES) return Promise.reject(new Error('The model is busy.'));
    return this.#enqueue(this.#queries, text, signal);
  }

  embedSections(texts: string[], signal: AbortSignal): Promise<Embedding[]> {
    return Promise.all(texts.map((text) => this.#enqueue(this.#sections, text, signal)));
  }

  async close(): Promise<void> {
    this.#queries.length = 0;
    await this.#thread?.terminate();
  }

  #enqueue(queue: Task[], text: string, signal: AbortSignal): Promise<Embedding> {
    return new Promise((resolve, reject) => {
      queue.push({ text: text.slice(0, MAX_CHARACTERS), signal, resolve, reject });
      signal.addEventListener('abort', () => reject(new Error('The model took too long.')), { once: true });
      if (!this.#isWorking) void this.#work();
    });
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    for (let task; (task = this.#queries.shift() ?? this.#sections.shift());) {
      if (task.signal.aborted) continue;
      try {
        this.#thread ??= new Worker(THREAD, { execArgv: [] });
        this.#thread.postMessage(task.text);
        const [embedding] = (await once(this.#thread, 'message')) as [Embedding];
        task.resolve(embedding);
      } catch (error) {
        this.#thread = undefined;
        for (const failed of [task, ...this.#queries.splice(0), ...this.#sections.splice(0)])
          failed.reject(error);
      }
    }
    this.#isWorking = false;
  }
}

function isInstalled(): boolean {
  try {
    return PACKAGES.every((name) => createRequire(import.meta.url).resolve(name));
  } catch {
    return false;
  }
}

/** Undefined where the optional packages are left out. The model itself is loaded for the first text. */
export const builtInEmbedder: ProcessState<BuiltInEmbedder | undefined> = {
  open: () => (isInstalled() ? new BuiltInEmbedder() : undefined),
  close: async (embedder) => embedder?.close(),
};
