import { getIntrospectionQuery } from 'graphql';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Entity } from '../../platform/entities/entity.ts';
import { notify } from '../../platform/notifications.ts';
import { describeError, errorOf } from '../harness/client.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk({ RATE_LIMITS: 'on' });

const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join(' ');
const aliases = (count, field) => repeat(count, (index) => `a${index}: ${field}`);
const nested = (turns) =>
  `${'contacts(first: 1) { nodes { customer {'.repeat(turns)} id ${'} } }'.repeat(turns)}`;
/** Each fragment spreads the next one twice, so a short text stands for a million fields. */
const doubling = (type) =>
  repeat(20, (index) => `fragment F${index} on ${type} { ...F${index + 1} ...F${index + 1} }`) +
  ` fragment F20 on ${type} { __typename }`;

const TRANSPORTS = [
  ['HTTP', (client) => client],
  ['a socket', (client) => client.connect()],
];

describe.each(TRANSPORTS)('over %s', (_, open) => {
  it.each([
    ['depth', `{ ${nested(4)} }`],
    ['aliases', `{ ${aliases(51, '__typename')} }`],
    ['tokens', `{ ${repeat(2001, () => '__typename')} }`],
    ['fields', `{ ...F0 } ${doubling('Query')}`],
    [
      'cost',
      'query ($n: Int = 100) { customers(first: $n) { nodes { contacts(first: $n) { nodes { id name email phone createdAt } } } } }',
    ],
  ])('refuses an operation past the %s limit, by name', async (limit, query) => {
    const { owner } = await desk.createOrganization();
    const { data, errors } = await open(owner).request(query);

    expect(data).toBeUndefined();
    expect(describeError(errors[0])).toMatchObject({ code: 'BAD_REQUEST', limit });
  });

  it('allows what is within the limits, and introspection', async () => {
    const caller = open((await desk.createOrganization()).owner);
    for (const query of [`{ ${nested(3)} }`, `{ ${aliases(50, '__typename')} }`, getIntrospectionQuery()]) {
      expect(Object.keys(await caller.request(query))).toEqual(['data']);
    }
  });

  it.each([
    ['a syntax error', '{ me {'],
    ['an unknown field', '{ nothing }'],
    ['a missing variable', 'query ($id: ID!) { customer(id: $id) { id } }'],
    ['two operations and no name', 'query A { __typename } query B { __typename }'],
  ])('calls %s a bad request', async (_, query) => {
    const { owner } = await desk.createOrganization();
    const { errors } = await open(owner).request(query);
    expect(errors[0].extensions).toEqual({ code: 'BAD_REQUEST', fields: [] });
  });

  it('masks an unexpected error, logs it under the id that it gives, and answers the rest', async () => {
    const { owner } = await desk.createOrganization();
    const { pool } = desk.services.database;
    await pool.query('alter table directory.contacts rename to hidden_contacts');
    onTestFinished(() => pool.query('alter table directory.hidden_contacts rename to contacts'));

    const { data, errors } = await open(owner).request('{ me { id } contacts { totalCount } }');
    const { requestId } = errors[0].extensions;

    expect(data).toEqual({ me: { id: owner.id }, contacts: null });
    expect(errors).toEqual([
      {
        message: `Something went wrong. The log has it under ${requestId}.`,
        path: ['contacts', 'totalCount'],
        extensions: { code: 'INTERNAL_SERVER_ERROR', requestId },
      },
    ]);
    const logged = desk.logs.filter((line) => line.requestId === requestId && line.level === 'error');
    expect(logged.map(({ err }) => err.message)).toEqual([expect.stringContaining('directory.contacts')]);
  });
});

describe('subscriptions', () => {
  it.each([
    ['aliases', `subscription { recordChanged { ${aliases(51, 'kind')} } }`],
    ['fields', `subscription { recordChanged { ...F0 } } ${doubling('RecordChange')}`],
  ])('are held to the %s limit', async (limit, query) => {
    const { owner } = await desk.createOrganization();
    const { errors } = await owner.connect().request(query);
    expect(describeError(errors[0])).toMatchObject({ code: 'BAD_REQUEST', limit });
  });

  it('mask an unexpected error in an event, and go on', async () => {
    const { owner, system } = await desk.createOrganization();
    const send = (title) => system.transaction((tx) => notify(tx, { userId: owner.id, kind: 'TEST', title }));
    const received = await owner.subscribe('subscription { notificationReceived { title } }');
    const failing = vi.spyOn(Entity.prototype, 'require').mockRejectedValueOnce(new Error('inner detail'));
    onTestFinished(() => failing.mockRestore());

    await send('First');
    await send('Second');

    await expect(received.next()).rejects.toThrow('INTERNAL_SERVER_ERROR');
    expect(await received.next()).toEqual({ notificationReceived: { title: 'Second' } });
    expect(JSON.stringify(received.results)).not.toContain('inner detail');
  });

  it('are limited in number on one socket', async () => {
    const { socket, request } = (await desk.createOrganization()).owner.connect();
    const ignore = () => undefined;
    for (let count = 0; count < 100; count++) {
      socket.subscribe(
        { query: 'subscription { recordChanged { kind } }' },
        { next: ignore, error: ignore, complete: ignore },
      );
    }
    const { errors } = await request('{ __typename }');
    expect(describeError(errors[0])).toMatchObject({ limit: 'operations per socket' });
  });
});

describe('size and rate', () => {
  const variables = { padding: 'x'.repeat(2 * 1024 * 1024) };

  it('refuses a large body by name, and closes a socket that sends one', async () => {
    const { owner } = await desk.createOrganization();
    const response = await owner.post('/graphql', { query: '{ __typename }', variables });

    expect(await errorOf(response)).toMatchObject({ status: 413, limit: 'body size' });
    expect(await owner.connect().request('{ __typename }', variables)).toEqual({ closed: 1009 });
    expect(desk.logs).toContainEqual(expect.objectContaining({ reason: 'Max payload size exceeded' }));
  });

  it('counts anonymous requests over both transports together, and spares staff', async () => {
    const { owner } = await desk.createOrganization();
    const { request } = desk.anonymous.connect();
    // Opening the socket was the first.
    for (let count = 1; count < 300; count++) expect(await request('{ __typename }')).toHaveProperty('data');

    const refusal = { code: 'TOO_MANY_REQUESTS', limit: 'anonymous requests a minute' };
    const response = await desk.anonymous.post('/graphql', { query: '{ __typename }' });
    expect(describeError((await request('{ __typename }')).errors[0])).toMatchObject(refusal);
    expect(await errorOf(response)).toMatchObject({
      ...refusal,
      status: 429,
      retryAfterSeconds: Number(response.headers.get('retry-after')),
    });
    expect(await owner.run('{ me { id } }')).toEqual({ me: { id: owner.id } });
  });
});
