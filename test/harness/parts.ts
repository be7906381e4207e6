import { serve } from '../../cli/serve.ts';
import { createLogger } from '../../platform/log.ts';
import { loadSettings } from '../../platform/settings/settings.ts';
import { Client } from './client.ts';

export const SUBGRAPHS = ['directory', 'support', 'scheduling', 'knowledge', 'billing'];

/** Runs some parts of the product in this process, on a port of their own and on the desk's database. */
export async function startParts(desk, parts, environment = {}) {
  const logs = [];
  const server = await serve({
    parts,
    settings: loadSettings({ ...desk.environment, PORT: '0', ...environment }),
    clock: desk.clock,
    log: createLogger('info', { write: (line) => logs.push(JSON.parse(line)) }),
  });
  const url = `http://127.0.0.1:${server.port}`;
  /** The same caller, at this port. */
  const as = ({ authorization, headers } = {}) =>
    Object.assign(new Client(() => url, { headers }), { authorization });
  return { ...server, url, logs, as };
}
