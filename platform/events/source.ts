import type { Connection } from '../database/client.ts';
import { connect, holdConnection } from '../database/held-connection.ts';
import { CHANNEL } from './publish.ts';

/** Between `onLive` and `onLost` it is given every committed event. */
export interface Receiver {
  onLive(): void;
  onPayload(payload: string): void;
  onLost(): void;
}

/** Starts to deliver events, and returns the function that stops. */
export type EventSource = (receiver: Receiver) => Promise<() => Promise<void>>;

export function postgresSource(connection: Connection): EventSource {
  return async (receiver) => {
    const held = await holdConnection({
      open: () => connect({ ...connection, application_name: 'ledgerdesk events' }),
      async prepare(client) {
        client.on('notification', ({ payload = '' }) => receiver.onPayload(payload));
        await client.query(`listen ${CHANNEL}`);
        receiver.onLive();
      },
      onLost: () => receiver.onLost(),
    });
    return () => held.release();
  };
}
