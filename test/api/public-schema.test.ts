import { isIntrospectionType, isNonNullType, isSpecifiedScalarType } from 'graphql';
import { describe, expect, it } from 'vitest';
import { rootFields, schema } from '../harness/public-schema.ts';

const names = (items) => items.map(({ name }) => name);

describe('the public schema', () => {
  it('describes every type', () => {
    const types = Object.values(schema.getTypeMap()).filter(
      (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
    );
    expect(names(types.filter(({ description }) => !description))).toEqual([]);
  });

  it.each(['query', 'mutation', 'subscription'])('describes every %s', (operation) => {
    expect(names(rootFields(operation).filter(({ description }) => !description))).toEqual([]);
  });

  it('lets every query be null, so that one refusal spares the rest of an answer', () => {
    expect(names(rootFields('query').filter(({ type }) => isNonNullType(type)))).toEqual([]);
  });

  it("shows nothing of federation's own fields", () => {
    expect(names(rootFields('query')).filter((name) => name.startsWith('_'))).toEqual([]);
  });
});
