import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { packagePath } from '../../platform/package.ts';
import { useDesk } from '../harness/desk.ts';

// Each TypeScript block of docs/api.md starts with its file's name, and is run here as it stands.

const desk = useDesk();
const sockets = [];
let project, owner, customer;

const example = (name) => import(path.join(project, 'src', name));
const endpoint = () => `${desk.address()}/graphql`;
const keyOf = (client) => client.authorization.replace('Bearer ', '');
const openTicket = (subject) =>
  owner.create('Ticket', { subject, customerId: customer.id, body: { text: 'Help' } });

beforeAll(async () => {
  ({ owner } = await desk.createOrganization());
  customer = await owner.create('Customer', { name: 'Example Bakery' });

  // Inside the repository, so that the examples find its packages.
  mkdirSync(packagePath('.cache'), { recursive: true });
  project = mkdtempSync(packagePath('.cache/api-guide-'));
  mkdirSync(path.join(project, 'src'));
  for (const [, code] of readFileSync(packagePath('docs/api.md'), 'utf8').matchAll(/^```ts\n(.*?)^```/gms))
    writeFileSync(path.join(project, /^\/\/ (\S+\.ts)\n/.exec(code)[1]), code);
  await promisify(execFile)(process.execPath, [packagePath('node_modules/@graphql-codegen/cli/esm/bin.js')], {
    cwd: project,
    env: { LEDGERDESK_URL: endpoint(), LEDGERDESK_KEY: keyOf(owner) },
  });

  vi.stubGlobal(
    'WebSocket',
    class extends WebSocket {
      constructor(...given) {
        super(...given);
        sockets.push(this);
      }
    },
  );
});

afterAll(() => {
  vi.unstubAllGlobals();
  rmSync(project, { recursive: true });
});

/** Changes a ticket until a subscription, which starts in its own time, has heard of it. */
async function expectToHear(ticket, heard) {
  const mark = heard.length;
  let edits = 0;
  await expect
    .poll(async () => {
      await owner.update('Ticket', ticket.id, { subject: `Edit ${mark}.${++edits}` });
      return heard.slice(mark);
    })
    .toContainEqual(expect.stringMatching(`^Edit ${mark}\\.`));
}

describe('the API guide', () => {
  it('generates types in which money is text', () => {
    const types = readFileSync(path.join(project, 'src/gql/graphql.ts'), 'utf8');
    expect(types).toMatch(/export type InboxQuery = .*balance\??: string/);
  });

  it('pages through a list, and reports a refusal, with fetch', async () => {
    const { createRequest } = await example('request.ts');
    const { allCustomers, addCustomer } = await example('customers.ts');
    const other = await desk.createOrganization();
    const request = createRequest(endpoint(), keyOf(other.owner));
    const first = await addCustomer(request, 'A first one');
    await other.system.db.customer.createMany({
      data: Array.from({ length: 101 }, (_, n) => ({ name: `Customer ${n}` })),
    });

    const ids = [];
    for await (const { id } of allCustomers(request)) ids.push(id);
    expect([ids.length, new Set(ids).size]).toEqual([102, 102]);
    expect(ids).toContain(first.id);
    await expect(addCustomer(request, ' ')).rejects.toMatchObject({
      code: 'BAD_REQUEST',
      fields: [{ path: 'name' }],
    });
    await expect(addCustomer(createRequest(endpoint(), 'wrong'), 'A')).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
  });

  it('subscribes, reconnects and asks for a refetch, with graphql-ws', async () => {
    const [{ openSocket }, { watchTickets }] = [await example('socket.ts'), await example('watch.ts')];
    const [heard, refetch] = [[], vi.fn()];
    const socket = openSocket(endpoint(), keyOf(owner), refetch);
    const watching = watchTickets(socket, (ticket) => heard.push(ticket.subject));
    const ticket = await openTicket('Watched');

    await expectToHear(ticket, heard);
    expect(refetch).not.toHaveBeenCalled();
    sockets.at(-1).terminate();
    await expect.poll(() => refetch.mock.calls.length).toBe(1);
    await expectToHear(ticket, heard);
    await socket.dispose();
    await watching;

    await expect(watchTickets(openSocket(endpoint(), 'wrong', refetch), vi.fn())).rejects.toMatchObject({
      code: 4403,
    });
  });

  it('keeps an inbox current, across a lost connection too, with Apollo Client', async () => {
    const [{ createApollo }, { watchInbox }] = [await example('apollo.ts'), await example('inbox.ts')];
    const ticket = await openTicket('In the inbox');
    const [shown, onError] = [[], vi.fn()];
    const apollo = createApollo(endpoint(), keyOf(owner));
    const show = (tickets) =>
      shown.push(...tickets.map(({ subject, customer }) => `${subject} for ${customer.name}`));
    onTestFinished(watchInbox(apollo, show, onError));

    await expect.poll(() => shown).toContain('In the inbox for Example Bakery');
    await expectToHear(ticket, shown);
    sockets.at(-1).terminate();
    await openTicket('While away');
    await expect.poll(() => shown).toContain('While away for Example Bakery');
    expect(onError).not.toHaveBeenCalled();
  });
});
