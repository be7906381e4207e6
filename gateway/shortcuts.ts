import type { QueryPlan } from '@apollo/query-planner';
import {
  getVariableValues,
  OperationTypeNode,
  type FormattedExecutionResult,
  type FragmentDefinitionNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { inShape, shapeOf, type Data, type Shape } from './answer-shape.ts';
import type { Call } from './callers.ts';
import { simplePlan, type Step } from './simple-plan.ts';
import type { SubgraphSource, Variables } from './subgraph-source.ts';

interface Planned {
  schema: GraphQLSchema;
  operation: OperationDefinitionNode;
  fragments: Record<string, FragmentDefinitionNode>;
}

interface Fetched {
  name: string;
  operation: string;
  variables: Variables;
  answer: FormattedExecutionResult;
}

export interface Shortcuts {
  /** Takes note of a plan that Apollo has made. */
  learn(plan: QueryPlan, planned: Planned): void;
  /** The answer's data, or undefined if Apollo must run the operation. */
  run(operation: OperationDefinitionNode, variables: Variables, call: Call): Promise<Data | undefined>;
  /** For Apollo's fetches. What `run` fetched before it gave up is not fetched again. */
  fetch(name: string, operation: string, variables: Variables, call: Call): Promise<FormattedExecutionResult>;
}

/**
 * Apollo's executor reads the operation afresh for each request and checks every value again. A query that it has
 * planned before, and in which nothing goes wrong, needs neither. Errors and missing entities are all left to it.
 */
export function createShortcuts(sourceOf: (name: string) => SubgraphSource): Shortcuts {
  // Apollo Server keeps parsed documents in a bounded cache, and a shortcut goes when its document does.
  const known = new WeakMap<OperationDefinitionNode, { schema: GraphQLSchema; step?: Step; shape?: Shape }>();
  const abandoned = new WeakMap<Call, Fetched[]>();

  return {
    learn({ node }, { schema, operation, fragments }) {
      const root = schema.getQueryType();
      if (known.has(operation) || operation.operation !== OperationTypeNode.QUERY) return;
      if (!root || !node || node.kind === 'Subscription') return;
      const shape = shapeOf(root, operation.selectionSet.selections, fragments);
      known.set(operation, { schema, shape, step: shape && simplePlan(node) });
    },

    async run(operation, given, call) {
      const { schema, step, shape } = known.get(operation) ?? {};
      if (!schema || !step) return undefined;
      if (getVariableValues(schema, operation.variableDefinitions ?? [], given, { maxErrors: 1 }).errors)
        return undefined;

      const data: Data = {};
      const fetched: Fetched[] = [];
      const isWhole = await step(data, given, async ({ serviceName: name, operation: text }, variables) => {
        const answer = await sourceOf(name).execute(text, variables, call);
        fetched.push({ name, operation: text, variables, answer });
        return answer;
      }).catch(() => false);
      if (isWhole) return inShape(data, shape) as Data;
      abandoned.set(call, fetched);
      return undefined;
    },

    async fetch(name, operation, variables, call) {
      const fetched = abandoned.get(call) ?? [];
      const index = fetched.findIndex(
        (earlier) =>
          earlier.name === name &&
          earlier.operation === operation &&
          JSON.stringify(earlier.variables) === JSON.stringify(variables),
      );
      const [earlier] = index < 0 ? [] : fetched.splice(index, 1);
      return earlier?.answer ?? sourceOf(name).execute(operation, variables, call);
    },
  };
}
