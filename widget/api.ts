import type { Refusal } from './contract.ts';
import type { Host } from './host.ts';
import { jsonLines } from './json-lines.ts';

/** A server that says nothing for this long counts as unreachable. Streams have heartbeats. */
const SILENCE_MS = { request: 20_000, stream: 60_000 };

export const UNREACHABLE = 'UNREACHABLE';

export class ApiError extends Error {
  readonly code: string;
  readonly details: NonNullable<Refusal['extensions']>;

  constructor({ message, extensions = {} }: Refusal) {
    super(message);
    this.code = extensions.code ?? 'INTERNAL_SERVER_ERROR';
    this.details = extensions;
  }
}

export const failedWith = (error: unknown, ...codes: string[]): boolean =>
  error instanceof ApiError && codes.includes(error.code);

/** Ends a request when its caller does, or when the server falls silent. */
function watch(silenceMs: number, outer?: AbortSignal) {
  const controller = new AbortController();
  const abort = () => controller.abort();
  let timer = setTimeout(abort, silenceMs);
  if (outer?.aborted) abort();
  outer?.addEventListener('abort', abort, { signal: controller.signal });
  return {
    signal: controller.signal,
    heard: () => {
      clearTimeout(timer);
      timer = setTimeout(abort, silenceMs);
    },
    end: (isUnfinished = false) => {
      clearTimeout(timer);
      outer?.removeEventListener('abort', abort);
      if (isUnfinished) abort();
    },
  };
}

/** Calls the routes under /api/kb. It throws an `ApiError`, unless the caller's own signal ended the call. */
export class Api {
  readonly #host: Host;
  readonly #onReachable: (isReachable: boolean) => void;

  constructor(host: Host, onReachable: (isReachable: boolean) => void) {
    this.#host = host;
    this.#onReachable = onReachable;
  }

  async #fetch(address: string, signal: AbortSignal, body?: object, keepalive = false): Promise<Response> {
    const response = await fetch(address, {
      signal,
      keepalive,
      credentials: 'omit',
      referrerPolicy: 'strict-origin',
      ...(body && {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      }),
    });
    this.#onReachable(true);
    if (response.ok) return response;
    const { errors } = (await response.json().catch(() => ({}))) as { errors?: Refusal[] };
    throw new ApiError(errors?.[0] ?? { message: `The server answered with status ${response.status}.` });
  }

  #explain(error: unknown, signal?: AbortSignal): unknown {
    if (signal?.aborted) return error;
    const told =
      error instanceof ApiError
        ? error
        : new ApiError({ message: 'The server cannot be reached.', extensions: { code: UNREACHABLE } });
    this.#host.emit('error', { code: told.code, message: told.message });
    return told;
  }

  async #call<Result>(address: string, body?: object, signal?: AbortSignal, keepalive?: boolean) {
    const watcher = watch(SILENCE_MS.request, signal);
    try {
      const text = await (await this.#fetch(address, watcher.signal, body, keepalive)).text();
      return JSON.parse(text || '{}') as Result;
    } catch (error) {
      const told = this.#explain(error, signal);
      if (!body && failedWith(told, UNREACHABLE)) this.#onReachable(false);
      throw told;
    } finally {
      watcher.end();
    }
  }

  get<Result>(
    name: string,
    parameters: Record<string, string | undefined> = {},
    signal?: AbortSignal,
  ): Promise<Result> {
    return this.#call(
      this.#host.address(name, { locale: this.#host.locale, ...parameters }),
      undefined,
      signal,
    );
  }

  post<Result>(name: string, body: object): Promise<Result> {
    return this.#call(this.#host.address(name), body);
  }

  /** For something small, which should arrive even if the page is closing. */
  report(name: string, body: object): Promise<unknown> {
    return this.#call(this.#host.address(name), body, undefined, true);
  }

  async *stream<Line>(name: string, body: object, signal: AbortSignal): AsyncGenerator<Line> {
    const watcher = watch(SILENCE_MS.stream, signal);
    let isUnfinished = true;
    try {
      const response = await this.#fetch(this.#host.address(name), watcher.signal, body);
      for await (const line of response.body ? jsonLines(response.body, watcher.heard) : []) {
        const { errors } = line as { errors?: Refusal[] };
        if (errors?.[0]) throw new ApiError(errors[0]);
        signal.throwIfAborted();
        yield line as Line;
      }
      isUnfinished = false;
    } catch (error) {
      throw this.#explain(error, signal);
    } finally {
      watcher.end(isUnfinished);
    }
  }
}
