import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { WebSocket } from 'ws';
import type { Call, Doorkeeper } from './callers.ts';
import type { GraphqlServer } from './graphql-server.ts';
import { sendPage } from './pages.ts';

const PATH = '/graphql';

const isBrowsing = ({ method, headers, query }: FastifyRequest) =>
  method === 'GET' && headers.accept?.includes('text/html') && !('query' in (query as object));

/** One address for queries and mutations, for sockets and for GraphiQL. */
export function serveGraphql(
  app: FastifyInstance,
  parts: {
    server: GraphqlServer;
    doorkeeper: Doorkeeper;
    wsHandler: (socket: WebSocket, request: FastifyRequest) => void;
  },
): void {
  const { server, doorkeeper, wsHandler } = parts;
  const calls = new WeakMap<FastifyRequest, Call>();
  const execute = fastifyApolloHandler(server, {
    context: (request) => Promise.resolve(calls.get(request) as Call),
  });

  /** Runs before the body is read, so that a refused caller costs little. */
  async function onRequest(request: FastifyRequest): Promise<void> {
    if (!request.ws && !isBrowsing(request))
      calls.set(request, { caller: await doorkeeper.identify(request), requestId: request.id });
  }

  app.post(PATH, { onRequest }, execute);
  app.route({
    method: 'GET',
    url: PATH,
    onRequest,
    wsHandler,
    handler: (request, reply) =>
      isBrowsing(request) ? sendPage(reply, 'graphiql') : execute.call(app, request, reply),
  });
}
