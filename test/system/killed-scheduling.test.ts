import { rmSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { withConnection } from '../../platform/database/held-connection.ts';
import { Client } from '../harness/client.ts';
import { ledgerdesk } from '../harness/command.ts';
import { createDatabase, createDirectory } from '../harness/database.ts';

const WAITING = `select 1 from pg_locks where not granted and relation = 'platform.idempotency_keys'::regclass
  and database = (select oid from pg_database where datname = current_database())`;

it(
  'posts each due message once when the process is killed while it sends',
  { timeout: 180_000 },
  async () => {
    const [cwd, database] = [createDirectory(), await createDatabase()];
    onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
    const run = (command) =>
      ledgerdesk(command.split(' '), { cwd, env: { PORT: '0', DATABASE_URL: database.url } });
    const created = await run('org create --slug desk --name Desk --owner-email owner@staff.example --json')
      .exited;
    let server = run('start');
    let address = await server.address();
    const owner = new Client(() => address, JSON.parse(created.stdout));
    const { id: ticketId } = await owner.create('Ticket', { subject: 'Printer', body: { text: 'Offline.' } });
    const soon = () => new Date(Date.now() + 3000).toISOString();
    const schedule = (text) =>
      owner.create('ScheduledMessage', { ticketId, content: { text }, sendAt: soon() });

    // The key is stored last, so the send stops with its message written and nothing committed.
    await withConnection(database.connection, async (client) => {
      await client.query('begin; lock table platform.idempotency_keys in exclusive mode');
      await Promise.all([
        schedule('One'),
        schedule('Two'),
        owner.create('Reminder', { ticketId, remindAt: soon() }),
      ]);
      await expect.poll(async () => (await client.query(WAITING)).rowCount).toBe(1);
      await server.stop('SIGKILL');
      await client.query('rollback');
    });

    server = run('start');
    address = await server.address();
    const read = () =>
      owner.run(`{
      scheduledMessages(filter: { status: SENT }) { totalCount }
      notifications { totalCount }
      messages { nodes { content { text } } }
    }`);
    await expect
      .poll(read, { timeout: 60_000 })
      .toMatchObject({ scheduledMessages: { totalCount: 2 }, notifications: { totalCount: 1 } });
    expect((await read()).messages.nodes.map(({ content }) => content.text).sort()).toEqual(['One', 'Two']);
  },
);
