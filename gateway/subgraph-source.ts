import {
  createSourceEventStream,
  parse,
  type DocumentNode,
  type ExecutionResult,
  type FormattedExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import { createContext } from '../platform/context.ts';
import { maskError } from '../platform/mask-error.ts';
import type { Services } from '../platform/services.ts';
import { isStream, mapStream } from '../platform/streams.ts';
import type { Call } from './callers.ts';

const MAX_COMPILED_OPERATIONS = 500;

export type Variables = Record<string, unknown>;

/** How the gateway reaches one subgraph. What comes back is already masked. */
export interface SubgraphSource {
  execute(operation: string, variables: Variables, call: Call): Promise<FormattedExecutionResult>;
  subscribe(
    operation: string,
    variables: Variables,
    call: Call,
  ): Promise<AsyncIterable<FormattedExecutionResult> | FormattedExecutionResult>;
}

/** A subgraph in the gateway's own process. Each operation is compiled once. */
export function inProcessSource(services: Services, schema: GraphQLSchema): SubgraphSource {
  const compilations = new LRUCache<string, { document: DocumentNode; compiled: CompiledQuery }>({
    max: MAX_COMPILED_OPERATIONS,
    memoMethod(operation) {
      const document = parse(operation);
      const compiled = compileQuery(schema, document);
      if (!isCompiledQuery(compiled)) throw new AggregateError(compiled.errors ?? []);
      return { document, compiled };
    },
  });

  const contextOf = ({ caller, requestId }: Call) => createContext(services, caller, requestId);

  function masked({ data, errors }: ExecutionResult, { requestId }: Call): FormattedExecutionResult {
    if (!errors) return { data };
    return {
      data,
      errors: errors.map((error) => {
        const { message, extensions } = maskError(error.originalError ?? error, services.log, requestId);
        return { message, path: error.path, extensions: { ...extensions } };
      }),
    };
  }

  async function run(operation: string, variables: Variables, call: Call, event?: unknown) {
    return masked(await compilations.memo(operation).compiled.query(event, contextOf(call), variables), call);
  }

  return {
    execute: run,
    async subscribe(operation, variableValues, call) {
      const { document } = compilations.memo(operation);
      const events = await createSourceEventStream({
        schema,
        document,
        variableValues,
        contextValue: contextOf(call),
      });
      return isStream(events)
        ? mapStream(events, (event) => run(operation, variableValues, call, event))
        : masked(events, call);
    },
  };
}
