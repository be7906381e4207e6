import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { buildSchema, getNamedType, isEnumType, isInputObjectType } from 'graphql';
import { defineConfig, type Plugin } from 'vite';

/** Tells the back office what each input type and enum holds, without shipping the schema. */
function apiShapes(): Plugin {
  const id = 'virtual:api-shapes';
  return {
    name: id,
    resolveId: (source) => (source === id ? id : undefined),
    load(source) {
      if (source !== id) return undefined;
      const sdl = readFileSync(new URL('../schema/api.graphql', import.meta.url), 'utf8');
      const types = Object.values(buildSchema(sdl).getTypeMap());
      const inputs = types.filter(isInputObjectType).map((type) => {
        const fields = Object.values(type.getFields());
        return [
          type.name,
          Object.fromEntries(fields.map((field) => [field.name, getNamedType(field.type).name])),
        ] as const;
      });
      const enums = types
        .filter(isEnumType)
        .map((type) => [type.name, type.getValues().map(({ name }) => name)] as const);
      return `export const inputs = ${JSON.stringify(Object.fromEntries(inputs))};
        export const enums = ${JSON.stringify(Object.fromEntries(enums))};`;
    },
  };
}

export default defineConfig({
  base: '/admin/',
  plugins: [react(), apiShapes()],
  build: {
    outDir: '../dist/admin',
    emptyOutDir: true,
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    // What every page needs would otherwise come as a hundred small files.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'shell', tags: ['$initial'] }] } } },
  },
});
