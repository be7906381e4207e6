import { spawn } from 'node:child_process';
import { expect, onTestFinished } from 'vitest';
import { packagePath } from '../../platform/package.ts';

const MAIN = packagePath('dist/server/cli/main.js');

/** Runs the built `ledgerdesk` command, with no setting but those given. It is stopped when the test ends. */
export function ledgerdesk(args, { cwd, env = {} }) {
  const child = spawn(process.execPath, [MAIN, ...args], {
    cwd,
    env: { PATH: process.env.PATH, APOLLO_TELEMETRY_DISABLED: 'true', BUILT_IN_EMBEDDINGS: 'off', ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  const exited = new Promise((resolve) => child.once('close', (code) => resolve({ code, ...output })));

  function stop(signal) {
    child.kill(signal);
    return exited;
  }
  onTestFinished(() => stop('SIGINT'));

  /** Waits until the server says that it runs, and gives its address. */
  async function address() {
    const printed = () => /(http:\S+)\/graphql/.exec(output.stdout)?.[1];
    await expect.poll(() => printed() ?? child.exitCode, { timeout: 90_000 }).not.toBeNull();
    expect(printed(), output.stderr).toBeDefined();
    return printed();
  }
  return { output, exited, stop, address, pid: child.pid };
}
