import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { createHelpdesk } from './support.ts';

export const HELP = { name: 'Help', address: 'help@desk.example' };
export const LOOPBACK_ALLOWED = { ALLOWED_PRIVATE_ADDRESSES: '127.0.0.1' };

export async function testMailbox(client, { id }) {
  const query =
    'mutation ($id: ID!) { testMailbox(id: $id) { receiving { isOk error } sending { isOk error } } }';
  return (await client.run(query, { id })).testMailbox;
}

/** A helpdesk with one mailbox, which is deleted when the test ends so that nothing polls on. */
export async function createMailDesk(desk, input = {}) {
  const help = await createHelpdesk(desk);
  const { owner } = help;
  const mailbox = await owner.create('Mailbox', { ...HELP, ...input });
  onTestFinished(() => owner.request('mutation ($id: ID!) { deleteMailbox(id: $id) }', mailbox));
  return {
    ...help,
    mailbox,
    change: (changes, selection) => owner.update('Mailbox', mailbox.id, changes, selection),
    state: async (selection) =>
      (await owner.run(`query ($id: ID!) { mailbox(id: $id) { ${selection} } }`, mailbox)).mailbox,
    subjects: async () =>
      (await help.system.db.ticket.findMany({ orderBy: { id: 'asc' } })).map(({ subject }) => subject),
  };
}

/** A TCP server on loopback, for one test. It gives its port and the sockets that it has accepted. */
export async function listen(onSocket = () => undefined) {
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket.on('error', () => undefined));
    onSocket(socket);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(close);
  return { port: server.address().port, sockets, close };
}
