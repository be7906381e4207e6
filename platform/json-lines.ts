import type { FastifyReply } from 'fastify';
import { PassThrough } from 'node:stream';
import { SECOND } from './clock.ts';
import type { Context } from './context.ts';
import { maskError } from './mask-error.ts';
import type { ProcessState, Services } from './services.ts';

/** Often enough for a proxy that cuts a silent answer after 30 seconds. */
const HEARTBEAT_MS = 20 * SECOND;
/** A reader who is this far behind has gone. */
const MAX_UNREAD_BYTES = 4 * 1024 * 1024;

const openStreams: ProcessState<Set<() => void>> = { open: () => new Set() };

/** A server that is stopping waits for its answers, and these would never end by themselves. */
export function endJsonLines(services: Services): void {
  for (const stop of services.stateOf(openStreams)) stop();
}

function failureOf({ services, requestId }: Context, error: unknown): object {
  const { message, extensions } = maskError(error, services.log, requestId);
  return { message, extensions };
}

/**
 * Answers with one line of JSON for each item, as it comes. A blank line is a heartbeat, and a failure after
 * the first byte is a last line `{ errors }`. `items` is told to `return` when the caller goes away.
 */
export function sendJsonLines(
  context: Context,
  reply: FastifyReply,
  items: AsyncIterable<object>,
): FastifyReply {
  const open = context.services.stateOf(openStreams);
  const iterator = items[Symbol.asyncIterator]();
  const body = new PassThrough();
  const heartbeat = setInterval(() => write(''), HEARTBEAT_MS);

  function write(line: string): void {
    if (body.writableLength > MAX_UNREAD_BYTES) reply.raw.destroy();
    else if (open.has(stop)) body.write(`${line}\n`);
  }

  function stop(): void {
    if (!open.delete(stop)) return;
    clearInterval(heartbeat);
    body.end();
    iterator.return?.().catch((error: unknown) => failureOf(context, error));
  }

  async function relay(): Promise<void> {
    while (open.has(stop)) {
      const step = await iterator.next();
      if (step.done) return;
      write(JSON.stringify(step.value));
    }
  }

  open.add(stop);
  reply.raw.once('close', stop);
  if (reply.raw.destroyed) stop();
  relay()
    .catch((error: unknown) => write(JSON.stringify({ errors: [failureOf(context, error)] })))
    .finally(stop);

  return reply
    .headers({ 'content-type': 'application/x-ndjson', 'x-accel-buffering': 'no', connection: 'close' })
    .send(body);
}
