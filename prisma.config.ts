import { defineConfig } from 'prisma/config';

// `prisma generate` downloads a native schema engine unless this names an existing file. With the
// stand-in, the CLI's `migrate` commands do not work: use `npm run migration:new` instead.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;
process.env.CHECKPOINT_DISABLE = '1';

export default defineConfig({ schema: 'prisma/schema' });
