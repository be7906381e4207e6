import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import { GraphQLError, OperationTypeNode } from 'graphql';
import { ApiError } from '../platform/errors.ts';
import type { Logger } from '../platform/log.ts';
import type { Federation } from './apollo.ts';
import { apolloOptions } from './apollo-options.ts';
import type { Call } from './callers.ts';
import { asRequestError, formatError, NO_OPERATION } from './format-error.ts';
import { checkLimits, MAX_TOKENS } from './limits.ts';

export type GraphqlServer = ApolloServer<Call>;

/** Runs queries and mutations, for both transports. */
export async function startGraphqlServer({ gateway }: Federation, log: Logger): Promise<GraphqlServer> {
  const server = new ApolloServer<Call>({
    gateway,
    ...apolloOptions(log, guard(log)),
    // The doorkeeper checks origins, which also covers sockets and routes and lets plain GET requests in.
    csrfPrevention: false,
    parseOptions: { maxTokens: MAX_TOKENS },
    // Apollo refuses a malformed HTTP request before any plugin hears of it.
    formatError: (error) =>
      error.extensions?.code === 'BAD_REQUEST' && !error.extensions.fields ? asRequestError(error) : error,
  });
  await server.start();
  return server;
}

function guard(log: Logger): ApolloServerPlugin<Call> {
  return {
    requestDidStart: () =>
      Promise.resolve({
        didResolveOperation({ schema, document, operation, request }) {
          try {
            if (!operation) throw new ApiError('BAD_REQUEST', NO_OPERATION);
            if (operation.operation === OperationTypeNode.SUBSCRIPTION) {
              throw new ApiError(
                'BAD_REQUEST',
                'Subscriptions need a WebSocket: connect to this address with graphql-ws.',
              );
            }
            checkLimits(schema, { document, operation, variables: request.variables ?? {} });
            return Promise.resolve();
          } catch (error) {
            if (!(error instanceof ApiError)) throw error;
            throw new GraphQLError(error.message, {
              extensions: { ...error.extensions, http: { status: 400 } },
            });
          }
        },

        willSendResponse({ request, response: { body, http }, contextValue }) {
          if (body.kind === 'single' && body.singleResult.errors) {
            body.singleResult.errors = body.singleResult.errors.map((error) =>
              formatError(error, log, contextValue.requestId),
            );
          }
          // GraphQL over HTTP: only the newer media type may report a request error in the status.
          const accept = request.http?.headers.get('accept') ?? '';
          if (http.status === 400 && request.query && !accept.includes('application/graphql-response+json'))
            http.status = 200;
          return Promise.resolve();
        },
      }),
  };
}
