import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  OperationTypeNode,
  parse,
  validate,
  type GraphQLSchema,
} from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import type { Results } from './apollo.ts';
import type { Call } from './callers.ts';
import { asRequestError, NO_OPERATION } from './format-error.ts';
import type { GraphqlServer } from './graphql-server.ts';
import { MAX_TOKENS, type Operation } from './limits.ts';
import type { Subscribe } from './shared-subscriptions.ts';

export type RunOperation = (
  payload: SubscribePayload,
  call: Call,
  onBroken: (cause: unknown) => void,
) => Promise<Results>;

function prepare(
  schema: GraphQLSchema,
  { query, operationName, variables }: SubscribePayload,
): Operation | readonly GraphQLError[] {
  try {
    const document = parse(query, { maxTokens: MAX_TOKENS });
    const operation = getOperationAST(document, operationName);
    if (!operation) return [new GraphQLError(NO_OPERATION)];

    const prepared = { document, operation, variables: variables ?? {} };
    if (operation.operation !== OperationTypeNode.SUBSCRIPTION) return prepared;

    const problems = validate(schema, document);
    if (problems.length > 0) return problems;
    return (
      getVariableValues(schema, operation.variableDefinitions ?? [], prepared.variables, { maxErrors: 50 })
        .errors ?? prepared
    );
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    throw error;
  }
}

/** Queries and mutations take the same road as over HTTP. Subscriptions get the same checks here. */
export function socketOperations(
  schema: GraphQLSchema,
  server: GraphqlServer,
  subscribe: Subscribe,
): RunOperation {
  return async (payload, call, onBroken) => {
    const prepared = prepare(schema, payload);
    if (!('operation' in prepared)) return { errors: prepared.map(asRequestError) };
    if (prepared.operation.operation === OperationTypeNode.SUBSCRIPTION)
      return subscribe(prepared, call, onBroken);

    const request = {
      query: payload.query,
      operationName: payload.operationName ?? undefined,
      variables: prepared.variables,
    };
    const { body } = await server.executeOperation(request, { contextValue: call });
    if (body.kind !== 'single') throw new Error('Incremental delivery is not switched on.');
    return body.singleResult;
  };
}
