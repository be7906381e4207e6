// Sends the body of any POST to every socket, and speaks just enough graphql-ws to be joined.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';

const server = createServer(async (request, response) => {
  const payload = await text(request);
  for (const socket of sockets.clients) socket.send(payload);
  response.end();
});

const sockets = new WebSocketServer({ server }).on('connection', (socket) => {
  socket.on('message', (message) => {
    const { type, id } = JSON.parse(message);
    if (type === 'connection_init') socket.send('{"type":"connection_ack"}');
    if (id === '2') socket.send('{"id":"2","type":"complete"}');
  });
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/graphql`));
