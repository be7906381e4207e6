import { afterEach, describe, expect, it } from 'vitest';
import { MINUTE } from '../../../platform/clock.ts';
import { describeError } from '../../harness/client.ts';
import { createContractDesk } from '../../harness/contracts.ts';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

async function setUp(settings) {
  const help = await createContractDesk(desk, settings);
  const contract = await help.addContract();
  return { help, contract, ticket: await help.openTicket() };
}

describe('time segments', () => {
  it('are charged, and follow an edit, a move and a deletion', async () => {
    const { help, contract, ticket } = await setUp();
    const other = await help.addContract();
    const elsewhere = await help.openTicket({ contractId: other.id });
    const balances = () => Promise.all([contract, other].map(help.balance));

    const segment = await help.work(ticket, 90);
    expect(await help.read(ticket, 'minutes points')).toEqual({ minutes: 90, points: '1.5' });
    await help.agent.update('TimeSegment', segment.id, { minutes: 30 });
    expect(await balances()).toEqual(['9.5', '10']);
    await help.agent.update('TimeSegment', segment.id, { ticketId: elsewhere.id });
    expect(await balances()).toEqual(['10', '9.5']);
    await help.act('deleteTimeSegment', segment, '');
    expect(await balances()).toEqual(['10', '10']);
    expect((await help.ledger(contract)).map(({ points }) => points)).toEqual(['10', '-1.5', '1', '0.5']);
  });

  it('keep the point value and the rounding under which they were recorded', async () => {
    const { help, contract, ticket } = await setUp();
    const early = await help.work(ticket, 6);
    await help.configure({ minutesPerPoint: 30, roundingMinutes: 15, rounding: 'UP' });
    expect((await help.work(ticket, 16)).points).toBe('1');
    await help.configure({ rounding: 'NEAREST' });
    expect((await help.work(ticket, 22)).points).toBe('0.5');
    await help.configure({ rounding: 'DOWN' });
    expect((await help.work(ticket, 14)).points).toBe('0');

    await help.agent.update('TimeSegment', early.id, { minutes: 12 });
    expect(await help.read(ticket, 'minutes points')).toEqual({ minutes: 64, points: '1.7' });
    expect(await help.balance(contract)).toBe('8.3');
  });

  it('cost nothing while they are free, and are recorded once for an idempotency key', async () => {
    const { help, contract, ticket } = await setUp();
    const input = { isChargeable: false, idempotencyKey: 'once' };
    const [free, repeat] = await Promise.all([help.work(ticket, 60, input), help.work(ticket, 60, input)]);
    expect([repeat.id, await help.balance(contract)]).toEqual([free.id, '10']);
    await help.agent.update('TimeSegment', free.id, { isChargeable: true });
    expect(await help.balance(contract)).toBe('9');
  });

  it("refuse bad input by its field, and an agent's change to someone else's time", async () => {
    const { help, contract, ticket } = await setUp();
    const cases = [
      [{ minutes: 0 }, 'minutes'],
      [{ minutes: 60_001 }, 'minutes'],
      [{ workedOn: '2999-01-01' }, 'workedOn'],
      [{ startedAt: '2999-01-01T00:00:00Z' }, 'startedAt'],
      [{ startedAt: '2020-01-01T12:00:00Z', workedOn: '2020-01-02' }, 'workedOn'],
      [{ ticketId: 'nothing' }, 'ticketId'],
    ];
    for (const [input, path] of cases) {
      const error = await help.agent.failToCreate('TimeSegment', {
        ticketId: ticket.id,
        minutes: 5,
        ...input,
      });
      expect(error.paths).toEqual([path]);
    }

    const owners = await help.work(ticket, 60, {}, help.owner);
    const forOwner = { ticketId: ticket.id, minutes: 5, userId: help.owner.id };
    expect((await help.agent.failToCreate('TimeSegment', forOwner)).code).toBe('FORBIDDEN');
    expect((await help.agent.failToUpdate('TimeSegment', owners.id, { minutes: 1 })).code).toBe('FORBIDDEN');
    expect(await help.balance(contract)).toBe('9');
  });

  it('are listed as to bill when no contract pays and the ticket is billable', async () => {
    const help = await createContractDesk(desk);
    const billable = await help.openTicket({ isBillable: true });
    const due = await help.work(billable, 30);
    await help.work(billable, 10, { isChargeable: false });
    await help.work(await help.openTicket(), 20);
    const toBill = async () =>
      (await help.owner.run('{ timeSegments(filter: { isToBill: true }) { nodes { id } } }')).timeSegments
        .nodes;

    expect(await toBill()).toEqual([{ id: due.id }]);
    await help.owner.update('Ticket', billable.id, { isBilled: true });
    expect(await toBill()).toEqual([]);
  });

  it('take as many statements for many tickets as for one', async () => {
    const { help, ticket } = await setUp();
    const count = async () => {
      const query = '{ tickets { nodes { minutes points contract { status } timeSegments { points } } } }';
      const statements = await desk.statementsDuring(() => help.owner.run(query));
      return statements.filter((text) => /support"?\."?(time_segments|contracts)\b/.test(text)).length;
    };
    await help.work(ticket, 5);
    const forOne = await count();
    for (let more = 0; more < 3; more++) await help.work(await help.openTicket(), 5);
    expect([forOne, await count()]).toEqual([2, 2]);
  });
});

