// Plain JavaScript with no dependencies, because it runs on a fresh clone before anything is installed.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @typedef {{ title: string, inputs: string[], output: string, command: string[] }} Step */

/** @type {Step[]} */
export const GENERATE = [
  {
    title: 'Generating the database client',
    inputs: ['prisma/schema'],
    output: 'platform/database/generated',
    command: ['prisma/build/index.js', 'generate'],
  },
  {
    title: 'Generating the types of operations',
    inputs: ['schema', 'admin', 'subgraphs', 'cli/dev/codegen.ts'],
    output: 'admin/api/generated',
    command: ['@graphql-codegen/cli/esm/bin.js', '--config', 'cli/dev/codegen.ts'],
  },
];

/** @type {Step[]} */
export const COMPILE = [
  {
    title: 'Building the server',
    inputs: [
      'cli',
      'gateway',
      'platform',
      'subgraphs',
      'tsconfig.base.json',
      'tsconfig.json',
      'tsconfig.build.json',
    ],
    output: 'dist/server',
    command: ['typescript/bin/tsc', '-p', 'tsconfig.build.json'],
  },
  {
    title: 'Building the back office',
    inputs: ['schema/api.graphql', 'admin'],
    output: 'dist/admin',
    command: ['vite/bin/vite.js', 'build', 'admin'],
  },
  {
    title: 'Building the help widget',
    inputs: ['widget'],
    output: 'dist/widget',
    command: ['vite/bin/vite.js', 'build', 'widget'],
  },
  {
    title: 'Building GraphiQL',
    inputs: ['gateway/graphiql'],
    output: 'dist/graphiql',
    command: ['vite/bin/vite.js', 'build', 'gateway/graphiql'],
  },
];

/** @param {string[]} segments */
const inRoot = (...segments) => path.join(ROOT, ...segments);

/**
 * Shows what a command printed only if it fails. Progress goes to standard error, so that it does not mix
 * with the output of `npm pack` or `--json`.
 * @param {string} title
 * @param {string} program
 * @param {string[]} args
 */
async function run(title, program, args) {
  const started = Date.now();
  console.error(`${title}...`);
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', NODE_ENV: 'production' };
  try {
    await promisify(execFile)(program, args, { cwd: ROOT, env, maxBuffer: 2 ** 28 });
  } catch (error) {
    const {
      signal,
      stdout = '',
      message,
    } = /** @type {Error & { signal?: string, stdout?: string }} */ (error);
    throw new Error(signal ? `${title}: stopped.` : `${title}: failed.\n${stdout}${message}`, {
      cause: error,
    });
  }
  console.error(`${title}: ${Math.ceil((Date.now() - started) / 1000)} s`);
}

/** @param {string} lockFile */
function packagesIn(lockFile) {
  /** @type {unknown} */
  const lock = existsSync(inRoot(lockFile))
    ? JSON.parse(readFileSync(inRoot(lockFile), 'utf8'))
    : { packages: {} };
  return /** @type {{ packages: Record<string, { version?: string, optional?: boolean }> }} */ (lock)
    .packages;
}

/** Installs unless npm's record of what is there matches the lock file. No dependency needs its install script. */
export async function install() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const isCurrent = Object.entries(packagesIn('package-lock.json')).every(
    ([name, { version, optional }]) => name === '' || optional || installed[name]?.version === version,
  );
  if (!isCurrent)
    await run('Installing dependencies (about a minute)', 'npm', [
      'ci',
      '--ignore-scripts',
      '--include=dev',
      '--no-audit',
      '--no-fund',
    ]);
}

/**
 * @param {string} entry
 * @returns {string[]}
 */
function filesUnder(entry) {
  if (!statSync(inRoot(entry)).isDirectory()) return [entry];
  return readdirSync(inRoot(entry))
    .sort()
    .flatMap((name) => filesUnder(`${entry}/${name}`));
}

/** @param {Step} step */
function digestOf({ inputs, output }) {
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', ...inputs].flatMap(filesUnder)) {
    if (!file.startsWith(output) && !file.endsWith('.test.ts'))
      hash.update(file).update(readFileSync(inRoot(file)));
  }
  return hash.digest('hex');
}

/** @param {Step} step */
async function runIfChanged(step) {
  const stamp = inRoot('.cache/build', step.output.replaceAll('/', '-'));
  const digest = digestOf(step);
  if (existsSync(inRoot(step.output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;

  const [script = '', ...args] = step.command;
  rmSync(stamp, { force: true });
  rmSync(inRoot(step.output), { recursive: true, force: true });
  await run(step.title, process.execPath, [inRoot('node_modules', script), ...args]);
  mkdirSync(path.dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

/**
 * Runs the steps whose inputs have changed since they last succeeded. Two run at a time, which a small machine
 * has the memory for, so none may need another of the same list.
 * @param {Step[]} steps
 */
export async function build(steps) {
  const waiting = steps.values();
  const lane = async () => {
    for (const step of waiting) await runIfChanged(step);
  };
  for (const result of await Promise.allSettled([lane(), lane()]))
    if (result.status === 'rejected') throw result.reason;
}
