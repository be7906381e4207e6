import type { FastifyInstance, FastifyRequest } from 'fastify';
import { forbidden, unauthenticated } from '../platform/errors.ts';
import { metrics } from '../platform/monitoring/metrics.ts';
import { isSameSecret } from '../platform/secrets.ts';
import type { Services } from '../platform/services.ts';
import type { Settings } from '../platform/settings/settings.ts';
import type { Readiness } from './health.ts';

const LOOPBACK_ADDRESS = /^(::1$|(::ffff:)?127\.)/;
const LOOPBACK_HOST = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/;
const PROXY_HEADER = /^(forwarded|via|x-forwarded-.*|x-real-ip)$/;

/**
 * A proxy on this machine connects from loopback too, and need not say that it is one. So where the settings
 * show that others reach this installation, being local proves nothing.
 */
function isLocal({ socket, headers }: FastifyRequest, { publicUrl, trustedProxies }: Settings): boolean {
  return (
    trustedProxies.length === 0 &&
    LOOPBACK_HOST.test(new URL(publicUrl).host) &&
    LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '') &&
    LOOPBACK_HOST.test(headers.host ?? '') &&
    !Object.keys(headers).some((name) => PROXY_HEADER.test(name))
  );
}

function admit(request: FastifyRequest, settings: Settings): void {
  if (settings.metricsToken) {
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
    if (!isSameSecret(token, settings.metricsToken))
      throw unauthenticated('Send METRICS_TOKEN as "Bearer <token>".');
  } else if (!isLocal(request, settings)) {
    throw forbidden('Set METRICS_TOKEN to read metrics from another machine, or where there is a proxy.');
  }
}

export function serveMetrics(
  app: FastifyInstance,
  services: Services,
  readiness: () => Promise<Readiness>,
): void {
  const measured = services.stateOf(metrics);
  app.get('/metrics', async (request, reply) => {
    admit(request, services.settings);
    for (const [check, state] of Object.entries((await readiness()).checks))
      measured.checks.set({ check }, Number(state === 'up'));
    return reply.type('text/plain; version=0.0.4; charset=utf-8').send(await measured.read());
  });
}
