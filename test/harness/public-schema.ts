import { readFileSync } from 'node:fs';
import { buildSchema } from 'graphql';
import { packagePath } from '../../platform/package.ts';

/** The committed public API. */
export const schema = buildSchema(readFileSync(packagePath('schema/api.graphql'), 'utf8'));

/** `operation` is `query`, `mutation` or `subscription`. */
export const rootFields = (operation) => Object.values(schema.getRootType(operation).getFields());
