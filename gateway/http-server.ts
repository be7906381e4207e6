import { randomUUID } from 'node:crypto';
import { fastify, type FastifyError, type FastifyInstance } from 'fastify';
import { MINUTE } from '../platform/clock.ts';
import { notFound } from '../platform/errors.ts';
import type { Services } from '../platform/services.ts';
import { sendError } from './http-errors.ts';
import { MAX_BODY_BYTES } from './limits.ts';
import { dropUnusedConnectionsOnClose } from './unused-connections.ts';

/** Requests that would only fill the log. */
const UNLOGGED = /^\/((health|\w+\/assets)\/|metrics$)/;

/** What the port of every kind of process has: errors in one shape, request ids and a log. */
export function createHttpServer({ settings, log }: Services): FastifyInstance {
  const app = fastify({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: 2 * MINUTE,
    // A request that reaches a closing port on an open connection is served, as its last.
    return503OnClosing: false,
    genReqId: () => randomUUID(),
    frameworkErrors: (error, request, reply) => void sendError(error, request, reply, log),
    trustProxy: settings.trustedProxies.length > 0 && settings.trustedProxies,
  });
  // A form on any site can post plain text without asking first.
  app.removeContentTypeParser('text/plain');
  app.setErrorHandler<FastifyError>((error, request, reply) => sendError(error, request, reply, log));
  app.setNotFoundHandler((request, reply) =>
    sendError(notFound('There is nothing at this address.'), request, reply, log),
  );

  app.addHook('onRequest', (request, reply, done) => {
    reply.headers({
      'x-request-id': request.id,
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    });
    done();
  });
  app.addHook('onResponse', ({ id, method, url }, { statusCode, elapsedTime }, done) => {
    if (!UNLOGGED.test(url)) {
      log.info(
        { requestId: id, method, path: url.split('?')[0], status: statusCode, ms: Math.round(elapsedTime) },
        'request',
      );
    }
    done();
  });

  dropUnusedConnectionsOnClose(app);
  return app;
}
