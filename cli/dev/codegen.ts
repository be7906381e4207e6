import type { CodegenConfig } from '@graphql-codegen/cli';

function typesFor(schema: string, documents: string) {
  return {
    schema,
    documents: [documents, '!**/generated/**'],
    preset: 'client' as const,
    presetConfig: { fragmentMasking: false },
    config: {
      documentMode: 'string',
      enumsAsTypes: true,
      skipTypename: true,
      useTypeImports: true,
      emitLegacyCommonJSImports: false,
      scalars: { Date: 'string', DateTime: 'string', Decimal: 'string', JSON: 'unknown' },
    },
  };
}

const config: CodegenConfig = {
  emitLegacyCommonJSImports: false,
  generates: {
    'admin/api/generated/': typesFor('schema/api.graphql', 'admin/**/*.{ts,tsx}'),
    'platform/internal/generated/': typesFor('schema/supergraph.graphql', 'subgraphs/**/*.ts'),
  },
};

export default config;
