import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { useEmbeddedServer } from '../../platform/database/embedded/server.ts';
import { withConnection } from '../../platform/database/held-connection.ts';
import { addArticles, writer } from './articles.ts';
import { createOrganization, environmentFor } from './server.ts';

export const AGENTS = 40;
export const TEAMS = 5;
export const TEXT_SEED = 11;
const SENTENCES = 50_000;
const KINDS = ['user', 'team', 'customer', 'contact', 'account', 'ticket', 'message', 'other'];
const BULK_TABLES = [
  'support.tickets',
  'support.messages',
  'support.ticket_contacts',
  'billing.ledger_entries',
];

/** Ids follow from a row's number, and rise with it as UUIDv7s do. */
const prefixOf = (kind) => `0000000${KINDS.indexOf(kind)}-0000-7000-8000-`;
export const idOf = (kind, number) => prefixOf(kind) + number.toString(16).padStart(12, '0');
const id = (kind, number) => `('${prefixOf(kind)}' || lpad(to_hex((${number})::int), 12, '0'))::uuid`;

/** A word that only this ticket has, like an order number. */
export const referenceOf = (ticket) => `ref${(ticket * 7919) % 99_999_989}`;

const upTo = (count) => `(1 + floor(random() * ${count}))::int`;
const document = (text) => `jsonb_build_object('type', 'doc', 'content', jsonb_build_array(jsonb_build_object(
  'type', 'paragraph', 'content', jsonb_build_array(jsonb_build_object('type', 'text', 'text', ${text})))))`;
const oneOf = (table) => `(select array_agg(id) from ${table})[${upTo(`(select count(*) from ${table})`)}]`;

const sizesAt = (scale) => ({
  tickets: 100_000 * scale,
  customers: 10_000 * scale,
  articles: 10_000 * scale,
});

const staff = () => `
  insert into directory.users (id, organization_id, name, email, role, search_text)
  select ${id('user', 'n')}, org, 'Agent ' || n, 'agent' || n || '@staff.example', 'AGENT', 'agent ' || n
  from o, generate_series(1, ${AGENTS}) n;
  insert into scheduling.presences (id, organization_id, user_id, status, last_seen_at)
  select ${id('other', 'n')}, org, ${id('user', 'n')}, (enum_range(null::scheduling.presence_status))[1 + n % 4], '2999-01-01'
  from o, generate_series(1, ${AGENTS}) n;
  insert into support.teams (id, organization_id, name, search_text)
  select ${id('team', 'n')}, org, 'Team ' || n, 'team ' || n from o, generate_series(1, ${TEAMS}) n;
  insert into support.team_members (id, organization_id, team_id, user_id)
  select ${id('other', 'n')}, org, ${id('team', `1 + n % ${TEAMS}`)}, ${id('user', 'n')}
  from o, generate_series(1, ${AGENTS}) n;`;

/** Each has one contact, and six invoices' entries in the ledger, of which five are paid. */
const customers = (count) => `
  insert into directory.customers (id, organization_id, name, search_text)
  select ${id('customer', 'n')}, org, 'Customer ' || n, 'customer ' || n from o, generate_series(1, ${count}) n;
  insert into directory.contacts (id, organization_id, customer_id, name, email, search_text)
  select ${id('contact', 'n')}, org, ${id('customer', 'n')}, 'Contact ' || n, 'contact@customer' || n || '.example', 'contact ' || n
  from o, generate_series(1, ${count}) n;
  insert into billing.accounts (id, organization_id, customer_id, name, currency)
  select ${id('account', 'n')}, org, ${id('customer', 'n')}, 'Customer ' || n, 'EUR' from o, generate_series(1, ${count}) n;
  insert into billing.ledger_entries (id, organization_id, kind, customer_id, billing_account_id, currency, amount, booked_on)
  select ${id('other', 'n * 11 + k')}, org, (case k % 2 when 0 then 'INVOICE' else 'PAYMENT' end)::billing.ledger_entry_kind,
    ${id('customer', 'n')}, ${id('account', 'n')}, 'EUR', (1 - k % 2 * 2) * (5000 + (n * 37 + k / 2 * 1009) % 90000) / 100.0, current_date - 30 * (11 - k)
  from o, generate_series(0, 10) k, generate_series(1, ${count}) n;`;

