// The inbox as one hand-written endpoint: one prepared statement checks the key and writes the JSON.
import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });

const statement = (narrowing) => `
  select json_build_object('data', json_build_object('tickets', json_build_object('nodes', coalesce(json_agg(
    json_build_object('id', t.id, 'number', t.number, 'subject', t.subject,
      'updatedAt', to_char(t.updated_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
      'status', (select json_build_object('name', name) from support.ticket_statuses where id = t.status_id),
      'assignee', (select json_build_object('name', u.name, 'presence', json_build_object('status',
          case when p.last_seen_at > now() - interval '5 minutes' then p.status else 'OFFLINE' end))
        from directory.users u left join scheduling.presences p on p.organization_id = u.organization_id and p.user_id = u.id
        where u.id = t.assignee_id),
      'customer', (select json_build_object('name', c.name, 'balance', (
          select round(coalesce(sum(amount), 0), 2)::text from billing.ledger_entries e
          where e.organization_id = c.organization_id and e.customer_id = c.id and e.currency = 'EUR'))
        from directory.customers c where c.id = t.customer_id))
    order by t.updated_at desc, t.id desc), '[]'))))::text as body
  from (
    select id, number, subject, updated_at, status_id, assignee_id, customer_id from support.tickets
    where organization_id = (select organization_id from directory.api_keys where token_hash = $1 and revoked_at is null)
      and is_open ${narrowing}
    order by updated_at desc, id desc limit 25 offset $2) t`;

const STATEMENTS = {
  all: statement(''),
  teamId: statement('and team_id = $3'),
  assigneeId: statement('and assignee_id = $3'),
};

const server = createServer(async (request, response) => {
  const { filter, offset } = (await json(request)).variables;
  const name = ['teamId', 'assigneeId'].find((field) => field in filter) ?? 'all';
  const hash = createHash('sha256')
    .update(request.headers.authorization.slice('Bearer '.length))
    .digest('hex');
  const values = name === 'all' ? [hash, offset] : [hash, offset, filter[name]];
  const { rows } = await pool.query({ name, text: STATEMENTS[name], values });
  response
    .writeHead(200, { 'content-type': 'application/json' })
    .end(rows[0].body.replace('{"data" :', '{"data":'));
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/graphql`));
