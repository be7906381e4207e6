import SchemaBuilder from '@pothos/core';
import directivesPlugin from '@pothos/plugin-directives';
import federationPlugin from '@pothos/plugin-federation';
import { Kind, valueFromASTUntyped, type GraphQLSchema } from 'graphql';
import type { Context } from '../context.ts';
import { isoDate } from '../dates.ts';
import { permissionPlugin } from './permission-plugin.ts';

/** Custom scalars come in as `unknown`: the argument's Zod schema checks them, and can name the field. */
interface Options {
  Context: Context;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    Date: { Input: unknown; Output: Date };
    DateTime: { Input: unknown; Output: Date };
    Decimal: { Input: unknown; Output: string };
    JSON: { Input: unknown; Output: unknown };
  };
}

export type Types = PothosSchemaTypes.ExtendDefaultTypes<Options>;
export type Builder = PothosSchemaTypes.SchemaBuilder<Types>;

export function createBuilder(): Builder {
  const builder = new SchemaBuilder<Options>({
    plugins: [permissionPlugin, directivesPlugin, federationPlugin],
    defaultFieldNullability: false,
  });

  builder.scalarType('Date', {
    description: 'A calendar date, like `2030-01-31`.',
    serialize: isoDate,
  });
  builder.scalarType('DateTime', {
    description: 'An RFC 3339 instant, like `2030-01-31T09:00:00.000Z`.',
    serialize: (value) => value.toISOString(),
  });
  builder.scalarType('Decimal', {
    description: 'An exact decimal number in a string, like `"12.50"`.',
    serialize: (value) => value,
    parseValue: (value) => value,
    parseLiteral: (node) =>
      node.kind === Kind.INT || node.kind === Kind.FLOAT ? node.value : valueFromASTUntyped(node),
  });
  builder.scalarType('JSON', { description: 'Any JSON value.', serialize: (value) => value });
  return builder;
}

export function buildSubgraphSchema(builder: Builder): GraphQLSchema {
  return builder.toSubGraphSchema({});
}

const declared = new WeakMap<Builder, Map<string, unknown>>();

/** Declares a type the first time that a subgraph asks for it by name. */
export function declareOnce<Ref>(builder: Builder, name: string, declare: () => Ref): Ref {
  const refs = declared.get(builder) ?? new Map<string, unknown>();
  declared.set(builder, refs);
  if (!refs.has(name)) refs.set(name, declare());
  return refs.get(name) as Ref;
}
