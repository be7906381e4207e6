import { OperatorError } from '../platform/errors.ts';
import type { Settings } from '../platform/settings/settings.ts';
import { subgraphUrlsName } from '../platform/settings/cluster.ts';
import { subgraphs } from './subgraphs.ts';

const SUBGRAPHS = subgraphs.map(({ name }) => name);

/** What a process can be told to run. */
export const ALL_PARTS: readonly string[] = ['gateway', ...SUBGRAPHS, 'worker'];

/** Reads the value of `--only`. */
export function parseParts(list: string): string[] {
  const named = list.split(/[\s,]+/).filter(Boolean);
  const unknown = named.find((name) => !ALL_PARTS.includes(name));
  if (unknown !== undefined || named.length === 0) {
    const problem = unknown === undefined ? 'names nothing' : `does not know "${unknown}"`;
    throw new OperatorError(`--only ${problem}. Choose from ${ALL_PARTS.join(', ')}.`);
  }
  return ALL_PARTS.filter((name) => named.includes(name));
}

export function isWhole(parts: readonly string[]): boolean {
  return ALL_PARTS.every((name) => parts.includes(name));
}

/** Left to their defaults, these would give each process a database and a key of its own. */
export function checkSharedSettings(environment: Record<string, string | undefined>): void {
  const missing = ['DATABASE_URL', 'SECRET_KEY'].filter((name) => !environment[name]);
  if (missing.length > 0)
    throw new OperatorError(`--only needs ${missing.join(' and ')}, the same in every process.`);
}

/** The addresses of the subgraphs that a gateway does not run itself. */
export function remoteSubgraphs(parts: readonly string[], { subgraphUrls }: Settings): Map<string, string[]> {
  const unknown = Object.keys(subgraphUrls).find((name) => !SUBGRAPHS.includes(name));
  if (unknown !== undefined)
    throw new OperatorError(`${subgraphUrlsName(unknown)} names no subgraph: ${SUBGRAPHS.join(', ')}.`);
  if (!parts.includes('gateway')) return new Map();

  const remote = SUBGRAPHS.filter((name) => !parts.includes(name));
  const missing = remote.filter((name) => !subgraphUrls[name]);
  if (missing.length > 0) {
    throw new OperatorError(
      `The gateway needs every subgraph. Add ${missing.join(',')} to --only, or set ${missing.map(subgraphUrlsName).join(', ')}.`,
    );
  }
  return new Map(remote.map((name) => [name, subgraphUrls[name] ?? []]));
}
