import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const rankOf = ({ moduleId }) =>
  ['screens', 'isolation', 'test/browser/', ''].findIndex((part) => moduleId.includes(part));

/** The slowest files start first, so that none is left running alone at the end. */
class SlowestFirst extends BaseSequencer {
  sort = async (files) => files.toSorted((a, b) => rankOf(a) - rankOf(b));
}

export default defineConfig({
  // Vite would pick graphql's ES build and Node its CommonJS one, whose classes do not recognise each other.
  resolve: { alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') }] },
  test: {
    include: ['{admin,cli,gateway,platform,subgraphs,test,widget}/**/*.test.ts'],
    globalSetup: 'test/harness/global-setup.ts',
    env: { APOLLO_TELEMETRY_DISABLED: 'true', NODE_ENV: 'production' },
    // The files of one worker share its loaded modules and, where they can, its server. That saves seconds a file.
    isolate: false,
    maxWorkers: 3,
    execArgv: ['--max-semi-space-size=64'],
    sequence: { sequencer: SlowestFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
