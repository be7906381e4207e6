import { z } from 'zod';
import { OperatorError } from '../errors.ts';

const SUBGRAPH_URLS = /^SUBGRAPH_([A-Z]+)_URLS$/;

function seconds(least: number) {
  const range = `must be a whole number of seconds from ${least} to 3600`;
  return z
    .string()
    .regex(/^\d+$/, range)
    .transform(Number)
    .pipe(z.number().min(least, range).max(3600, range));
}

export const clusterVariables = {
  REDIS_URL: z
    .url({ protocol: /^rediss?$/, hostname: /./, error: 'must look like redis://:password@host:6379' })
    .optional(),
  SUBGRAPH_TIMEOUT_SECONDS: seconds(1).default(90),
  STOP_DELAY_SECONDS: seconds(0).default(0),
  STOP_TIMEOUT_SECONDS: seconds(1).default(25),
};

export const subgraphUrlsName = (subgraph: string): string => `SUBGRAPH_${subgraph.toUpperCase()}_URLS`;

function originOf(name: string, address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new OperatorError(
    `${name} must list addresses with no path, like http://10.0.0.5:4000, separated by commas.`,
  );
}

/** By subgraph, the origins in its `SUBGRAPH_<NAME>_URLS`. */
export function subgraphUrlsOf(environment: Record<string, string | undefined>): Record<string, string[]> {
  const urls: Record<string, string[]> = {};
  for (const [name, value = ''] of Object.entries(environment)) {
    const subgraph = SUBGRAPH_URLS.exec(name)?.[1]?.toLowerCase();
    const addresses = value.split(/[\s,]+/).filter(Boolean);
    if (subgraph && addresses.length > 0)
      urls[subgraph] = [...new Set(addresses.map((address) => originOf(name, address)))];
  }
  return urls;
}
