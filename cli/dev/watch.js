// Restarts the server when its source changes, and rebuilds the back office and the widget when theirs does.
import { spawn } from 'node:child_process';
import path from 'node:path';
import './build.js';
import { ROOT } from './steps.js';

const children = [
  [
    'tsx/dist/cli.mjs',
    'watch',
    '--clear-screen=false',
    '--include',
    'schema/supergraph.graphql',
    'cli/main.ts',
    'start',
  ],
  ['@graphql-codegen/cli/esm/bin.js', '--config', 'admin/codegen.ts', '--watch', '--silent'],
  ['vite/bin/vite.js', 'build', 'admin', '--watch'],
  ['vite/bin/vite.js', 'build', 'widget', '--watch'],
].map(([script = '', ...args]) =>
  spawn(process.execPath, [path.join(ROOT, 'node_modules', script), ...args], {
    cwd: ROOT,
    stdio: ['ignore', 'inherit', 'inherit'],
  }),
);

for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => children.forEach((child) => child.kill()));
