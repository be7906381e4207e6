import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Vite would pick graphql's ES build and Node its CommonJS one, whose classes do not recognise each other.
  resolve: { alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') }] },
  test: {
    include: ['{admin,cli,gateway,platform,subgraphs,test}/**/*.test.ts'],
    globalSetup: 'test/harness/global-setup.ts',
    env: { APOLLO_TELEMETRY_DISABLED: 'true' },
    // Each file has its own database and server. Sharing loaded modules saves seconds a file.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