describe("amending a ticket's time", () => {
  it("adds a segment, or takes from the caller's latest ones and no further", async () => {
    const { help, contract, ticket } = await setUp();
    await help.work(ticket, 60, {}, help.owner);
    await help.work(ticket, 45);
    expect((await help.amend(ticket, 15)).data.result).toEqual({ minutes: 120, points: '2' });
    expect((await help.amend(ticket, -30)).data.result).toEqual({ minutes: 90, points: '1.5' });
    expect(describeError((await help.amend(ticket, -31)).errors[0]).message).toContain(
      'only 30 minutes of your own',
    );

    const { timeSegments } = await help.read(ticket, 'timeSegments { minutes }');
    expect(timeSegments).toEqual([{ minutes: 60 }, { minutes: 30 }]);
    expect(await help.balance(contract)).toBe('8.5');
  });
});

describe('the timer', () => {
  const start = (client, { id }) =>
    client.run('mutation ($id: ID!) { startTimer(ticketId: $id) { id } }', { id });
  const stop = async (client, args = '') =>
    (await client.run(`mutation { stopTimer${args} { timeSegment { minutes ticket { id } } } }`)).stopTimer
      .timeSegment;
  const running = async (client) => (await client.run('{ myTimer { ticket { id } } }')).myTimer?.ticket.id;

  it("is each user's own, survives a restart, and records the previous ticket's time", async () => {
    const { help, contract, ticket } = await setUp();
    const next = await help.openTicket();
    await start(help.agent, ticket);
    desk.clock.advance(10 * MINUTE);
    await start(help.agent, ticket);
    await desk.restart();
    expect([await running(help.agent), await running(help.owner)]).toEqual([ticket.id, undefined]);

    desk.clock.advance(20 * MINUTE);
    await start(help.agent, next);
    expect(await help.read(ticket, 'minutes')).toEqual({ minutes: 30 });
    desk.clock.advance(15 * MINUTE);
    expect(await stop(help.agent, `(ticketId: "${ticket.id}")`)).toBeNull();
    const stops = await Promise.all([stop(help.agent), stop(help.agent)]);
    expect(stops.filter(Boolean)).toEqual([{ minutes: 15, ticket: { id: next.id } }]);
    expect(await help.balance(contract)).toBe('9.25');
  });

  it('records nothing under half a minute, and takes a correction', async () => {
    const { help, ticket } = await setUp();
    await start(help.agent, ticket);
    expect(await stop(help.agent)).toBeNull();
    await start(help.agent, ticket);
    desk.clock.advance(900 * MINUTE);
    expect(await stop(help.agent, '(minutes: 40)')).toMatchObject({ minutes: 40 });
    expect(await running(help.agent)).toBeUndefined();
  });

  it('follows a merge, and stops when its user is deactivated', async () => {
    const { help, ticket } = await setUp();
    const target = await help.openTicket();
    await start(help.agent, ticket);
    await help.merge(ticket, target);
    expect(await running(help.agent)).toBe(target.id);

    desk.clock.advance(12 * MINUTE);
    await help.act('deactivateUser', help.agent, 'id', help.owner);
    await desk.runJobs();
    expect(await help.read(target, 'timeSegments { minutes user { id } }')).toEqual({
      timeSegments: [{ minutes: 12, user: { id: help.agent.id } }],
    });
  });
});

describe('an invoicing ticket', () => {
  const selection = 'subject isOpen isInvoicing isBillable points openedAt timeSegments { workedOn }';

  it('is born closed on the given day, charges the contract and mails nobody', async () => {
    const { help, contract } = await setUp({ timeZone: 'Pacific/Kiritimati' });
    const input = { customerId: help.customer.id, contactId: help.contact.id, minutes: 45 };
    const ticket = await help.agent.create(
      'InvoicingTicket',
      { ...input, reference: 'PO-7', workedOn: '2024-03-10' },
      selection,
    );
    expect(ticket).toEqual({
      subject: 'Time spent: PO-7',
      isOpen: false,
      isInvoicing: true,
      isBillable: false,
      points: '0.75',
      openedAt: '2024-03-10T00:00:00.000Z',
      timeSegments: [{ workedOn: '2024-03-10' }],
    });
    await desk.runJobs();
    expect([await help.balance(contract), await help.outbox()]).toEqual(['9.25', []]);
  });

  it('is billable when no contract covers the day, and refused if it names one that does not', async () => {
    const help = await createContractDesk(desk);
    const { id: contractId } = await help.addContract({ startsOn: '2024-04-01' });
    const input = { customerId: help.customer.id, minutes: 45, workedOn: '2024-03-10' };

    expect((await help.agent.failToCreate('InvoicingTicket', { ...input, contractId })).paths).toEqual([
      'contractId',
    ]);
    expect(await help.agent.create('InvoicingTicket', input, selection)).toMatchObject({
      isBillable: true,
      points: '0',
    });
    expect(await help.system.db.ticket.count()).toBe(1);
  });
});
