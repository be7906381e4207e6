import { z } from 'zod';
import { invalidFields } from '../errors.ts';

/** An input is described once, in Zod. This says how a piece of it is called in GraphQL. */
export type GraphqlName =
  | { kind: 'scalar'; name: 'ID' | 'Date' | 'DateTime' | 'Decimal' | 'JSON' }
  | { kind: 'enum'; name: string; description: string; values: Record<string, string | undefined> }
  | { kind: 'input'; name: string; description: string; shape: Shape; isInternal?: boolean };

export type Shape = Record<string, z.ZodType>;

// A registry, unlike a map, also knows the copies that `.describe()` and `.refine()` make.
const graphqlNames = z.registry<{ name: unknown }>();

export function graphqlNameOf(schema: z.core.$ZodType): GraphqlName | undefined {
  return graphqlNames.get(schema)?.name as GraphqlName | undefined;
}

export function named<Schema extends z.ZodType>(schema: Schema, name: GraphqlName): Schema {
  graphqlNames.add(schema, { name });
  return schema;
}

export function withoutNulls(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== null));
}

/**
 * An input type in which null means the same as leaving a field out. In a shape, write `.optional()` for a
 * field that has a default, and `.nullish()` for one that can be empty.
 */
export function input<Fields extends Shape>(name: string, description: string, shape: Fields) {
  return named(z.preprocess(withoutNulls, z.object(shape)), { kind: 'input', name, description, shape });
}

/** For a field that only `callSubgraph` reaches: the type stays out of the public API too. */
export function internalInput<Fields extends Shape>(name: string, description: string, shape: Fields) {
  const schema = z.preprocess(withoutNulls, z.object(shape));
  return named(schema, { kind: 'input', name, description, shape, isInternal: true });
}

/** The input type that changes what `shape` describes: an omitted field stays, and null clears. */
export function updateInput<Fields extends Shape>(name: string, shape: Fields) {
  const schema = z.object(shape).partial();
  const description = 'An omitted field keeps its value, and null clears it.';
  return named(schema, { kind: 'input', name, description, shape: schema.shape });
}

/** `values` maps each value to its description, or to undefined where the name says it all. */
export function enumeration<const Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string | undefined>,
) {
  const schema = z.enum(Object.keys(values) as [Value, ...Value[]]);
  return named(schema, { kind: 'enum', name, description, values });
}

const counted = (count: number | bigint, origin: string) =>
  `${count}${{ string: ' characters', array: ' items' }[origin] ?? ''}`;

const inPlainWords: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === 'invalid_type' && (issue.input ?? null) === null) return 'This is required.';
  if (issue.code === 'too_big') return `At most ${counted(issue.maximum, issue.origin)}.`;
  if (issue.code !== 'too_small') return undefined;
  return issue.origin === 'string' && issue.minimum === 1
    ? 'This is required.'
    : `At least ${counted(issue.minimum, issue.origin)}.`;
};

/** Returns the cleaned value, or throws `BAD_REQUEST` with every field that is wrong. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value, { error: inPlainWords });
  if (result.success) return result.data;

  throw invalidFields(
    result.error.issues.map(({ path, message }) => ({
      path: path.join('.').replace(/^input\./, ''),
      message,
    })),
  );
}
