import {
  getNamedType,
  isInterfaceType,
  isObjectType,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../platform/entities/page.ts';
import { limitExceeded } from '../platform/errors.ts';
import type { Variables } from './subgraph-source.ts';

export const MAX_BODY_BYTES = 2 * 1024 * 1024;
export const MAX_TOKENS = 2000;

const LIMITS = { depth: 12, aliases: 50, fields: 2000, cost: 50_000 };

export interface Operation {
  document: DocumentNode;
  operation: OperationDefinitionNode;
  variables: Variables;
}

function check(limit: keyof typeof LIMITS, value: number): void {
  if (value > LIMITS[limit])
    throw limitExceeded(limit, `This operation exceeds the ${limit} limit of ${LIMITS[limit]}.`);
}

/** How many rows a field may return: its `first` or `limit`, if it takes one. */
function rowsOf(
  node: FieldNode,
  field: GraphQLField<unknown, unknown> | undefined,
  variables: Variables,
): number {
  const name = field?.args.find((argument) => argument.name === 'first' || argument.name === 'limit')?.name;
  if (!name) return 1;
  const given = node.arguments?.find((argument) => argument.name.value === name);
  const rows = given && valueFromASTUntyped(given.value, variables);
  return typeof rows === 'number' ? Math.min(Math.max(rows, 1), MAX_PAGE_SIZE) : DEFAULT_PAGE_SIZE;
}

/**
 * Refuses a valid operation that asks too much, and stops walking as soon as it does. The cost is the
 * number of values that the answer may hold. Returns the fields that it selects, as `Type.field`.
 */
export function checkLimits(
  schema: GraphQLSchema,
  { document, operation, variables: given }: Operation,
): Set<string> {
  const fragments = new Map(
    document.definitions.flatMap((node) =>
      node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node] as const] : [],
    ),
  );
  const defaults = (operation.variableDefinitions ?? []).map(
    ({ variable, defaultValue }) =>
      [variable.name.value, defaultValue && valueFromASTUntyped(defaultValue)] as const,
  );
  const variables = { ...Object.fromEntries(defaults), ...given };
  const selected = new Set<string>();
  const used = { aliases: 0, fields: 0, cost: 0 };

  function walk(
    { selections }: SelectionSetNode,
    parent: GraphQLNamedType | null | undefined,
    depth: number,
    rows: number,
  ): void {
    for (const node of selections) {
      check('fields', ++used.fields);
      if (node.kind !== Kind.FIELD) {
        const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
        const type = fragment?.typeCondition ? schema.getType(fragment.typeCondition.name.value) : parent;
        if (fragment) walk(fragment.selectionSet, type, depth, rows);
        continue;
      }

      const field =
        isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[node.name.value] : undefined;
      if (node.alias) check('aliases', ++used.aliases);
      // Introspection is deep by nature, costs no query, and has a depth rule of its own in validation.
      if (!parent?.name.startsWith('__') && field) {
        check('depth', depth);
        check('cost', (used.cost += rows));
        selected.add(`${parent?.name}.${field.name}`);
      }
      if (node.selectionSet) {
        walk(
          node.selectionSet,
          field && getNamedType(field.type),
          depth + 1,
          rows * rowsOf(node, field, variables),
        );
      }
    }
  }

  walk(operation.selectionSet, schema.getRootType(operation.operation), 1, 1);
  return selected;
}
