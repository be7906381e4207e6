import { createClient } from 'graphql-ws';
import { useEffect, useEffectEvent } from 'react';
import type { Document } from './client.ts';

const MAX_WAIT = 10_000;

/** One socket for the whole page. It uses the session cookie, and never stops trying to reconnect. */
export const socket = createClient({
  url: `${location.origin.replace(/^http/, 'ws')}/graphql`,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  retryWait: (tries) =>
    new Promise((resolve) =>
      setTimeout(resolve, Math.min(500 * 2 ** tries, MAX_WAIT) * (0.5 + Math.random() / 2)),
    ),
});

export function useSubscription<Result, Variables extends Record<string, unknown>>(
  document: Document<Result, Variables>,
  variables: NoInfer<Variables>,
  onResult: (result: Result) => void,
): void {
  const notify = useEffectEvent(onResult);
  const serialized = JSON.stringify(variables);

  useEffect(
    () =>
      socket.subscribe<Result>(
        { query: document.toString(), variables: JSON.parse(serialized) as Variables },
        { next: ({ data }) => data && notify(data), error: console.warn, complete: () => undefined },
      ),
    [document, serialized],
  );
}
