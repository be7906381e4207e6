import type { FastifyRequest } from 'fastify';
import { SESSION_COOKIE, type Authenticator } from '../platform/access/authenticator.ts';
import { anonymousCaller, type Caller } from '../platform/access/caller.ts';
import { forbidden, unauthenticated } from '../platform/errors.ts';
import type { RateLimit } from '../platform/rate-limits.ts';
import type { Services } from '../platform/services.ts';

const SIGNED_IN_REQUESTS: RateLimit = { name: 'requests a minute', count: 6000, perSeconds: 60 };
const ANONYMOUS_REQUESTS: RateLimit = { name: 'anonymous requests a minute', count: 300, perSeconds: 60 };

/** One request or socket operation, once it is known who makes it. */
export interface Call {
  caller: Caller;
  requestId: string;
}

export interface Doorkeeper {
  /** Tells who sent the request, and counts it. A socket gives its own `authorization`. */
  identify(request: FastifyRequest, authorization?: string): Promise<Caller>;
  /** An anonymous caller of the organisation that the request names, if any. It is not counted. */
  visitor(request: FastifyRequest): Promise<Caller>;
  /** Counts one more operation on an open socket. */
  count(request: FastifyRequest, caller: Caller): Promise<void>;
}

export function createDoorkeeper(services: Services, authenticator: Authenticator): Doorkeeper {
  const { settings, rateLimiter } = services;

  async function byApiKey(authorization: string): Promise<Caller> {
    const key = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    if (!key) throw unauthenticated('Send the API key as "Bearer <key>".');
    const caller = await authenticator.byApiKey(services, key);
    if (!caller) throw unauthenticated('This API key is unknown, revoked or expired.');
    return caller;
  }

  /** A browser adds the cookie to whatever any page asks of it, so the page's origin must be one we trust. */
  function checkOrigin({ headers: { origin }, host }: FastifyRequest): void {
    if (origin === undefined || origin === settings.publicUrl || settings.corsOrigins.includes(origin))
      return;
    if (URL.canParse(origin) && new URL(origin).host === host) return;
    throw forbidden(`Requests from ${origin} need an API key, or that origin in CORS_ORIGINS.`);
  }

  async function byCookie(request: FastifyRequest): Promise<Caller> {
    checkOrigin(request);
    const token = request.cookies[SESSION_COOKIE];
    const caller = token ? await authenticator.bySession(services, token) : null;
    return caller ?? visitor(request);
  }

  async function visitor(request: FastifyRequest): Promise<Caller> {
    const named = (request.query as Record<string, unknown>).org ?? request.headers['x-organization'];
    const slug = typeof named === 'string' ? named : undefined;
    const organizationId = await authenticator.findOrganization(services, {
      slug,
      hostname: request.hostname,
    });
    return { ...anonymousCaller(organizationId), address: request.ip };
  }

  function count(request: FastifyRequest, { credential }: Caller): Promise<void> {
    return credential
      ? rateLimiter.consume(SIGNED_IN_REQUESTS, credential.id)
      : rateLimiter.consume(ANONYMOUS_REQUESTS, request.ip);
  }

  return {
    count,
    visitor,
    async identify(request, authorization = request.headers.authorization) {
      const caller = await (authorization ? byApiKey(authorization) : byCookie(request)).catch(
        async (error: unknown) => {
          await count(request, anonymousCaller(null));
          throw error;
        },
      );
      await count(request, caller);
      return { ...caller, address: request.ip };
    },
  };
}
