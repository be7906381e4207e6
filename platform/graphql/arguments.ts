import type { EnumRef, InputFieldMap, InputType } from '@pothos/core';
import { z } from 'zod';
import { graphqlNameOf, parseInput, withoutNulls, type GraphqlName, type Shape } from '../input/define.ts';
import { declareOnce, type Builder, type Types } from './builder.ts';

export type Parsed<Args extends Shape> = z.output<z.ZodObject<Args>>;

type Declared = InputType<Types> | [InputType<Types>];

/** The schema inside a wrapper or a transformation, as the caller's value meets it. */
function unwrap(schema: z.core.$ZodType): z.core.$ZodType | undefined {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable) return schema.unwrap();
  if (schema instanceof z.ZodPipe) return schema.in instanceof z.ZodTransform ? schema.out : schema.in;
  return undefined;
}

function descriptionOf(schema: z.core.$ZodType): string | undefined {
  const inner = unwrap(schema);
  return z.globalRegistry.get(schema)?.description ?? (inner && descriptionOf(inner));
}

function declareNamed(builder: Builder, type: GraphqlName): InputType<Types> {
  if (type.kind === 'scalar') return type.name;

  const { name, description } = type;
  return declareOnce(builder, name, () => {
    if (type.kind === 'enum') {
      const values = Object.entries(type.values).map(
        ([value, meaning]) => [value, { description: meaning }] as const,
      );
      return builder.enumType(name, { description, values: Object.fromEntries(values) });
    }
    const fields = declareFields(builder, type.shape);
    return builder.inputType(name, {
      description,
      inaccessible: type.isInternal,
      fields: (t) => mapValues(fields, (field) => t.field(field)),
    });
  });
}

function declareType(builder: Builder, schema: z.core.$ZodType): Declared {
  const name = graphqlNameOf(schema);
  if (name) return declareNamed(builder, name);

  const inner = unwrap(schema);
  if (inner) return declareType(builder, inner);
  if (schema instanceof z.ZodArray) return [declareType(builder, schema.element) as InputType<Types>];
  if (schema instanceof z.ZodString) return 'String';
  if (schema instanceof z.ZodBoolean) return 'Boolean';
  if (schema instanceof z.ZodNumber) return schema.format?.includes('int') ? 'Int' : 'Float';
  throw new Error(
    `A Zod ${schema._zod.def.type} has no GraphQL type. Declare it with input() or enumeration().`,
  );
}

function mapValues<From, To>(
  record: Record<string, From>,
  transform: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, transform(value)]));
}

function declareFields(builder: Builder, shape: Shape) {
  return mapValues(shape, (schema) => ({
    type: declareType(builder, schema),
    required: !(schema instanceof z.ZodOptional),
    description: descriptionOf(schema),
  }));
}

/** Turns Zod schemas into a field's GraphQL arguments, and gives the function that validates them. */
export function declareArguments<Args extends Shape>(builder: Builder, shape: Args = {} as Args) {
  const fields = declareFields(builder, shape);
  const args: InputFieldMap = builder.args((t) => mapValues(fields, (field) => t.field(field)));
  const schema = z.object(shape);
  return { args, parse: (given: unknown): Parsed<Args> => parseInput(schema, withoutNulls(given)) };
}

/** The GraphQL type of an `enumeration()`, for use in output. */
export function enumType<Value extends string>(
  builder: Builder,
  schema: z.ZodType<Value>,
): EnumRef<Types, Value> {
  return declareType(builder, schema) as EnumRef<Types, Value>;
}
