import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fastifyCookie from '@fastify/cookie';
import fastifyCors from '@fastify/cors';
import fastifyWebsocket from '@fastify/websocket';
import { fastify, type FastifyError, type FastifyInstance } from 'fastify';
import type { Authenticator } from '../platform/access/authenticator.ts';
import { MINUTE } from '../platform/clock.ts';
import { notFound } from '../platform/errors.ts';
import { endJsonLines } from '../platform/json-lines.ts';
import { packagePath } from '../platform/package.ts';
import type { Services } from '../platform/services.ts';
import { federate } from './apollo.ts';
import { createDoorkeeper } from './callers.ts';
import { exportRoute } from './export/route.ts';
import { serveGraphql } from './graphql-route.ts';
import { startGraphqlServer } from './graphql-server.ts';
import { sendError } from './http-errors.ts';
import { MAX_BODY_BYTES } from './limits.ts';
import { servePages } from './pages.ts';
import { serveHealth, serveRoute } from './routes.ts';
import { shareSubscriptions } from './shared-subscriptions.ts';
import { socketOperations } from './socket-operations.ts';
import { socketHandler } from './sockets.ts';
import { inProcessSource } from './subgraph-source.ts';
import { dropUnusedConnectionsOnClose } from './unused-connections.ts';

/** Requests that would only fill the log. */
const UNLOGGED = /^\/(health|\w+\/assets)\//;
const GOING_AWAY = 1001;
const CLOSING_GRACE_MS = 1000;

/** The one public door, ready to listen. */
export async function createGateway(
  services: Services,
  authenticator: Authenticator,
): Promise<FastifyInstance> {
  const { log, subgraphs } = services;
  const sources = new Map(subgraphs.map(({ name, schema }) => [name, inProcessSource(services, schema)]));
  const federation = federate(readFileSync(packagePath('schema/supergraph.graphql'), 'utf8'), sources, log);
  const server = await startGraphqlServer(federation, log);
  const doorkeeper = createDoorkeeper(services, authenticator);
  const runOperation = socketOperations(federation.schema, server, shareSubscriptions(federation, log));

  const app = await createHttpServer(services);
  app.addHook('preClose', (done) => {
    endJsonLines(services);
    done();
  });
  dropUnusedConnectionsOnClose(app);
  app.addHook('onClose', () => server.stop());
  await servePages(app);
  serveHealth(app, services);
  serveGraphql(app, {
    server,
    doorkeeper,
    wsHandler: socketHandler({ services, doorkeeper, schema: federation.schema, runOperation }),
  });
  for (const route of [
    exportRoute(federation.schema, server),
    ...subgraphs.flatMap(({ routes = [] }) => routes),
  ])
    await serveRoute(app, route, services, doorkeeper);
  return app;
}

async function createHttpServer({ settings, log }: Services): Promise<FastifyInstance> {
  const app = fastify({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: 2 * MINUTE,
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

  await app.register(fastifyCookie);
  await app.register(fastifyCors, {
    origin: settings.corsOrigins,
    credentials: true,
    exposedHeaders: ['x-request-id', 'retry-after'],
    maxAge: 600,
  });
  await app.register(fastifyWebsocket, {
    options: { maxPayload: MAX_BODY_BYTES },
    preClose(done) {
      for (const socket of this.websocketServer.clients) {
        socket.close(GOING_AWAY, 'The server is stopping.');
        setTimeout(() => socket.terminate(), CLOSING_GRACE_MS).unref();
      }
      this.websocketServer.close(() => done());
    },
  });
  return app;
}
