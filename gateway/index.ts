import type { FastifyInstance } from 'fastify';
import type { Authenticator } from '../platform/access/authenticator.ts';
import type { Worker } from '../platform/jobs/worker.ts';
import type { Services } from '../platform/services.ts';
import { createDrain, type Drain } from './drain.ts';
import { serveHealth } from './health.ts';
import { createHttpServer } from './http-server.ts';
import { serveMetrics } from './metrics-route.ts';
import { observeRequests, observeSource } from './observe.ts';
import type { RemoteSource } from './remote-source.ts';
import { serveSubgraph } from './subgraph-server.ts';
import { inProcessSource, type SubgraphSource } from './subgraph-source.ts';

interface Layout {
  /** What this process runs: `gateway`, `worker` and the names of subgraphs. */
  parts: readonly string[];
  /** For a gateway, the addresses of the subgraphs that are not among them. */
  remote: ReadonlyMap<string, string[]>;
  worker: Worker | undefined;
}

export interface Port {
  app: FastifyInstance;
  drain: Drain;
}

/**
 * A process's one port, ready to listen. A gateway keeps the subgraphs that it runs to itself; without one,
 * the port serves them to gateways elsewhere.
 */
export async function createPort(
  services: Services,
  authenticator: Authenticator,
  { parts, remote, worker }: Layout,
): Promise<Port> {
  const app = createHttpServer(services);
  const drain = createDrain(app);
  observeRequests(app, services);
  const isGateway = parts.includes('gateway');

  const sources = new Map<string, SubgraphSource>();
  const remotes = new Map<string, RemoteSource>();
  for (const subgraph of services.subgraphs) {
    const { name, schema } = subgraph;
    const local = inProcessSource(services, schema);
    const origins = remote.get(name);
    if (origins) {
      const { remoteSource } = await import('./remote-source.ts');
      remotes.set(name, remoteSource(services, name, origins, local));
    }
    if (isGateway) sources.set(name, observeSource(name, remotes.get(name) ?? local, services));
    else if (parts.includes(name)) await serveSubgraph(app, services, subgraph, local);
  }
  for (const source of remotes.values()) app.addHook('onClose', () => source.close());

  if (isGateway) {
    // Apollo's gateway is slow to load, and no other process needs it.
    const { servePublicDoor } = await import('./public-door.ts');
    await servePublicDoor(app, services, { authenticator, sources, drain });
  }
  const readiness = serveHealth(app, services, { isGateway, worker, remotes }, () => drain.hasBegun);
  serveMetrics(app, services, readiness);
  return { app, drain };
}
