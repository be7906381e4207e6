import { ApolloServer, type ApolloServerOptions } from '@apollo/server';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { GraphQLError, type GraphQLSchema } from 'graphql';
import type { Services } from '../platform/services.ts';
import type { Subgraph } from '../platform/subgraph.ts';
import { apolloOptions } from './apollo-options.ts';
import type { Call } from './callers.ts';
import { CALL_HEADER, verifyCall } from './signed-call.ts';
import type { SubgraphSource } from './subgraph-source.ts';

/** A gateway has checked the request's size already, and adds to it the keys of the entities that it needs. */
const MAX_CALL_BYTES = 64 * 1024 ** 2;

export const subgraphPath = (name: string): string => `/subgraphs/${name}`;

/**
 * Apollo Server takes an executor only as a `gateway`. With the one that runs a subgraph inside a gateway's
 * process, answers and errors are the same wherever it runs.
 */
function executing(schema: GraphQLSchema, source: SubgraphSource): ApolloServerOptions<Call>['gateway'] & {} {
  return {
    onSchemaLoadOrUpdate(announce) {
      announce({ apiSchema: schema, coreSupergraphSdl: '' });
      return () => undefined;
    },
    load: () =>
      Promise.resolve({
        async executor({ source: operation, request, context }) {
          const { data, errors } = await source.execute(operation, request.variables ?? {}, context as Call);
          return { data, errors: errors?.map(({ message, ...rest }) => asError(message, rest)) };
        },
      }),
    stop: () => Promise.resolve(),
  };
}

const asError = (message: string, { path, extensions }: Partial<Pick<GraphQLError, 'path' | 'extensions'>>) =>
  new GraphQLError(message, { path, extensions });

/** Serves one subgraph as a federation service, to those who can sign a call and to nobody else. */
export async function serveSubgraph(
  app: FastifyInstance,
  { settings, clock, log }: Services,
  { name, schema }: Subgraph,
  source: SubgraphSource,
): Promise<void> {
  const server = new ApolloServer<Call>({
    gateway: executing(schema, source),
    ...apolloOptions(log),
  });
  await server.start();
  app.addHook('onClose', () => server.stop());

  const calls = new WeakMap<FastifyRequest, Call>();
  app.route({
    method: ['GET', 'POST'],
    url: subgraphPath(name),
    bodyLimit: MAX_CALL_BYTES,
    onRequest(request, _, done) {
      const call = verifyCall(settings.secretKey, request.headers[CALL_HEADER], clock.now());
      calls.set(request, call);
      request.id = call.requestId;
      done();
    },
    handler: fastifyApolloHandler(server, {
      context: (request) => Promise.resolve(calls.get(request) as Call),
    }),
  });
}
