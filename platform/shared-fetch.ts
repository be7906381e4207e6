import type { Context } from './context.ts';
import type { ProcessState } from './services.ts';

type Fetch<Found> = (context: Context, keys: string[]) => Promise<Found>;

interface Line<Found> {
  /** Settles when the last fetch that is under way or waiting has ended. */
  idle: Promise<unknown>;
  waiting?: { keys: Set<string>; found: Promise<Found> };
}

/**
 * For a lookup whose answer depends on the organisation alone, and not on the caller. While one runs, those that
 * other requests ask for wait, and then go as one. So a busy server sends fewer statements, an idle one waits
 * for nothing, and no request gets rows that were read before it asked.
 */
export function sharedFetch<Found>(fetch: Fetch<Found>): Fetch<Found> {
  const state: ProcessState<Map<string, Line<Found>>> = { open: () => new Map() };

  return (context, keys) => {
    if ('isTransaction' in context) return fetch(context, keys);
    const { services, organizationId } = context;
    const lines = services.stateOf(state);

    function join(found: Promise<Found>, waiting?: Line<Found>['waiting']): void {
      const leave = () => lines.get(organizationId) === line && lines.delete(organizationId);
      const line: Line<Found> = { idle: found.then(leave, leave), waiting };
      lines.set(organizationId, line);
    }

    const line = lines.get(organizationId);
    if (!line) {
      const found = fetch(context, keys);
      join(found);
      return found;
    }

    let { waiting } = line;
    if (!waiting) {
      const all = new Set<string>();
      const found = line.idle.then(() => {
        delete lines.get(organizationId)?.waiting;
        return fetch(context, [...all]);
      });
      join(found, (waiting = { keys: all, found }));
    }
    for (const key of keys) waiting.keys.add(key);
    // One request's bad key must not fail the others.
    return waiting.found.catch(() => fetch(context, keys));
  };
}
