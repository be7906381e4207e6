import { deepStrictEqual } from 'node:assert/strict';
import { v7 as newId } from 'uuid';
import { connect } from '../../platform/database/held-connection.ts';
import { writer } from './articles.ts';
import { idOf, TEXT_SEED } from './data-set.ts';
import { clientOf } from './load.ts';
import { OPEN_TICKET, REPLY } from './operations.ts';
import { dice, rounded, summarize, timed } from './statistics.ts';

export const title =
  'milliseconds to open a ticket and to reply, beside a bare transaction with the same rows';

/** What each write adds, found by the id that it answers with. The bare transaction writes a copy of each row. */
const ADDED = {
  openTicket: {
    'support.tickets': 'id = $1',
    'support.ticket_contacts': 'ticket_id = $1',
    'platform.audit_entries': 'entity_id = $1',
  },
  reply: {
    'support.messages': 'id = $1',
    'platform.audit_entries': 'entity_id in ($1, (select ticket_id from support.messages where id = $1))',
  },
};

async function rowsAddedBy(client, kind, id, since) {
  const added = [];
  for (const [table, condition] of Object.entries(ADDED[kind])) {
    const { rows } = await client.query(
      `select to_jsonb(t) as row from ${table} t
       where organization_id = (select id from directory.organizations) and ${condition} and created_at >= $2`,
      [id, since],
    );
    added.push(...rows.map(({ row }) => ({ table, row })));
  }
  deepStrictEqual([...new Set(added.map(({ table }) => table))], Object.keys(ADDED[kind]));
  return added;
}

async function writeCopies(client, added) {
  const ticketId = added[0].table === 'support.tickets' ? newId() : added[0].row.ticket_id;
  await client.query('begin');
  for (const { table, row } of added) {
    const own = table === 'support.tickets' ? { id: ticketId, number: ticketId.slice(-12) } : { id: newId() };
    await client.query({
      name: table,
      text: `insert into ${table} select * from jsonb_populate_record(null::${table}, $1)`,
      values: [{ ...row, ticket_id: ticketId, ...own }],
    });
  }
  if (added[0].table === 'support.messages')
    await client.query({
      name: 'count',
      text: 'update support.tickets set message_count = message_count + 1, last_message_at = now(), updated_at = now() where id = $1',
      values: [ticketId],
    });
  await client.query('commit');
}

export default async function measure({ isQuick, stops, dataSet, serve }) {
  const data = await dataSet();
  const ask = clientOf(stops, (await serve(data)).address, data.apiKey);
  const client = await connect(data.connection);
  stops.push(() => client.end());
  const [roll, text] = [dice(4), writer(TEXT_SEED)];
  const writes = {
    openTicket: () => {
      const contactId = idOf('contact', roll(data.sizes.customers));
      return ask(OPEN_TICKET, {
        input: { subject: text.words(6), body: { text: text.words(40) }, contactId },
      });
    },
    reply: () => {
      const ticketId = idOf('ticket', roll(data.sizes.tickets));
      return ask(REPLY, { input: { ticketId, content: { text: text.words(40) } } });
    },
  };

  const figures = {};
  for (const [kind, write] of Object.entries(writes)) {
    const [ours, bare] = [[], []];
    for (let round = -40; round < (isQuick ? 60 : 300); round++) {
      const since = new Date();
      let answer;
      const ms = await timed(async () => (answer = await write()));
      const added = await rowsAddedBy(client, kind, Object.values(JSON.parse(answer).data)[0].id, since);
      const bareMs = await timed(() => writeCopies(client, added));
      if (round < 0) continue;
      ours.push(ms);
      bare.push(bareMs);
    }
    const [own, floor] = [summarize(ours, 1), summarize(bare, 1)];
    figures[kind] = {
      p50: own.p50,
      p95: own.p95,
      bareSqlP50: floor.p50,
      timesBare: rounded(own.p50 / floor.p50, 1),
    };
  }
  return figures;
}
