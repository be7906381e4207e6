import { operationFromDocument, type Schema } from '@apollo/federation-internals';
import {
  ApolloGateway,
  buildOperationContext,
  executeQueryPlan,
  type GraphQLDataSource,
} from '@apollo/gateway';
import type { FetchNode, QueryPlan, QueryPlanner } from '@apollo/query-planner';
import {
  assertObjectType,
  valueFromASTUntyped,
  type DocumentNode,
  type FormattedExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import type { Logger } from '../platform/log.ts';
import { isStream, mapStream } from '../platform/streams.ts';
import type { Call } from './callers.ts';
import { createShortcuts } from './shortcuts.ts';
import type { SubgraphSource, Variables } from './subgraph-source.ts';

// Apollo's federation packages are under the Elastic licence. This is the one file that runs them.

/** Stands for the subgraph that has just sent an event, whose answer is therefore already there. */
const EVENT_SOURCE = '$event';

export type Results = AsyncIterable<FormattedExecutionResult> | FormattedExecutionResult;
export type PlannedSubscription = (variables: Variables, call: Call) => Promise<Results>;

/** All but `gateway` need a server to have loaded it. */
export interface Federation {
  gateway: ApolloGateway;
  /** The public schema. */
  readonly schema: GraphQLSchema;
  /** Whether a field, named as `Type.field`, has this `@tag`. */
  isTagged(coordinate: string, tag: string): boolean;
  planSubscription(document: DocumentNode, operationName: string | undefined): PlannedSubscription;
}

/** What a loaded gateway keeps to itself. Building them again would take a second and 30 MB; its version is pinned. */
interface Loaded {
  schema: GraphQLSchema;
  apiSchema: Schema;
  supergraphSchema: GraphQLSchema;
  queryPlanner: QueryPlanner;
}

export function federate(
  supergraphSdl: string,
  sources: ReadonlyMap<string, SubgraphSource>,
  log: Logger,
): Federation {
  const loaded = () => gateway as unknown as Loaded;

  function sourceOf(name: string): SubgraphSource {
    const source = sources.get(name);
    if (!source) throw new Error(`The supergraph names the subgraph ${name}, which is not running.`);
    return source;
  }

  const shortcuts = createShortcuts(sourceOf);
  const buildService = ({ name }: { name: string }): GraphQLDataSource => ({
    process: ({ request, context }) =>
      shortcuts.fetch(name, request.query ?? '', request.variables ?? {}, context as Call),
  });
  const services = Object.fromEntries([...sources.keys()].map((name) => [name, buildService({ name })]));

  /** The gateway runs no subscriptions, but plans them: a stream from one subgraph, and the fetches after each event. */
  function planSubscription(document: DocumentNode, operationName: string | undefined): PlannedSubscription {
    const { schema, apiSchema, supergraphSchema, queryPlanner } = loaded();
    const { node } = queryPlanner.buildQueryPlan(
      operationFromDocument(apiSchema, document, { operationName }),
    );
    if (node?.kind !== 'Subscription') throw new Error('The planner made no subscription of this operation.');

    const { primary, rest } = node;
    const event: FetchNode = { ...primary, serviceName: EVENT_SOURCE };
    const plan: QueryPlan = {
      kind: 'QueryPlan',
      node: { kind: 'Sequence', nodes: rest ? [event, rest] : [event] },
    };
    const operation = buildOperationContext({ schema, operationDocument: document, operationName });

    return async (variables, call) => {
      const events = await sourceOf(primary.serviceName).subscribe(primary.operation, variables, call);
      if (!isStream(events)) return events;

      const request = { request: { variables }, context: call, metrics: {}, logger: log };
      return mapStream(events, (result) => {
        const withEvent = { ...services, [EVENT_SOURCE]: { process: () => Promise.resolve(result) } };
        // The executor's type asks for a whole Apollo Server request, of which it reads only these parts.
        return executeQueryPlan(plan, withEvent, request as never, operation, supergraphSchema, apiSchema);
      });
    };
  }

  // Without this, the constructor probes cloud metadata addresses and reports home.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const gateway = new ApolloGateway({
    supergraphSdl,
    buildService,
    logger: log.child({}, { level: quieter(log.level) }),
    experimental_didResolveQueryPlan: ({ queryPlan, operationContext }) =>
      shortcuts.learn(queryPlan, operationContext),
  });
  const { executor } = gateway;
  gateway.executor = async (asked) => {
    const data = await shortcuts.run(asked.operation, asked.request.variables ?? {}, asked.context as Call);
    return data ? { data } : executor(asked);
  };
  return {
    gateway,
    get schema() {
      return loaded().schema;
    },
    isTagged: (coordinate, tag) => isTagged(loaded().supergraphSchema, coordinate, tag),
    planSubscription,
  };
}

const quieter = (level: string) => (level === 'debug' || level === 'info' ? 'warn' : level);

function isTagged(schema: GraphQLSchema, coordinate: string, tag: string): boolean {
  const [typeName = '', fieldName = ''] = coordinate.split('.');
  const directives =
    assertObjectType(schema.getType(typeName)).getFields()[fieldName]?.astNode?.directives ?? [];
  return directives.some(
    ({ name, arguments: [given] = [] }) =>
      name.value === 'tag' && given && valueFromASTUntyped(given.value) === tag,
  );
}
