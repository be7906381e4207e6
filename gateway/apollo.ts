import { operationFromDocument, Supergraph } from '@apollo/federation-internals';
import {
  ApolloGateway,
  buildOperationContext,
  executeQueryPlan,
  type GraphQLDataSource,
} from '@apollo/gateway';
import { QueryPlanner, type FetchNode, type QueryPlan } from '@apollo/query-planner';
import type { DocumentNode, FormattedExecutionResult, GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import { PERSONAL, UNSHARED } from '../platform/graphql/operations.ts';
import type { Logger } from '../platform/log.ts';
import { isStream, mapStream } from '../platform/streams.ts';
import type { Call } from './callers.ts';
import type { SubgraphSource, Variables } from './subgraph-source.ts';

// Apollo's federation packages are under the Elastic licence. This is the one file that runs them.

/** Stands for the subgraph that has just sent an event, whose answer is therefore already there. */
const EVENT_SOURCE = '$event';

export type Results = AsyncIterable<FormattedExecutionResult> | FormattedExecutionResult;
export type PlannedSubscription = (variables: Variables, call: Call) => Promise<Results>;

export interface Federation {
  gateway: ApolloGateway;
  /** The public schema. */
  schema: GraphQLSchema;
  /** The fields, as `Type.field`, whose value depends on who asks. */
  personalFields: ReadonlySet<string>;
  /** The subscriptions that work for one caller. */
  unsharedFields: ReadonlySet<string>;
  planSubscription(document: DocumentNode, operationName: string | undefined): PlannedSubscription;
}

/** This takes most of a second and depends on the text alone, so servers in one process share it. */
const analyses = new LRUCache<string, ReturnType<typeof analyse>>({ max: 1, memoMethod: analyse });

function analyse(supergraphSdl: string) {
  const supergraph = Supergraph.build(supergraphSdl);
  const api = supergraph.apiSchema();
  const wholeSchema = supergraph.schema.toGraphQLJSSchema();
  return {
    supergraph,
    api,
    schema: api.toGraphQLJSSchema(),
    wholeSchema,
    planner: new QueryPlanner(supergraph),
  };
}

export function federate(
  supergraphSdl: string,
  sources: ReadonlyMap<string, SubgraphSource>,
  log: Logger,
): Federation {
  const { supergraph, api, schema, wholeSchema, planner } = analyses.memo(supergraphSdl);

  function sourceOf(name: string): SubgraphSource {
    const source = sources.get(name);
    if (!source) throw new Error(`The supergraph names the subgraph ${name}, which is not running.`);
    return source;
  }

  const buildService = ({ name }: { name: string }): GraphQLDataSource => ({
    process: ({ request, context }) =>
      sourceOf(name).execute(request.query ?? '', request.variables ?? {}, context as Call),
  });
  const services = Object.fromEntries([...sources.keys()].map((name) => [name, buildService({ name })]));

  /** The gateway runs no subscriptions, but plans them: a stream from one subgraph, and the fetches after each event. */
  function planSubscription(document: DocumentNode, operationName: string | undefined): PlannedSubscription {
    const { node } = planner.buildQueryPlan(operationFromDocument(api, document, { operationName }));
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
        return executeQueryPlan(plan, withEvent, request as never, operation, wholeSchema, api);
      });
    };
  }

  // Without this, the constructor probes cloud metadata addresses and reports home.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const gateway = new ApolloGateway({
    supergraphSdl,
    buildService,
    logger: log.child({}, { level: quieter(log.level) }),
  });
  return {
    gateway,
    schema,
    personalFields: fieldsTagged(supergraph, PERSONAL),
    unsharedFields: fieldsTagged(supergraph, UNSHARED),
    planSubscription,
  };
}

const quieter = (level: string) => (level === 'debug' || level === 'info' ? 'warn' : level);

function fieldsTagged({ schema }: Supergraph, name: string): Set<string> {
  const fields = [...schema.objectTypes()].flatMap((type) => [...type.fields()]);
  const tagged = fields.filter((field) =>
    field.appliedDirectivesOf('tag').some((tag) => tag.arguments().name === name),
  );
  return new Set(tagged.map((field) => field.coordinate));
}
