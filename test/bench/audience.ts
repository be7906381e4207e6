import { once } from 'node:events';
import { WebSocket } from 'ws';
import { WATCH } from './operations.ts';

const SOCKETS = 1000;

async function join(address, apiKey, variables) {
  const socket = new WebSocket(`${address.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const exchange = (message) => (socket.send(JSON.stringify(message)), once(socket, 'message'));
  await once(socket, 'open');
  await exchange({ type: 'connection_init', payload: { authorization: `Bearer ${apiKey}` } });
  socket.send(JSON.stringify({ id: '1', type: 'subscribe', payload: { query: WATCH, variables } }));
  // The protocol confirms no subscription, but a later query's answer shows that it was taken.
  const answered = new Promise((resolve) => {
    socket.on('message', function look(message) {
      if (!message.includes('"complete"')) return;
      socket.off('message', look);
      resolve();
    });
  });
  socket.send(JSON.stringify({ id: '2', type: 'subscribe', payload: { query: '{ __typename }' } }));
  await answered;
  return socket;
}

/** Sockets that watch one ticket. `hear` resolves with a message once every one of them has had it. */
export async function gather(stops, { address }, apiKey, ticketId) {
  const sockets = [];
  stops.push(() => sockets.forEach((socket) => socket.terminate()));
  while (sockets.length < SOCKETS)
    sockets.push(
      ...(await Promise.all(Array.from({ length: 50 }, () => join(address, apiKey, { id: ticketId })))),
    );

  let onMessage;
  for (const socket of sockets) socket.on('message', (message) => onMessage?.(message));

  return {
    hear: (marker) =>
      new Promise((resolve) => {
        let heard = 0;
        onMessage = (message) => message.includes(marker) && ++heard === SOCKETS && resolve(String(message));
      }),
    /** Replaces some of them, as people come and go. */
    async replace(count) {
      for (const socket of sockets.splice(0, count)) socket.close();
      for (let joined = 0; joined < count; joined++)
        sockets.push(
          (await join(address, apiKey, { id: ticketId })).on('message', (message) => onMessage?.(message)),
        );
    },
  };
}
