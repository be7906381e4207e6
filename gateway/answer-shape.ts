import {
  getNamedType,
  isLeafType,
  isObjectType,
  Kind,
  type FragmentDefinitionNode,
  type GraphQLObjectType,
  type SelectionNode,
} from 'graphql';

export type Data = Record<string, unknown>;

/** The keys of an object in the answer, in order. Those of objects have a shape of their own. */
export type Shape = [key: string, inner: Shape | undefined][];

/** Undefined where the shape depends on variables or on types, or where the gateway answers a field itself. */
export function shapeOf(
  type: GraphQLObjectType,
  selections: readonly SelectionNode[],
  fragments: Readonly<Record<string, FragmentDefinitionNode | undefined>>,
  isRoot = true,
): Shape | undefined {
  const fields = new Map<string, { name: string; selections: SelectionNode[] }>();

  function collect(node: SelectionNode): boolean {
    if (node.directives?.length) return false;
    if (node.kind !== Kind.FIELD) {
      const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragments[node.name.value] : node;
      return fragment?.selectionSet.selections.every(collect) ?? false;
    }
    const key = (node.alias ?? node.name).value;
    const field = fields.get(key) ?? { name: node.name.value, selections: [] };
    field.selections.push(...(node.selectionSet?.selections ?? []));
    fields.set(key, field);
    return !key.startsWith('__') || (node.name.value === '__typename' && !node.alias);
  }
  if (!selections.every(collect)) return undefined;

  const shape: Shape = [];
  for (const [key, { name, selections: nested }] of fields) {
    const named = getNamedType(type.getFields()[name]?.type);
    const inner = isObjectType(named) ? shapeOf(named, nested, fragments, false) : undefined;
    if (!inner && !isLeafType(named) && (isRoot || key !== '__typename')) return undefined;
    shape.push([key, inner]);
  }
  return shape;
}

/** Leaves out what was fetched only to join subgraphs, and puts the rest in the order in which it was asked. */
export function inShape(value: unknown, shape: Shape | undefined): unknown {
  if (!shape || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => inShape(item, shape));
  const shaped: Data = {};
  for (const [key, inner] of shape) shaped[key] = inShape((value as Data)[key], inner);
  return shaped;
}
