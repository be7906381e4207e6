import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSchema } from 'graphql';
import { expect, it } from 'vitest';
import { breakingChanges } from '../../cli/dev/breaking-changes.ts';
import { schema } from '../harness/public-schema.ts';

it('is a compatible superset of the api.graphql beside the public files', () => {
  const fixed = readFileSync(path.join(process.env.CONFORMANCE_DIR, '../api.graphql'), 'utf8');
  expect(breakingChanges(buildSchema(fixed), schema)).toEqual([]);
});
