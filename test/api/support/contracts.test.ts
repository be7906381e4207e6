import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import { createContractDesk } from '../../harness/contracts.ts';
import { useDesk } from '../../harness/desk.ts';
import { notificationKinds } from '../../harness/support.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

const contractOf = async (help, ticket) => (await help.read(ticket, 'contract { id }')).contract;

describe('the ledger', () => {
  it('makes exactly one point of three times 20 minutes, on different tickets too', async () => {
    const help = await createContractDesk(desk);
    const contract = await help.addContract();
    const ticket = await help.openTicket();
    await Promise.all([20, 20, 20].map((minutes) => help.work(ticket, minutes)));
    expect([await help.balance(contract), await help.read(ticket, 'points')]).toEqual(['9', { points: '1' }]);

    for (let count = 0; count < 3; count++) await help.work(await help.openTicket(), 20);
    expect(await help.balance(contract)).toBe('8');
  });

  it('is append-only in the database', async () => {
    const help = await createContractDesk(desk);
    const contract = await help.addContract();
    await help.work(await help.openTicket(), 60);
    const { db } = help.system;

    await expect(db.pointsEntry.updateMany({ data: { points: 0 } })).rejects.toThrow('append-only');
    await expect(db.pointsEntry.deleteMany({ where: { kind: 'INITIAL' } })).rejects.toThrow('append-only');
    await db.timeSegment.deleteMany();
    await db.ticket.deleteMany();
    await expect(db.supportContract.deleteMany()).rejects.toThrow('append-only');
    expect(await help.ledger(contract)).toHaveLength(2);
  });

  it('shows top-ups, corrections and an overdraft, and sums them up by day', async () => {
    const help = await createContractDesk(desk, { timeZone: 'Asia/Tokyo' });
    desk.clock.set('2090-05-01T14:00:00Z');
    const contract = await help.addContract({ initialPoints: '1' });
    await help.work(await help.openTicket(), 150);
    expect(await help.readContract(contract, 'remainingPoints overdrawnPoints isOverdrawn')).toEqual({
      remainingPoints: '-1.5',
      overdrawnPoints: '1.5',
      isOverdrawn: true,
    });
    const overdrawn = await help.owner.run(
      '{ supportContracts(filter: { isOverdrawn: true }) { totalCount } }',
    );
    expect(overdrawn.supportContracts.totalCount).toBe(1);

    desk.clock.set('2090-05-01T15:00:00Z');
    await help.topUp(contract, '5', { idempotencyKey: 'order' });
    await help.topUp(contract, '5', { idempotencyKey: 'order' });
    await help.topUp(contract, '-0.5');
    const totals =
      'initialPoints originalPoints totalPoints usedPoints remainingPoints pointsAddedSinceRenewal';
    expect(await help.owner.update('SupportContract', contract.id, { initialPoints: '2' }, totals)).toEqual({
      initialPoints: '2',
      originalPoints: '1',
      totalPoints: '6.5',
      usedPoints: '2.5',
      remainingPoints: '4',
      pointsAddedSinceRenewal: '5',
    });

    const { dailyPointsSummaries } = await help.owner.run(
      '{ dailyPointsSummaries { nodes { day minutes usedPoints addedPoints remainingPoints } } }',
    );
    expect(dailyPointsSummaries.nodes).toEqual([
      { day: '2090-05-02', minutes: 0, usedPoints: '0', addedPoints: '5.5', remainingPoints: '4' },
      { day: '2090-05-01', minutes: 150, usedPoints: '2.5', addedPoints: '1', remainingPoints: '-1.5' },
    ]);
  });

  it('equals its history and the time worked after any writes, run four at a time', async () => {
    const index = fc.nat(50);
    const minutes = fc.integer({ min: 1, max: 200 });
    const kinds = [
      'add',
      'add',
      'add',
      'edit',
      'move',
      'remove',
      'amend',
      'switch',
      'topUp',
      'merge',
      'delete',
    ];
    const step = fc.record({ kind: fc.constantFrom(...kinds), a: index, b: index, minutes });
    const batches = fc.array(fc.array(step, { minLength: 4, maxLength: 4 }), { minLength: 8, maxLength: 8 });

    const property = fc.asyncProperty(batches, async (plan) => {
      const help = await createContractDesk(desk);
      const { db } = help.system;
      const contracts = [await help.addContract(), await help.addContract()];
      const tickets = await Promise.all(
        [0, 1, 0, 1, 0].map((n) => help.openTicket({ contractId: contracts[n].id })),
      );
      await Promise.all(tickets.map((ticket) => help.work(ticket, 20)));
      const run = (field) => help.owner.request(`mutation { ${field} }`);

      function perform({ kind, a, b, minutes }, segments) {
        const [ticket, other] = [a, b].map((n) => tickets[n % tickets.length]);
        const segment = segments[a % segments.length]?.id;
        const contractId = JSON.stringify(contracts[b % 3]?.id ?? null);
        return {
          add: () =>
            run(`createTimeSegment(input: { ticketId: "${ticket.id}", minutes: ${minutes} }) { id }`),
          edit: () => run(`updateTimeSegment(id: "${segment}", input: { minutes: ${minutes} }) { id }`),
          move: () => run(`updateTimeSegment(id: "${segment}", input: { ticketId: "${other.id}" }) { id }`),
          remove: () => run(`deleteTimeSegment(id: "${segment}")`),
          amend: () => help.amend(ticket, -Math.ceil(minutes / 4), help.owner),
          switch: () => run(`updateTicket(id: "${ticket.id}", input: { contractId: ${contractId} }) { id }`),
          topUp: () => help.topUp(contracts[a % 2], String(minutes)),
          merge: () => help.merge(ticket, other),
          delete: () => run(`deleteTicket(id: "${ticket.id}")`),
        }[kind]();
      }

      for (const batch of plan) {
        const segments = await db.timeSegment.findMany({ orderBy: { id: 'asc' } });
        const answers = await Promise.all(batch.map((each) => perform(each, segments)));
        const codes = answers.flatMap(({ errors = [] }) => errors.map(({ extensions }) => extensions.code));
        expect(codes).not.toContain('INTERNAL_SERVER_ERROR');
      }

      for (const contract of contracts) {
        const entries = await db.pointsEntry.findMany({
          where: { contractId: contract.id },
          orderBy: { position: 'asc' },
        });
        let sum = new Decimal(0);
        for (const [position, entry] of entries.entries()) {
          sum = sum.plus(entry.points.toFixed());
          expect([entry.position, entry.balance.toFixed()]).toEqual([position + 1, sum.toFixed()]);
        }
        const bought = plan
          .flat()
          .filter(({ kind, a }) => kind === 'topUp' && contracts[a % 2] === contract)
          .reduce((total, each) => total + each.minutes, 10);
        const worked = await db.timeSegment.aggregate({
          where: { ticket: { contractId: contract.id } },
          _sum: { minutes: true },
        });
        const expected = new Decimal(bought).minus(
          new Decimal(worked._sum.minutes ?? 0).div(60).toDecimalPlaces(6),
        );
        expect([await help.balance(contract), sum.toFixed()]).toEqual([
          expected.toFixed(),
          expected.toFixed(),
        ]);
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 3, endOnFailure: true });
  }, 120_000);
});

describe("a ticket's contract", () => {
  it('is by default a valid one: with points, then owned, then the first to end', async () => {
    const help = await createContractDesk(desk);
    const chosen = async () => contractOf(help, await help.openTicket());
    await help.addContract({ endsOn: '2020-01-01' });
    await help.addContract({ startsOn: '2999-01-01' });
    expect(await chosen()).toBeNull();

    const empty = await help.addContract({ initialPoints: '0' });
    expect(await chosen()).toEqual(empty);
    const parent = await help.owner.create('Customer', { name: 'Parent' });
    const shared = await help.addContract({ customerId: parent.id, endsOn: '2900-01-01' });
    await help.owner.create('SupportContractShare', { contractId: shared.id, customerId: help.customer.id });
    expect(await chosen()).toEqual(shared);
    const open = await help.addContract();
    expect(await chosen()).toEqual(open);
    const ending = await help.addContract({ endsOn: '2950-01-01' });
    expect(await chosen()).toEqual(ending);
  });

  it('takes the time along when the contract or the customer changes, or the ticket is deleted', async () => {
    const help = await createContractDesk(desk);
    const neighbour = await help.owner.create('Customer', { name: 'Neighbour' });
    const contracts = [await help.addContract(), await help.addContract({ customerId: neighbour.id })];
    const balances = () => Promise.all(contracts.map(help.balance));
    const ticket = await help.openTicket();
    await help.work(ticket, 60);

    const error = await help.agent.failToUpdate('Ticket', ticket.id, { contractId: contracts[1].id });
    expect(error.paths).toEqual(['contractId']);
    await help.agent.update('Ticket', ticket.id, { contractId: null });
    await help.agent.update('Ticket', ticket.id, { subject: 'Still no contract' });
    expect(await balances()).toEqual(['10', '10']);
    await help.agent.update('Ticket', ticket.id, { customerId: neighbour.id });
    expect(await balances()).toEqual(['10', '9']);

    await help.act('deleteTicket', ticket, '', help.owner);
    expect((await help.ledger(contracts[1], 'balance ticketNumber ticket { id }')).at(-1)).toEqual({
      balance: '10',
      ticketNumber: ticket.number,
      ticket: null,
    });
  });

  it('pays for all the time after a merge, and for the new ticket after a split', async () => {
    const help = await createContractDesk(desk);
    const target = await help.openTicket();
    await help.addContract();
    const contract = await help.addContract();
    const source = await help.openTicket({ contractId: contract.id });
    await help.work(target, 30);
    await help.work(source, 60);

    await help.merge(source, target);
    expect(await help.read(target, 'minutes points contract { id }')).toEqual({
      minutes: 90,
      points: '1.5',
      contract,
    });
    expect(await help.balance(contract)).toBe('8.5');

    const { id } = await help.reply(target, 'Another matter');
    const split = await help.agent.run(
      `mutation { splitMessage(id: "${id}", subject: "Other") { minutes contract { id } } }`,
    );
    expect(split.splitMessage).toEqual({ minutes: 0, contract });
  });

  it('does not pay again for time that was billed, wherever that time goes', async () => {
    const help = await createContractDesk(desk);
    const billed = await help.openTicket({ isBillable: true, isBilled: true });
    const segment = await help.work(billed, 60);
    await help.work(billed, 30);
    const contract = await help.addContract();
    const other = await help.openTicket();

    await help.agent.update('Ticket', billed.id, { contractId: contract.id });
    await help.agent.update('TimeSegment', segment.id, { ticketId: other.id });
    await help.merge(billed, other);
    expect(await help.read(other, 'minutes points')).toEqual({ minutes: 90, points: '0' });
    expect(await help.balance(contract)).toBe('10');
  });

  it("covers its last day in the organisation's time zone, and no later work", async () => {
    const help = await createContractDesk(desk, { timeZone: 'America/Los_Angeles' });
    const contract = await help.addContract({ endsOn: '2090-01-31' });
    const ticket = await help.openTicket();
    desk.clock.set('2090-02-01T07:50:00Z');
    const covered = await help.work(ticket, 60);
    desk.clock.set('2090-02-01T08:00:00Z');
    await help.work(ticket, 25);
    await help.agent.update('TimeSegment', covered.id, { minutes: 120 });

    expect(await help.read(ticket, 'points minutesOutsideContract contract { status }')).toEqual({
      points: '2',
      minutesOutsideContract: 25,
      contract: { status: 'EXPIRED' },
    });
    const late = { subject: 'Late', body: { text: 'Late' }, contractId: contract.id };
    expect((await help.agent.failToCreate('Ticket', late)).paths).toEqual(['contractId']);
  });
});

describe('sharing', () => {
  it('is refused for the owner and for a repeat, and once ended pays for no new time', async () => {
    const help = await createContractDesk(desk);
    const parent = await help.owner.create('Customer', { name: 'Parent' });
    const contract = await help.addContract({ customerId: parent.id });
    const input = { contractId: contract.id, customerId: help.customer.id };
    const share = await help.owner.create('SupportContractShare', input);
    const refusal = (customerId) => help.owner.failToCreate('SupportContractShare', { ...input, customerId });
    expect(await refusal(parent.id)).toMatchObject({ code: 'BAD_REQUEST', paths: ['customerId'] });
    expect(await refusal(help.customer.id)).toMatchObject({ code: 'CONFLICT', paths: ['customerId'] });

    const ticket = await help.openTicket();
    const { customer } = await help.read(ticket, 'customer { supportContracts { nodes { id } } }');
    expect(customer.supportContracts.nodes).toEqual([contract]);
    await help.work(ticket, 60);
    await help.act('deleteSupportContractShare', share, '', help.owner);
    expect((await help.work(ticket, 60)).contract).toBeNull();
    expect(await help.balance(contract)).toBe('9');
  });
});

describe('the low-balance alert', () => {
  it('goes out once, whatever the corrections, and again only after a top-up', async () => {
    const help = await createContractDesk(desk);
    await help.configure({ contractAlertAddresses: ['sales@staff.example'] });
    const contract = await help.addContract({ alertPoints: '8', alertAddresses: ['boss@bakery.example'] });
    const ticket = await help.openTicket();
    const segments = await Promise.all([1, 2, 3].map(() => help.work(ticket, 60, {}, help.owner)));
    for (const segment of segments) await help.act('deleteTimeSegment', segment, '', help.owner);
    await help.work(ticket, 180);

    const mails = await help.outbox();
    expect(mails.map(({ recipients }) => recipients)).toEqual([
      ['sales@staff.example'],
      ['boss@bakery.example'],
    ]);
    expect(mails[0].text).toContain('Points left: 8');
    const low = await help.owner.run('{ supportContracts(filter: { isLow: true }) { nodes { id } } }');
    expect(low.supportContracts.nodes).toEqual([contract]);

    await help.topUp(contract, '2');
    await help.work(ticket, 60);
    expect(await notificationKinds(help.owner)).toEqual(['CONTRACT_LOW', 'CONTRACT_LOW']);
  });
});

describe('automatic renewal', () => {
  it('adds as many renewals as it takes when work uses up the balance', async () => {
    const help = await createContractDesk(desk);
    const contract = await help.addContract({ initialPoints: '2', renewalPoints: '5' });
    const ticket = await help.openTicket();
    await Promise.all([help.work(ticket, 60), help.work(ticket, 60)]);
    await help.work(ticket, 660);

    const renewals = (await help.ledger(contract)).filter(({ kind }) => kind === 'RENEWAL');
    expect(renewals.map(({ points }) => points)).toEqual(['5', '10']);
    expect(await help.balance(contract)).toBe('4');
  });

  it("starts a new term once, after the last day has ended in the organisation's time zone", async () => {
    const help = await createContractDesk(desk, { timeZone: 'America/Los_Angeles' });
    const contract = await help.addContract({ endsOn: '2090-01-31', renewalMonths: 1, renewalPoints: '3' });
    const stateAt = async (instant) => {
      desk.clock.set(instant);
      await desk.runJobs();
      return help.readContract(contract, 'endsOn remainingPoints');
    };

    expect(await stateAt('2090-02-01T06:30:00Z')).toEqual({ endsOn: '2090-01-31', remainingPoints: '10' });
    expect(await stateAt('2090-02-01T08:30:00Z')).toEqual({ endsOn: '2090-02-28', remainingPoints: '13' });
    expect(await stateAt('2090-02-02T08:30:00Z')).toEqual({ endsOn: '2090-02-28', remainingPoints: '13' });
    expect(await stateAt('2090-04-02T08:30:00Z')).toEqual({ endsOn: '2090-04-30', remainingPoints: '19' });
  });
});

describe('keeping contracts', () => {
  it('refuses bad input by its field, and agents altogether', async () => {
    const help = await createContractDesk(desk);
    const valid = { customerId: help.customer.id, initialPoints: '1' };
    const cases = [
      [{ initialPoints: '-1' }, 'initialPoints'],
      [{ initialPoints: '0.0000001' }, 'initialPoints'],
      [{ renewalPoints: '0' }, 'renewalPoints'],
      [{ startsOn: '2030-02-01', endsOn: '2030-01-31' }, 'endsOn'],
      [{ renewalMonths: 12 }, 'endsOn'],
      [{ renewalMonths: 12, endsOn: '2020-01-01' }, 'endsOn'],
      [{ typeId: help.customer.id }, 'typeId'],
    ];
    for (const [input, path] of cases) {
      expect((await help.owner.failToCreate('SupportContract', { ...valid, ...input })).paths).toEqual([
        path,
      ]);
    }
    expect((await help.agent.failToCreate('SupportContract', valid)).code).toBe('FORBIDDEN');
    expect(await help.system.db.supportContract.count()).toBe(0);
  });

  it('deletes one only while it has never been used', async () => {
    const help = await createContractDesk(desk);
    const unused = await help.addContract();
    const ticket = await help.openTicket();
    await help.act('deleteSupportContract', unused, '', help.owner);
    expect(await contractOf(help, ticket)).toBeNull();

    const used = await help.addContract();
    await help.work(await help.openTicket(), 5);
    expect((await help.owner.fail(`mutation { deleteSupportContract(id: "${used.id}") }`)).code).toBe(
      'CONFLICT',
    );
  });
});
