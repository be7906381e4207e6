import { useEffect } from 'react';
import { useWatch } from 'react-hook-form';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { Draft } from '../tickets/composer/draft.ts';
import { useTicket } from '../tickets/use-ticket.ts';

const VIEW = graphql(`
  mutation ViewTicket($id: ID!, $isAnswering: Boolean) {
    viewTicket(id: $id, isAnswering: $isAnswering) {
      ticketId
    }
  }
`);
const LEAVE = graphql(`
  mutation LeaveTicket($id: ID!) {
    leaveTicket(id: $id) {
      ticketId
    }
  }
`);

/** A third of the time for which the server believes one. */
const INTERVAL = 15_000;

/** Requests go one at a time, so that a leaving cannot overtake the heartbeat before it. */
let queue: Promise<unknown> = Promise.resolve();
function inTurn(send: () => Promise<unknown>): void {
  queue = queue.then(send).catch(() => undefined);
}

/** Sits in the composer, where it knows whether there is a draft. A hidden tab falls silent. */
export default function Heartbeat() {
  const { id } = useTicket();
  const isAnswering = Boolean(useWatch<Draft>({ name: 'content' }));

  useEffect(() => {
    const beat = () => void (document.hidden || inTurn(() => request(VIEW, { id, isAnswering })));
    beat();
    const timer = setInterval(beat, INTERVAL);
    document.addEventListener('visibilitychange', beat);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', beat);
    };
  }, [id, isAnswering]);
  useEffect(() => () => inTurn(() => request(LEAVE, { id })), [id]);
  return null;
}
