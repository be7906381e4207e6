import type { FastifyInstance, FastifyRequest } from 'fastify';
import { anonymousCaller, requirePermission, type Caller } from '../platform/access/caller.ts';
import { createContext, type Context } from '../platform/context.ts';
import { ApiError } from '../platform/errors.ts';
import type { Services } from '../platform/services.ts';
import type { Route } from '../platform/subgraph.ts';
import type { Doorkeeper } from './callers.ts';

const ANY_ORIGIN = { origin: '*', credentials: false };

/** Serves a subgraph's HTTP route, in a scope of its own so that it can have its own body parser. */
export async function serveRoute(
  app: FastifyInstance,
  route: Route,
  services: Services,
  doorkeeper: Doorkeeper,
): Promise<void> {
  const contexts = new WeakMap<FastifyRequest, Context>();

  async function countingRefusals(request: FastifyRequest, work?: Promise<unknown>): Promise<unknown> {
    try {
      return await work;
    } catch (error) {
      if (route.isSigned && error instanceof ApiError) await doorkeeper.count(request, anonymousCaller(null));
      throw error;
    }
  }

  async function callerOf(request: FastifyRequest): Promise<Caller> {
    if (route.isSigned) return doorkeeper.visitor(request);
    const { origin, authorization } = request.headers;
    const isEmbedded = route.isEmbeddable && origin !== undefined && authorization === undefined;
    if (!route.isAnonymous && !route.isOpen && !isEmbedded) return doorkeeper.identify(request);
    await doorkeeper.count(request, anonymousCaller(null));
    return doorkeeper.visitor(request);
  }

  await app.register((scope, _, done) => {
    const cors = route.isOpen ? { cors: ANY_ORIGIN } : {};
    // The CORS plugin answers a preflight itself, by the settings of the route that it matches.
    if (route.isOpen && !scope.hasRoute({ method: 'OPTIONS', url: route.path }))
      scope.options(route.path, { config: { cors: ANY_ORIGIN } }, (_request, reply) =>
        reply.code(204).send(),
      );
    if (route.rawBody) {
      scope.removeAllContentTypeParsers();
      scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, parsed) => parsed(null, body));
    }
    scope.route({
      method: route.method,
      url: route.path,
      bodyLimit: route.rawBody?.maxBytes,
      config: { limitName: route.rawBody?.limitName, showError: route.showError, ...cors },
      async onRequest(request) {
        const caller = await callerOf(request);
        requirePermission(caller, route.permission);
        const context = createContext(services, caller, request.id);
        contexts.set(request, context);
        await countingRefusals(request, route.admit?.(context, request));
      },
      handler: (request, reply) =>
        countingRefusals(request, route.handle(contexts.get(request) as Context, request, reply)),
    });
    done();
  });
}
