import { setImmediate as nextTurn } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import type { RunOperation } from './socket-operations.ts';

const SWEEP_MS = 100;

/** How a port stops without cutting off what it has begun. */
export interface Drain {
  readonly hasBegun: boolean;
  /** The port still serves, but says that it is not ready and keeps no connection open. */
  begin(): void;
  /** Lets `close` wait for the queries and mutations that run on sockets. */
  awaiting(run: RunOperation): RunOperation;
  /** Resolves when everything in flight has been answered and the port is closed. */
  close(): Promise<void>;
}

export function createDrain(app: FastifyInstance): Drain {
  const operations = new Set<Promise<unknown>>();
  let hasBegun = false;
  let isClosing = false;

  app.addHook('onSend', (_request, reply, _payload, done) => {
    if (hasBegun) reply.header('connection', 'close');
    done();
  });

  return {
    get hasBegun() {
      return hasBegun;
    },
    begin: () => void (hasBegun = true),
    awaiting:
      (run) =>
      (...operation) => {
        // Its socket is about to close, after which the client sends it again, elsewhere.
        if (isClosing) return new Promise(() => undefined);
        const running = run(...operation).finally(() => operations.delete(running));
        operations.add(running);
        return running;
      },
    async close() {
      hasBegun = isClosing = true;
      await Promise.allSettled(operations);
      // Their answers are written before the sockets close.
      await nextTurn();
      // Node closes only the connections that are idle at first, and would wait for the others to time out.
      const sweep = setInterval(() => app.server.closeIdleConnections(), SWEEP_MS).unref();
      await app.close().finally(() => clearInterval(sweep));
    },
  };
}
