import { readFileSync } from 'node:fs';
import fastifyCookie from '@fastify/cookie';
import fastifyCors from '@fastify/cors';
import fastifyWebsocket from '@fastify/websocket';
import type { FastifyInstance } from 'fastify';
import type { Authenticator } from '../platform/access/authenticator.ts';
import { endJsonLines } from '../platform/json-lines.ts';
import { metrics } from '../platform/monitoring/metrics.ts';
import { packagePath } from '../platform/package.ts';
import type { Services } from '../platform/services.ts';
import { federate } from './apollo.ts';
import { createDoorkeeper } from './callers.ts';
import type { Drain } from './drain.ts';
import { exportRoute } from './export/route.ts';
import { serveGraphql } from './graphql-route.ts';
import { startGraphqlServer } from './graphql-server.ts';
import { MAX_BODY_BYTES } from './limits.ts';
import { observeHttpOperations, observeSocketOperations } from './observe.ts';
import { servePages } from './pages.ts';
import { serveRoute } from './routes.ts';
import { shareSubscriptions } from './shared-subscriptions.ts';
import { socketOperations } from './socket-operations.ts';
import { socketHandler } from './sockets.ts';
import type { SubgraphSource } from './subgraph-source.ts';

const GOING_AWAY = 1001;
const CLOSING_GRACE_MS = 1000;

interface Parts {
  authenticator: Authenticator;
  sources: ReadonlyMap<string, SubgraphSource>;
  drain: Drain;
}

/** Makes a server the public door. */
export async function servePublicDoor(
  app: FastifyInstance,
  services: Services,
  { authenticator, sources, drain }: Parts,
): Promise<void> {
  const { log, subgraphs } = services;
  const federation = federate(readFileSync(packagePath('schema/supergraph.graphql'), 'utf8'), sources, log);
  const server = await startGraphqlServer(federation, log);
  const doorkeeper = createDoorkeeper(services, authenticator);
  const operations = socketOperations(federation.schema, server, shareSubscriptions(federation, log));
  const runOperation = drain.awaiting(observeSocketOperations(operations, services));

  await admitBrowsers(app, services);
  observeHttpOperations(app, services);
  const { sockets } = services.stateOf(metrics);
  app.websocketServer.on('connection', (socket) => {
    sockets.inc();
    socket.once('close', () => sockets.dec());
  });
  app.addHook('preClose', (done) => {
    endJsonLines(services);
    done();
  });
  app.addHook('onClose', () => server.stop());
  await servePages(app);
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
}

async function admitBrowsers(app: FastifyInstance, { settings }: Services): Promise<void> {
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
}
