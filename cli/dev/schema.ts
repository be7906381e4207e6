import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { composeServices } from '@apollo/composition';
import { printSubgraphSchema } from '@apollo/subgraph';
import { buildSchema, lexicographicSortSchema, parse, printSchema, type GraphQLSchema } from 'graphql';
import { packagePath } from '../../platform/package.ts';
import { subgraphs } from '../subgraphs.ts';
import { breakingChanges } from './breaking-changes.ts';

// Writes schema/ from the code. With `--check`, it fails instead if schema/ is stale. Either way it
// fails if the public schema would break a program written against schema/baseline.graphql.

/** What a subgraph answers to `_service { sdl }`. */
function sdlOf(schema: GraphQLSchema): string {
  const service = schema.getQueryType()?.getFields()._service;
  const answer = service?.resolve?.(undefined, {}, undefined, undefined as never) as
    { sdl: string } | undefined;
  return answer?.sdl ?? printSubgraphSchema(schema);
}

const parts = subgraphs.map(({ name, schema }) => ({ name, sdl: sdlOf(schema) }));
const composed = composeServices(
  parts.map(({ name, sdl }) => ({ name, url: `local://${name}`, typeDefs: parse(sdl) })),
);
if (composed.errors) {
  console.error(
    ['The subgraphs do not compose:', ...composed.errors.map(({ message }) => `- ${message}`)].join('\n'),
  );
  process.exit(1);
}

const files = {
  ...Object.fromEntries(parts.map(({ name, sdl }) => [`subgraphs/${name}.graphql`, sdl])),
  'supergraph.graphql': composed.supergraphSdl,
  'api.graphql': printSchema(lexicographicSortSchema(composed.schema.toAPISchema().toGraphQLJSSchema())),
};

for (const [name, sdl] of Object.entries(files)) {
  const file = packagePath('schema', name);
  const content = `${sdl.trim()}\n`;
  if (existsSync(file) && readFileSync(file, 'utf8') === content) continue;

  if (process.argv.includes('--check')) {
    console.error(`schema/${name} is stale. Run "npm run schema".`);
    process.exitCode = 1;
  } else {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
    console.log(`Wrote schema/${name}.`);
  }
}

const baseline = buildSchema(readFileSync(packagePath('schema/baseline.graphql'), 'utf8'));
for (const change of breakingChanges(baseline, buildSchema(files['api.graphql']))) {
  console.error(`This breaks schema/baseline.graphql: ${change} Add and deprecate instead.`);
  process.exitCode = 1;
}
