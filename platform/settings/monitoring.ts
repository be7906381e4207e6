import { z } from 'zod';

export interface TracingSettings {
  /** The collector's address, with `/v1/traces`. */
  url: string;
  headers: Record<string, string>;
  serviceName: string;
  /** The share of traces that is kept. */
  ratio: number;
}

const RATIO = 'must be a number from 0 to 1';

function headersOf(list: string, context: z.RefinementCtx): Record<string, string> {
  try {
    const pairs = list.split(',').map((pair): [string, string] => {
      const [, name = '', value = ''] = /^([^=]*)=(.*)$/.exec(pair) ?? [];
      return [name.trim(), decodeURIComponent(value.trim())];
    });
    return Object.fromEntries(new Headers(pairs));
  } catch {
    context.addIssue('must list name=value pairs, separated by commas');
    return z.NEVER;
  }
}

export const monitoringVariables = {
  METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, 'must have at least 16 characters, all ASCII and none a space')
    .optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: z
    .url({ protocol: /^https?$/, error: 'must look like http://collector:4318' })
    .optional(),
  OTEL_EXPORTER_OTLP_HEADERS: z.string().transform(headersOf).default({}),
  OTEL_SERVICE_NAME: z.string().default('ledgerdesk'),
  OTEL_TRACES_SAMPLER_ARG: z.coerce.number(RATIO).min(0, RATIO).max(1, RATIO).default(1),
};

export function tracingOf(
  given: z.output<z.ZodObject<typeof monitoringVariables>>,
): TracingSettings | undefined {
  if (!given.OTEL_EXPORTER_OTLP_ENDPOINT) return undefined;
  return {
    url: `${given.OTEL_EXPORTER_OTLP_ENDPOINT.replace(/\/+$/, '')}/v1/traces`,
    headers: given.OTEL_EXPORTER_OTLP_HEADERS,
    serviceName: given.OTEL_SERVICE_NAME,
    ratio: given.OTEL_TRACES_SAMPLER_ARG,
  };
}
