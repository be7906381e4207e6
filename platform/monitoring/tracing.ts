import { AsyncLocalStorage } from 'node:async_hooks';
import { hostname } from 'node:os';
import {
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
  type Attributes,
  type Context as TraceContext,
} from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import {
  BatchSpanProcessor,
  NodeTracerProvider,
  ParentBasedSampler,
  TraceIdRatioBasedSampler,
} from '@opentelemetry/sdk-trace-node';
import { SECOND } from '../clock.ts';
import { messageOf } from '../errors.ts';
import type { Logger } from '../log.ts';
import { packageVersion } from '../package.ts';
import type { TracingSettings } from '../settings/monitoring.ts';

// This file is loaded only when traces are asked for. Others import its types alone.

const TRACEPARENT = /^00-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})$/;
const EXPORT_TIMEOUT_MS = 3 * SECOND;

export interface Span {
  /** Its W3C `traceparent`, by which a span in another process, or a later one, names it as parent. */
  readonly traceparent: string;
  /** Makes it `current` for `work` and all that follows from it, until it ends. */
  run<Result>(work: () => Result): Result;
  end(hasFailed: boolean, attributes?: Attributes): void;
}

export interface Tracing {
  /** Without a parent it begins a trace. */
  start(name: string, kind: keyof typeof SpanKind, parent: string | undefined, attributes: Attributes): Span;
  /** The `traceparent` of the span that the calling code runs in. */
  current(): string | undefined;
  close(): Promise<void>;
}

function contextOf(traceparent = ''): TraceContext {
  const [, traceId, spanId, flags = ''] = TRACEPARENT.exec(traceparent) ?? [];
  if (!traceId || !spanId) return ROOT_CONTEXT;
  return trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId, traceFlags: parseInt(flags, 16) });
}

/** It registers nothing globally, patches no module and detects no resource. */
export function openTracing({ url, headers, serviceName, ratio }: TracingSettings, log: Logger): Tracing {
  const provider = new NodeTracerProvider({
    resource: resourceFromAttributes({
      'service.name': serviceName,
      'service.version': packageVersion(),
      'host.name': hostname(),
      'process.pid': process.pid,
    }),
    sampler: new ParentBasedSampler({ root: new TraceIdRatioBasedSampler(ratio) }),
    spanProcessors: [
      new BatchSpanProcessor(new OTLPTraceExporter({ url, headers, timeoutMillis: EXPORT_TIMEOUT_MS })),
    ],
  });
  const tracer = provider.getTracer('ledgerdesk');
  const running = new AsyncLocalStorage<{ traceparent?: string }>();

  return {
    start(name, kind, parent, attributes) {
      const span = tracer.startSpan(name, { kind: SpanKind[kind], attributes }, contextOf(parent));
      const { traceId, spanId, traceFlags } = span.spanContext();
      const traceparent = `00-${traceId}-${spanId}-${traceFlags.toString(16).padStart(2, '0')}`;
      const open: { traceparent?: string } = { traceparent };
      return {
        traceparent,
        run: (work) => running.run(open, work),
        end(hasFailed, more = {}) {
          open.traceparent = undefined;
          if (hasFailed) span.setStatus({ code: SpanStatusCode.ERROR });
          span.setAttributes(more).end();
        },
      };
    },
    current: () => running.getStore()?.traceparent,
    close: () =>
      provider
        .shutdown()
        .catch((error: unknown) => log.warn({ reason: messageOf(error) }, 'could not send the last traces'))
        .finally(() => running.disable()),
  };
}
