import { spawn } from 'node:child_process';
import { expect, onTestFinished, vi } from 'vitest';
import { packagePath } from '../../platform/package.ts';

const MAIN = packagePath('dist/server/cli/main.js');

/** Runs the built `ledgerdesk` command, with no setting but those given. It is stopped when the test ends, unless `isKept`. */
export function ledgerdesk(args, { cwd, env = {}, isKept = false, main = MAIN }) {
  const child = spawn(process.execPath, [main, ...args], {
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
  if (!isKept) onTestFinished(() => stop('SIGINT'));

  /** Waits until the server says that it runs, and gives its address. */
  async function address(timeout = 90_000) {
    const printed = () =>
      (/ at (http:\S+)\. /.exec(output.stdout) ?? /(http:\S+)\/graphql/.exec(output.stdout))?.[1];
    await vi.waitUntil(() => printed() ?? child.exitCode !== null, { timeout });
    expect(printed(), output.stderr).toBeDefined();
    return printed();
  }
  return { output, exited, stop, address, pid: child.pid };
}
