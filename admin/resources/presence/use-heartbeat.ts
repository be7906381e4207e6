import { useEffect } from 'react';
import { ApiError, request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';

const HEARTBEAT = graphql(`
  mutation Heartbeat {
    heartbeat {
      status
    }
  }
`);

const BEAT_EVERY = 55_000;
const LOOK_EVERY = 5000;

/** Keeps the user present while any tab is open. Tabs share the time of the last beat, so only one sends each. */
export function useHeartbeat(userId: string, isAllowed: boolean): void {
  useEffect(() => {
    if (!isAllowed) return;
    const key = `ledgerdesk.heartbeat.${userId}`;

    function beat() {
      if (Math.abs(Date.now() - Number(localStorage.getItem(key))) < BEAT_EVERY) return;
      localStorage.setItem(key, String(Date.now()));
      // A refusal means that another browser has just sent one. Anything else is tried again.
      request(HEARTBEAT).catch(
        (error: unknown) => (error instanceof ApiError && error.code) || localStorage.removeItem(key),
      );
    }

    beat();
    const timer = setInterval(beat, LOOK_EVERY);
    return () => clearInterval(timer);
  }, [userId, isAllowed]);
}
