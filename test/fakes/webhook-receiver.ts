import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** A loopback server that keeps what it is sent, and answers as `respond` says. It closes with the test. */
export async function startReceiver(respond = (response) => response.end('Thanks')) {
  const receiver = {
    requests: [],
    respond,
    events: () => receiver.requests.map(({ body }) => JSON.parse(body)),
  };
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      receiver.requests.push({ body, headers: request.headers, path: request.url });
      receiver.respond(response);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(receiver, { url: `http://127.0.0.1:${server.address().port}/hook?key=1` });
}
