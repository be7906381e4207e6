import type { FastifyInstance } from 'fastify';
import type { Socket } from 'node:net';

/**
 * Clients open connections ahead of need, as they do after dropping a stream. Node does not count those as
 * idle, so a stopping server would wait a minute or more for requests that never come.
 */
export function dropUnusedConnectionsOnClose(app: FastifyInstance): void {
  const open = new Set<Socket>();
  app.server.on('connection', (socket) => {
    open.add(socket);
    socket.once('close', () => open.delete(socket));
  });
  app.addHook('preClose', (done) => {
    for (const socket of open) if (socket.bytesRead === 0) socket.destroy();
    done();
  });
}
