import type { FastifyInstance } from 'fastify';
import type { Authenticator } from '../platform/access/authenticator.ts';
import type { Services } from '../platform/services.ts';
import { createHttpServer } from './http-server.ts';
import { remoteSource } from './remote-source.ts';
import { serveHealth } from './routes.ts';
import { serveSubgraph } from './subgraph-server.ts';
import { inProcessSource, type SubgraphSource } from './subgraph-source.ts';

interface Layout {
  /** What this process runs: `gateway`, `worker` and the names of subgraphs. */
  parts: readonly string[];
  /** For a gateway, the addresses of the subgraphs that are not among them. */
  remote: ReadonlyMap<string, string[]>;
}

/**
 * A process's one port, ready to listen. A gateway keeps the subgraphs that it runs to itself; without one,
 * the port serves them to gateways elsewhere.
 */
export async function createPort(
  services: Services,
  authenticator: Authenticator,
  { parts, remote }: Layout,
): Promise<FastifyInstance> {
  const app = createHttpServer(services);
  const isGateway = parts.includes('gateway');

  const sources = new Map<string, SubgraphSource>();
  for (const subgraph of services.subgraphs) {
    const { name, schema } = subgraph;
    const local = inProcessSource(services, schema);
    const origins = remote.get(name);
    const source = origins && remoteSource(services, name, origins, local);
    if (source) app.addHook('onClose', () => source.close());
    sources.set(name, source ?? local);
    if (!isGateway && parts.includes(name)) await serveSubgraph(app, services, subgraph, local);
  }

  if (isGateway) {
    // Apollo's gateway is slow to load, and no other process needs it.
    const { servePublicDoor } = await import('./public-door.ts');
    await servePublicDoor(app, services, authenticator, sources);
  }
  serveHealth(app, services);
  return app;
}
