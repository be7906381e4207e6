import { randomUUID } from 'node:crypto';
import type { FormattedExecutionResult } from 'graphql';
import { Pool } from 'undici';
import { anonymousCaller } from '../platform/access/caller.ts';
import { SECOND } from '../platform/clock.ts';
import { ApiError, hasCode, messageOf } from '../platform/errors.ts';
import type { Services } from '../platform/services.ts';
import type { Call } from './callers.ts';
import { asFormatted } from './format-error.ts';
import { CALL_HEADER, signCall } from './signed-call.ts';
import { subgraphPath } from './subgraph-server.ts';
import type { SubgraphSource, Variables } from './subgraph-source.ts';

const CONNECT_TIMEOUT_MS = 2 * SECOND;
/** For this long after a failure, an address is tried only when the others have failed too. */
const REST_MS = 5 * SECOND;
const PROBE = JSON.stringify({ query: '{__typename}' });
const PROBE_TIMEOUT_MS = 2 * SECOND;
const MAX_LOGGED_CHARACTERS = 300;

/** The planner writes a query as `query …` or `{ …`. Whatever is not plainly one is never sent twice. */
const QUERY = /^\s*(query\b|\{)/;

interface Address {
  origin: string;
  pool: Pool;
  restsUntil: number;
}

export interface RemoteSource extends SubgraphSource {
  /** Whether any of its addresses answers a signed call. */
  isReachable(): Promise<boolean>;
  close(): Promise<void>;
}

/** No connection was made, so the subgraph cannot have seen the request. */
function wasNeverSent(error: unknown): boolean {
  if (error instanceof AggregateError) return error.errors.every(wasNeverSent);
  const syscall = error instanceof Error && 'syscall' in error ? error.syscall : undefined;
  return syscall === 'connect' || syscall === 'getaddrinfo' || hasCode(error, 'UND_ERR_CONNECT_TIMEOUT');
}

/**
 * A subgraph in other processes, which take turns. Its subscriptions stay with `local`, the same code in this
 * process, because events reach every process alike.
 */
export function remoteSource(
  { settings, clock, log, tracing }: Services,
  name: string,
  origins: readonly string[],
  local: SubgraphSource,
): RemoteSource {
  const addresses: Address[] = origins.map((origin) => ({
    origin,
    pool: new Pool(origin, { connectTimeout: CONNECT_TIMEOUT_MS }),
    restsUntil: 0,
  }));
  let turn = 0;

  function inOrderOfTrying(): Address[] {
    const first = turn++ % addresses.length;
    const now = performance.now();
    return [...addresses.slice(first), ...addresses.slice(0, first)].sort(
      (a, b) => Number(a.restsUntil > now) - Number(b.restsUntil > now),
    );
  }

  async function send(
    { pool }: Address,
    body: string,
    call: Call,
    timeoutMs = settings.subgraphTimeoutMs,
  ): Promise<FormattedExecutionResult> {
    const response = await pool.request({
      method: 'POST',
      path: subgraphPath(name),
      headers: {
        'content-type': 'application/json',
        [CALL_HEADER]: signCall(settings.secretKey, call, clock.now()),
        traceparent: tracing?.current(),
      },
      body,
      headersTimeout: timeoutMs,
      bodyTimeout: timeoutMs,
    });
    if (response.statusCode === 200) return (await response.body.json()) as FormattedExecutionResult;
    const text = await response.body.text();
    throw new Error(`It answered ${response.statusCode}: ${text.slice(0, MAX_LOGGED_CHARACTERS)}`);
  }

  function failure(problem: string, { requestId }: Call): FormattedExecutionResult {
    const message = `The ${name} subgraph ${problem} The log has it under ${requestId}.`;
    return {
      data: null,
      errors: [asFormatted(new ApiError('INTERNAL_SERVER_ERROR', message, { requestId }))],
    };
  }

  async function execute(query: string, variables: Variables, call: Call): Promise<FormattedExecutionResult> {
    const body = JSON.stringify({ query, variables });
    for (const address of inOrderOfTrying()) {
      try {
        return await send(address, body, call);
      } catch (error) {
        address.restsUntil = performance.now() + REST_MS;
        log.warn(
          { requestId: call.requestId, subgraph: name, address: address.origin, reason: messageOf(error) },
          'a subgraph call failed',
        );
        if (!QUERY.test(query) && !wasNeverSent(error))
          return failure('did not answer, so the change may or may not have been made.', call);
      }
    }
    return failure('is unavailable.', call);
  }

  return {
    ...local,
    execute,
    isReachable() {
      const call = { caller: anonymousCaller(null), requestId: randomUUID() };
      const probes = addresses.map((address) =>
        send(address, PROBE, call, PROBE_TIMEOUT_MS).catch((error: unknown) => {
          address.restsUntil = performance.now() + REST_MS;
          throw error;
        }),
      );
      return Promise.any(probes).then(Boolean, () => false);
    },
    async close() {
      await Promise.all(addresses.map(({ pool }) => pool.destroy()));
    },
  };
}
