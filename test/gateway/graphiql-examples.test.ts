import { readFileSync } from 'node:fs';
import { buildSchema, parse, separateOperations, validate } from 'graphql';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../platform/package.ts';

const read = (file) => readFileSync(packagePath(file), 'utf8');
const schema = buildSchema(read('schema/api.graphql'));
const examples = separateOperations(parse(read('gateway/graphiql/examples.graphql')));

describe("GraphiQL's examples", () => {
  it.each(Object.keys(examples))('%s is valid against the public schema', (name) => {
    expect(validate(schema, examples[name]).map(({ message }) => message)).toEqual([]);
  });
});