/** Three years of them. Three in a hundred are open, mostly recent ones, and a fifth of those are overdue. */
const tickets = ({ tickets: count, customers: customerCount }) => `
  with drawn as materialized (
    select n, ${upTo(customerCount)} as customer, ${upTo(AGENTS)} as agent, random() < 0.15 as is_free,
      random() < case when n > 0.97 * ${count} then 0.8 else 0.006 end as is_open,
      now() - interval '1095 days' * (${count} - n + 100) / ${count} as opened_at, random() as age,
      ${upTo(SENTENCES)} as subject, ${upTo(SENTENCES)} as body,
      ${oneOf('support.ticket_statuses')} as status, ${oneOf('support.ticket_priorities')} as priority
    from generate_series(1, ${count}) n)
  insert into support.tickets (id, organization_id, number, subject, body, origin, is_open, message_count, opened_at,
    expected_resolution_at, due_at, closed_at, contact_id, customer_id, team_id, assignee_id, status_id, priority_id,
    search_text, sort_text, created_at, updated_at)
  select ${id('ticket', 'd.n')}, org, number, s.short, ${document('body_text')}, 'MAIL', is_open, 5, opened_at,
    opened_at + interval '35 days', case when is_open then opened_at + interval '35 days' else '9999-12-31' end,
    case when not is_open then updated_at end, ${id('contact', 'customer')}, ${id('customer', 'customer')},
    ${id('team', `1 + agent % ${TEAMS}`)}, case when not (is_open and is_free) then ${id('user', 'agent')} end, status, priority,
    search_text, left(search_text, 250), opened_at, updated_at
  from o, drawn d join sentences s on s.n = d.subject join sentences b on b.n = d.body,
    lateral (select upper(lpad(to_hex(d.n::bigint * 2654435761 % 16777216), 6, '0')) as number, b.long || ' ref' || (d.n::bigint * 7919 % 99999989) as body_text,
      opened_at + least(now() - opened_at, interval '5 days') * age as updated_at) made,
    lateral (select s.short || E'\\n' || lower(number) || E'\\n' || body_text as search_text) folded
  order by d.n;
  insert into support.ticket_contacts (id, organization_id, ticket_id, contact_id)
  select id, organization_id, id, contact_id from support.tickets;
  insert into support.ticket_tallies (organization_id, is_open, assignee_id, team_id, count)
  select organization_id, is_open, case when is_open then assignee_id end, case when is_open then team_id end, count(*)
  from support.tickets group by 1, 2, 3, 4;`;

/** Five to a ticket, by turns from staff and from the customer. */
const messages = () => `
  insert into support.messages (id, organization_id, kind, origin, content, is_from_customer, author_id, contact_id,
    ticket_id, search_text, created_at, updated_at)
  select ${id('message', 't.n * 5 + k')}, organization_id, 'EMAIL', 'MAIL', ${document('s.long')}, k % 2 = 1,
    case when k % 2 = 0 then ${id('user', `1 + t.n % ${AGENTS}`)} end, case when k % 2 = 1 then contact_id end, t.id, s.long, at, at
  from (select *, ('x' || right(id::text, 8))::bit(32)::int as n from support.tickets) t, generate_series(0, 4) k,
    lateral (select created_at + (updated_at - created_at) * (k + 1) / 5 as at) moment,
    lateral (select long from sentences where sentences.n = 1 + abs(hashint4(t.n * 5 + k) % ${SENTENCES}) offset 0) s;`;

/** Indexes that back no constraint are built afterwards, which is several times quicker. */
async function withoutIndexes(client, work) {
  const { rows } = await client.query(
    `select indexrelid::regclass::text as name, pg_get_indexdef(indexrelid) as definition
     from pg_index where indrelid = any ($1::regclass[]) and not indisunique`,
    [BULK_TABLES],
  );
  for (const { name } of rows) await client.query(`drop index ${name}`);
  await work();
  for (const { definition } of rows) await client.query(definition);
}

async function fill(connection, sizes) {
  const text = writer(TEXT_SEED);
  const sentences = Array.from({ length: SENTENCES }, (_, index) => ({
    n: index + 1,
    short: text.words(4 + (index % 4)),
    long: text.words(8 + (index % 25)),
  }));

  await withConnection(connection, async (client) => {
    await client.query(`set session_replication_role = replica; set maintenance_work_mem = '1GB'; set work_mem = '256MB';
      set temp_buffers = '64MB'; select setseed(0.5);
      create temp table o as select id as org from directory.organizations;
      create temp table sentences (n int primary key, short text, long text)`);
    await client.query('insert into sentences select * from json_populate_recordset(null::sentences, $1)', [
      JSON.stringify(sentences),
    ]);
    await client.query('analyze o, sentences');
    await withoutIndexes(client, async () => {
      for (const statements of [staff(), customers(sizes.customers), tickets(sizes), messages()])
        await client.query(statements);
    });
  });
  await addArticles(connection, text, 0, sizes.articles);
  await withConnection(connection, (client) => client.query('vacuum analyze'));
}

/** An embedded PostgreSQL under `directory` that holds the data set. One that is there already is used again. */
export async function openDataSet(stops, directory, scale) {
  const dataDir = path.join(directory, `scale-${scale}`);
  const keyFile = path.join(dataDir, 'api-key');
  mkdirSync(dataDir, { recursive: true });
  const { connection, release } = await useEmbeddedServer(dataDir, process.env.POSTGRES_BIN);
  stops.push(release);

  const sizes = sizesAt(scale);
  if (!existsSync(keyFile)) {
    console.error(`Building ${sizes.tickets.toLocaleString('en')} tickets...`);
    const apiKey = await createOrganization(environmentFor(connection));
    await fill(connection, sizes);
    writeFileSync(keyFile, apiKey);
  }
  return { connection, dataDir, sizes, apiKey: readFileSync(keyFile, 'utf8') };
}
