import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { FormattedExecutionResult } from 'graphql';
import { SECOND } from '../platform/clock.ts';
import { HTTP_STATUS } from '../platform/errors.ts';
import { metrics, type Metrics } from '../platform/monitoring/metrics.ts';
import type { Span, Tracing } from '../platform/monitoring/tracing.ts';
import type { Services } from '../platform/services.ts';
import { isStream } from '../platform/streams.ts';
import type { RunOperation } from './socket-operations.ts';
import type { SubgraphSource } from './subgraph-source.ts';

// Metrics and traces, taken from outside the code that does the work.

const UNTRACED = /^\/(health\/|metrics$)/;

type Errors = FormattedExecutionResult['errors'];

const secondsSince = (start: number) => (performance.now() - start) / SECOND;

function countOperation(measured: Metrics, transport: string, seconds: number, errors: Errors): void {
  measured.operations.observe({ transport, outcome: errors?.length ? 'error' : 'ok' }, seconds);
  for (const { extensions } of errors ?? []) {
    const code = String(extensions?.code);
    measured.errors.inc({ code: code in HTTP_STATUS ? code : 'INTERNAL_SERVER_ERROR' });
  }
}

/** An answer is parsed only if it may hold errors. */
function errorsIn(answer: string | Buffer): Errors {
  return answer.includes('"errors":[')
    ? (JSON.parse(answer.toString()) as FormattedExecutionResult).errors
    : undefined;
}

/** The pattern, and never the address, which a caller chooses and which may hold a token. */
const routeOf = (request: FastifyRequest) => request.routeOptions.url ?? 'unmatched';

function traceRequests(app: FastifyInstance, tracing: Tracing): void {
  const spans = new WeakMap<FastifyRequest, Span>();
  app.addHook('onRequest', (request, reply, done) => {
    const route = routeOf(request);
    if (UNTRACED.test(route) || request.headers.upgrade) return done();

    // The public may not choose its trace, or whether it is kept.
    const parent = route.startsWith('/subgraphs/') ? String(request.headers.traceparent) : undefined;
    const attributes = { 'http.request.method': request.method, 'http.route': route };
    const span = tracing.start(`${request.method} ${route}`, 'SERVER', parent, attributes);
    spans.set(request, span);
    reply.raw.once('close', () =>
      span.end(reply.statusCode >= 500, {
        'http.response.status_code': reply.statusCode,
        'ledgerdesk.request_id': request.id,
      }),
    );
    done();
  });
  app.addHook('preHandler', (request, _, done) => {
    const span = spans.get(request);
    if (span) span.run(done);
    else done();
  });
}

export function observeRequests(app: FastifyInstance, services: Services): void {
  const measured = services.stateOf(metrics);
  if (services.tracing) traceRequests(app, services.tracing);

  app.addHook('onResponse', (request, { statusCode, elapsedTime }, done) => {
    const labels = { method: request.method, route: routeOf(request), status: statusCode };
    measured.requests.observe(labels, elapsedTime / SECOND);
    done();
  });
}

export function observeHttpOperations(app: FastifyInstance, services: Services): void {
  const measured = services.stateOf(metrics);
  app.addHook('onSend', (request, reply, answer, done) => {
    const isAnswer =
      (typeof answer === 'string' || Buffer.isBuffer(answer)) &&
      routeOf(request) === '/graphql' &&
      String(reply.getHeader('content-type')).includes('json');
    if (isAnswer) countOperation(measured, 'http', reply.elapsedTime / SECOND, errorsIn(answer));
    done();
  });
}

/** A subscription is observed until it listens. */
export function observeSocketOperations(run: RunOperation, services: Services): RunOperation {
  const measured = services.stateOf(metrics);
  return async (payload, call, ...rest) => {
    const start = performance.now();
    const attributes = { 'ledgerdesk.request_id': call.requestId };
    const span = services.tracing?.start('socket operation', 'SERVER', undefined, attributes);
    const work = () => run(payload, call, ...rest);
    let errors: Errors;
    try {
      const results = await (span ? span.run(work) : work());
      if (!isStream(results)) errors = results.errors;
      return results;
    } catch (error) {
      errors = [error as NonNullable<Errors>[number]];
      throw error;
    } finally {
      countOperation(measured, 'socket', secondsSince(start), errors);
      span?.end(Boolean(errors?.length));
    }
  };
}

/** A call has `failed` if the fault is ours, and is `refused` if it is the caller's. */
function outcomeOf({ errors }: FormattedExecutionResult): string {
  if (!errors?.length) return 'ok';
  return errors.some(({ extensions }) => extensions?.code === 'INTERNAL_SERVER_ERROR') ? 'failed' : 'refused';
}

export function observeSource(subgraph: string, source: SubgraphSource, services: Services): SubgraphSource {
  const { tracing } = services;
  const { subgraphCalls } = services.stateOf(metrics);
  return {
    ...source,
    async execute(...request) {
      const start = performance.now();
      const span = tracing?.start(`subgraph ${subgraph}`, 'CLIENT', tracing.current(), {});
      let outcome = 'failed';
      try {
        const result = await (span ? span.run(() => source.execute(...request)) : source.execute(...request));
        outcome = outcomeOf(result);
        return result;
      } finally {
        subgraphCalls.observe({ subgraph, outcome }, secondsSince(start));
        span?.end(outcome === 'failed');
      }
    },
  };
}
