import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { addDays, isoDate } from '../../../platform/dates.ts';
import { SELLER, UPDATE_SETTINGS } from '../../harness/billing.ts';
import { createContractDesk } from '../../harness/contracts.ts';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
beforeEach(() => desk.clock.set('2027-05-10T10:00:00Z'));
afterEach(() => desk.clock.reset());

const LINE =
  'id type description label meter periodStart periodEnd quantity baseQuantity net vatRate ticket { id } contract { id }';
const RUN = `status accountCount checkedCount billedCount problemCount totals { amount currency }
  results(first: 100) { nodes { problems customer { name } proforma { id invoice { id number } lines { ${LINE} } } } }`;
const START = 'mutation ($input: BillingRunInput) { startBillingRun(input: $input) { id } }';
const PREVIEW = `query ($input: BillingRunInput) { billingPreview(input: $input, first: 2) {
  totalCount lineCount problemCount totals { amount currency } problems { message customer { name } } nodes { lines { net } totals { gross } } } }`;
const BILL = `mutation ($input: BillWorkInput!) { billWork(input: $input) { id billingAccount { id } lines { ${LINE} } } }`;

/** A helpdesk that can invoice its customer. A user with the billing role does the billing. */
async function createBiller() {
  const help = await createContractDesk(desk);
  const { owner, customer } = help;
  const clerk = await help.addUser('BILLING');
  const hour = await owner.create('Item', { name: 'Hour', sellingPrice: '85' });
  const point = await owner.create('Item', { name: 'Point', sellingPrice: '70' });
  await owner.run(UPDATE_SETTINGS, {
    input: { ...SELLER, defaultVatRate: '21', hourItemId: hour.id, pointItemId: point.id },
  });
  const account = await owner.create('BillingAccount', { customerId: customer.id });

  const start = async (input = {}) => (await clerk.run(START, { input })).startBillingRun;
  const readRun = async ({ id }) =>
    (await clerk.run(`query ($id: ID!) { billingRun(id: $id) { ${RUN} } }`, { id })).billingRun;
  async function run(input) {
    const started = await start(input);
    await desk.runJobs();
    const done = await readRun(started);
    const proformas = done.results.nodes.flatMap(({ proforma }) => proforma ?? []);
    return { ...done, proformas, lines: proformas.flatMap(({ lines }) => lines) };
  }
  const charge = (input = {}, selection) =>
    clerk.create(
      'RecurringCharge',
      {
        billingAccountId: account.id,
        description: 'Hosting',
        unitPrice: '100',
        frequency: 'MONTHLY',
        startsOn: '2027-05-01',
        ...input,
      },
      selection,
    );

  return {
    ...help,
    clerk,
    hour,
    account,
    start,
    readRun,
    run,
    charge,
    use: (input) =>
      clerk.create('UsageRecord', {
        billingAccountId: account.id,
        description: 'Calls',
        unitPrice: '0.015',
        ...input,
      }),
    change: async (name, { id }, more = '') =>
      (
        await clerk.run(
          `mutation ($id: ID!) { result: ${name}RecurringCharge(id: $id ${more}) { status nextBillingOn billedUntil } }`,
          { id },
        )
      ).result,
    remove: (type, { id }) => clerk.request(`mutation ($id: ID!) { delete${type}(id: $id) }`, { id }),
    bill: async (input = {}) =>
      (await clerk.run(BILL, { input: { customerId: customer.id, ...input } })).billWork,
    unbilled: async () =>
      (await clerk.run('{ unbilledWork { kind sourceId quantity net problem } }')).unbilledWork,
    async addAccounts(count) {
      const accounts = await help.system.db.billingAccount.createManyAndReturn({
        data: Array.from({ length: count }, () => ({
          customerId: customer.id,
          name: 'Branch',
          currency: 'EUR',
        })),
      });
      const values = {
        description: 'Hosting',
        quantity: 1,
        unitPrice: 100,
        frequency: 'MONTHLY',
        startsOn: new Date('2027-05-01'),
      };
      await help.system.db.recurringCharge.createMany({
        data: accounts.map(({ id }) => ({ ...values, billingAccountId: id })),
      });
    },
  };
}

const periods = ({ lines }) =>
  lines.map(({ periodStart, periodEnd, net }) => `${periodStart} ${periodEnd} ${net}`);
const codeOf = ({ errors }) => errors?.[0].extensions.code;

describe('a recurring charge', () => {
  it('keeps the 31st through short months, and is billed once', async () => {
    const { charge, run, remove } = await createBiller();
    const hosting = await charge({ startsOn: '2027-01-31' });

    expect(periods(await run())).toEqual([
      '2027-01-31 2027-02-27 100.00',
      '2027-02-28 2027-03-30 100.00',
      '2027-03-31 2027-04-29 100.00',
      '2027-04-30 2027-05-30 100.00',
    ]);
    expect(await run()).toMatchObject({ status: 'FINISHED', checkedCount: 1, billedCount: 0 });
    expect(codeOf(await remove('RecurringCharge', hosting))).toBe('CONFLICT');
  });

  it('is pro rata to the cent, also when repriced, and outlives the sale of its item', async () => {
    const { clerk, charge, run } = await createBiller();
    const item = await clerk.create('Item', { name: 'Fleet', sellingPrice: '1000000' });
    await charge({
      itemId: item.id,
      description: null,
      unitPrice: null,
      startsOn: '2027-03-15',
      billingDay: 1,
      endsOn: '2027-04-10',
    });
    await clerk.update('Item', item.id, { isActive: false });

    const billed = await run();
    expect(periods(billed)).toEqual(['2027-03-15 2027-03-31 548387.10', '2027-04-01 2027-04-10 333333.33']);
    expect(billed.lines[0]).toMatchObject({
      type: 'RECURRING',
      description: 'Fleet',
      label: 'Pro rata 17/31',
    });
    const { repriceProforma } = await clerk.run(
      'mutation ($id: ID!) { repriceProforma(id: $id) { totals { net } } }',
      { id: billed.proformas[0].id },
    );
    expect(repriceProforma.totals.net).toBe('881720.43');
  });

  it('costs nothing while it is suspended, and resumes on its old billing day', async () => {
    const { charge, change, run } = await createBiller();
    const hosting = await charge({ startsOn: '2027-02-01', timing: 'IN_ARREARS' });

    expect(await change('suspend', hosting, 'from: "2027-02-15"')).toMatchObject({ status: 'SUSPENDED' });
    expect(periods(await run())).toEqual(['2027-02-01 2027-02-14 50.00']);
    expect(await change('resume', hosting, 'from: "2027-04-16"')).toEqual({
      status: 'ACTIVE',
      billedUntil: '2027-02-14',
      nextBillingOn: '2027-05-01',
    });
    expect(periods(await run())).toEqual(['2027-04-16 2027-04-30 50.00']);
  });

  it('offers a credit, once, when it ends inside an invoiced period', async () => {
    const { clerk, charge, change, run } = await createBiller();
    const hosting = await charge();
    await run({ mode: 'INVOICES' });
    expect(await change('end', hosting)).toMatchObject({ nextBillingOn: null });

    const [period] = (await clerk.run('{ billedPeriods { nodes { id unusedDays refundable } } }'))
      .billedPeriods.nodes;
    expect(period).toMatchObject({ unusedDays: 21, refundable: '67.74' });
    const credit = 'mutation ($id: ID!) { creditUnusedDays(billedPeriodId: $id) { totals { net } } }';
    expect((await clerk.run(credit, period)).creditUnusedDays.totals.net).toBe('67.74');
    expect((await clerk.fail(credit, period)).code).toBe('CONFLICT');
  });

  it("counts in the recurring revenue while it runs, at its account's price", async () => {
    const { clerk, customer, hour, charge, change } = await createBiller();
    const list = await clerk.create('PriceList', { name: 'Japan', currency: 'JPY' });
    await clerk.create('ItemPrice', { priceListId: list.id, itemId: hour.id, sellingPrice: '9000' });
    const yen = await clerk.create('BillingAccount', {
      customerId: customer.id,
      currency: 'JPY',
      priceListId: list.id,
    });

    expect(await charge({ frequency: 'WEEKLY', unitPrice: '10' }, 'monthlyAmount')).toEqual({
      monthlyAmount: '43.33',
    });
    await charge({ frequency: 'YEARLY', unitPrice: '600', quantity: '2', discountPercent: '10' });
    await charge({ billingAccountId: yen.id, itemId: hour.id, unitPrice: null, frequency: 'QUARTERLY' });
    await charge({ startsOn: '2027-05-11' });
    await charge({ endsOn: '2027-05-09' });
    await change('suspend', await charge());

    expect(
      await clerk.run(
        '{ recurringRevenue { amount currency } recurringCharges(filter: { status: ACTIVE }) { totalCount } }',
      ),
    ).toEqual({
      recurringRevenue: [
        { amount: '133.33', currency: 'EUR' },
        { amount: '3000', currency: 'JPY' },
      ],
      recurringCharges: { totalCount: 3 },
    });
  });

  it('names what is wrong with it', async () => {
    const { clerk, account } = await createBiller();
    const valid = {
      billingAccountId: account.id,
      description: 'Hosting',
      unitPrice: '1',
      frequency: 'WEEKLY',
      startsOn: '2027-05-01',
    };

    for (const wrong of [
      { billingDay: 8 },
      { endsOn: '2027-04-30' },
      { unitPrice: null },
      { startsOn: '1900-01-01' },
    ]) {
      expect((await clerk.failToCreate('RecurringCharge', { ...valid, ...wrong })).paths).toEqual(
        Object.keys(wrong),
      );
    }
  });
});

it('adds up usage by month, meter and price, freezes it, and gives it back with its line', async () => {
  const { clerk, use, run, remove, system } = await createBiller();
  const call = { quantity: '100.5', usedOn: '2027-04-03', meter: '+3220000001', idempotencyKey: 'call-1' };
  const first = await use(call);
  expect(await use(call)).toEqual(first);
  await use({ quantity: '99.5', usedOn: '2027-04-28', meter: call.meter });
  await use({ quantity: '10', usedOn: '2027-04-28', meter: call.meter, unitPrice: '0.5' });
  await use({ quantity: '1000', usedOn: '2027-04-05' });
  await use({ quantity: '400', usedOn: '2027-05-01', meter: call.meter });
  await use({ quantity: '600', usedOn: '2027-05-09', meter: call.meter });

  const billed = await run({ upTo: '2027-05-01' });
  expect(periods(billed)).toEqual([
    '2027-04-05 2027-04-05 15.00',
    '2027-04-03 2027-04-28 3.00',
    '2027-04-28 2027-04-28 5.00',
    '2027-05-01 2027-05-01 6.00',
  ]);
  expect(billed.lines[1]).toMatchObject({ type: 'CONSUMPTION', quantity: '200', meter: call.meter });
  expect((await clerk.failToUpdate('UsageRecord', first.id, { quantity: '1' })).code).toBe('CONFLICT');
  await expect(system.db.usageRecord.deleteMany()).rejects.toThrow('append-only');

  await remove('ProformaLine', billed.lines[1]);
  await clerk.update('UsageRecord', first.id, { quantity: '0.5' });
  expect(periods(await run())).toEqual(['2027-04-03 2027-04-28 1.50', '2027-05-09 2027-05-09 9.00']);
});

describe('support work', () => {
  it('bills time once, marks the ticket, and takes later time as new', async () => {
    const { agent, openTicket, work, amend, read, bill, run, remove, unbilled } = await createBiller();
    const ticket = await openTicket({ isBillable: true });
    const segment = await work(ticket, 50);
    await work(ticket, 30, { isChargeable: false });
    await work(await openTicket(), 60);
    await work(await openTicket({ isBillable: true, isBilled: true }), 60);

    const proforma = await bill({ ticketId: ticket.id });
    expect(proforma.lines).toMatchObject([
      { quantity: '50', baseQuantity: '60', net: '70.83', vatRate: '21', ticket: { id: ticket.id } },
    ]);
    expect(await read(ticket, 'isBilled')).toEqual({ isBilled: true });
    expect((await run()).lines).toEqual([]);

    expect((await agent.failToUpdate('TimeSegment', segment.id, { minutes: 5 })).code).toBe('CONFLICT');
    expect(codeOf(await amend(ticket, -40))).toBe('CONFLICT');
    await agent.update('TimeSegment', segment.id, { description: 'On site' });
    await work(ticket, 90);
    expect(await read(ticket, 'isBilled')).toEqual({ isBilled: false });
    expect((await run({ mode: 'INVOICES' })).lines).toMatchObject([
      { quantity: '1.5', baseQuantity: '1', net: '127.50' },
    ]);

    await remove('Proforma', proforma);
    expect(await read(ticket, 'isBilled')).toEqual({ isBilled: false });
    expect(await unbilled()).toMatchObject([{ kind: 'TIME', quantity: '50', net: '70.83' }]);
  });

  it('keeps billed time billed, and off a contract, through merges', async () => {
    const { agent, openTicket, work, merge, bill, unbilled, addContract, balance } = await createBiller();
    const [billed, byHand, target] = [
      await openTicket({ isBillable: true }),
      await openTicket({ isBillable: true, isBilled: true }),
      await openTicket({ isBillable: true }),
    ];
    await work(billed, 60);
    await bill();
    await work(byHand, 30);
    await work(target, 15);
    await merge(byHand, target);
    await merge(target, billed);
    expect(await unbilled()).toMatchObject([{ sourceId: billed.id, quantity: '15' }]);

    const contract = await addContract();
    await agent.update('Ticket', billed.id, { contractId: contract.id });
    expect([await balance(contract), await unbilled()]).toEqual(['9.75', []]);
  });

  it('never charges the same points as an overdraft and as a renewal', async () => {
    const { owner, openTicket, work, bill, run, remove, unbilled, addContract, balance } =
      await createBiller();
    const contract = await addContract({ initialPoints: '1' });
    const ticket = await openTicket();
    await work(ticket, 240);

    const overdraft = await bill({ contractId: contract.id });
    expect(overdraft.lines).toMatchObject([{ quantity: '3', net: '210.00', contract }]);
    expect([await balance(contract), await unbilled()]).toEqual(['0', []]);

    await owner.update('SupportContract', contract.id, { renewalPoints: '10' });
    await work(ticket, 60);
    const renewal = await run();
    expect(renewal.lines).toMatchObject([
      { quantity: '10', net: '700.00', label: 'Support contract (renewal)', contract },
    ]);
    // 1 + 3 + 10 bought, and 5 used.
    expect(await balance(contract)).toBe('9');

    await remove('Proforma', overdraft);
    expect([await balance(contract), await unbilled()]).toEqual(['6', []]);
    await remove('ProformaLine', renewal.lines[0]);
    expect(await unbilled()).toMatchObject([{ kind: 'RENEWAL', quantity: '10' }]);
  });

  it('leaves out what is waived, made up by a top-up, or from before billing began', async () => {
    const { clerk, openTicket, work, unbilled, addContract, topUp } = await createBiller();
    await work(await openTicket({ isBillable: true }), 60, { workedOn: '2027-04-30' });
    const [plain, renewing] = [
      await addContract({ initialPoints: '1' }),
      await addContract({ initialPoints: '1', renewalPoints: '5' }),
    ];
    for (const { id } of [plain, renewing]) await work(await openTicket({ contractId: id }), 120);
    const waiting = await unbilled();
    expect(waiting.map(({ kind }) => kind)).toEqual(['TIME', 'RENEWAL', 'OVERDRAFT']);

    await clerk.run(UPDATE_SETTINGS, { input: { billsSupportFrom: '2027-05-01' } });
    await clerk.run(
      'mutation ($sourceId: ID!) { waiveRenewal(pointsEntryId: $sourceId) { id } }',
      waiting[1],
    );
    await topUp(plain, '1');
    expect(await unbilled()).toEqual([]);
  });

  it('goes to one of several accounts, and says what it lacks', async () => {
    const { owner, clerk, customer, account, openTicket, work, bill, run, remove } = await createBiller();
    const second = await clerk.create('BillingAccount', { customerId: customer.id, vatPosition: 'EXEMPT' });
    const stranger = await owner.create('Customer', { name: 'Stranger' });
    await work(await openTicket({ isBillable: true }), 60);
    await work(await openTicket({ isBillable: true, contactId: null, customerId: stranger.id }), 60);

    const named = await bill({ billingAccountId: second.id });
    expect(named).toMatchObject({ billingAccount: second, lines: [{ vatRate: '0' }] });
    await remove('Proforma', named);
    const usual = await bill();
    expect(usual.billingAccount).toEqual(account);
    await remove('Proforma', usual);

    await clerk.run(UPDATE_SETTINGS, { input: { hourItemId: null } });
    expect((await run()).results.nodes).toMatchObject([
      { proforma: null, problems: [expect.stringContaining('Choose the item for an hour')] },
      { customer: { name: 'Stranger' }, problems: [expect.stringContaining('no billing account')] },
    ]);
  });
});

describe('a billing run', () => {
  it('does what its preview said, and lists one failure without a gap in the numbers', async () => {
    const { clerk, customer, charge, run, addAccounts, system } = await createBiller();
    await charge();
    const foreign = await clerk.create('BillingAccount', {
      customerId: customer.id,
      vatPosition: 'REVERSE_CHARGE',
    });
    await charge({ billingAccountId: foreign.id });
    await addAccounts(2);

    let preview;
    const statements = await desk.statementsDuring(
      async () => (preview = (await clerk.run(PREVIEW, { input: { mode: 'INVOICES' } })).billingPreview),
    );
    expect(
      statements.filter((text) => /^\s*(insert|update|delete).{0,10}(billing|support)/i.test(text)),
    ).toEqual([]);
    expect(preview).toMatchObject({
      totalCount: 3,
      lineCount: 3,
      totals: [{ amount: '363.00' }],
      problems: [{ message: expect.stringContaining('VAT number') }],
    });
    expect(preview.nodes).toHaveLength(2);

    const done = await run({ mode: 'INVOICES' });
    expect(done).toMatchObject({ checkedCount: 4, billedCount: 3, problemCount: 1, totals: preview.totals });
    expect(done.results.nodes.flatMap(({ problems }) => problems)).toEqual([preview.problems[0].message]);
    expect(done.proformas.map(({ invoice }) => invoice.number).sort()).toEqual([
      'INV-000001',
      'INV-000002',
      'INV-000003',
    ]);
    expect(await system.db.proforma.count()).toBe(3);

    await clerk.update('Customer', customer.id, { vatNumber: 'NL123456789B01' });
    expect((await run({ mode: 'INVOICES' })).proformas).toMatchObject([
      { invoice: { number: 'INV-000004' } },
    ]);
  });

  it('bills everything once when two run at the same time, and the database refuses a second time', async () => {
    const { start, readRun, addAccounts, use, work, openTicket, system } = await createBiller();
    await addAccounts(30);
    await use({ quantity: '100' });
    await work(await openTicket({ isBillable: true }), 60);

    const runs = await Promise.all([start(), start()]);
    await desk.runJobs();
    const [one, other] = await Promise.all(runs.map(readRun));
    expect([one.billedCount + other.billedCount, one.problemCount + other.problemCount]).toEqual([31, 0]);
    expect(await system.db.proformaLine.count()).toBe(32);

    const { recurringChargeId, lineId, endsOn } = await system.db.billedPeriod.findFirst();
    await expect(
      system.db.billedPeriod.create({ data: { recurringChargeId, lineId, startsOn: endsOn, endsOn } }),
    ).rejects.toThrow('billed_once');
  });

  it('shows its progress, pauses, and goes on after losing its connection in a batch', async () => {
    const { clerk, start, readRun, addAccounts, system } = await createBiller();
    await addAccounts(55);
    const accounts = await system.db.billingAccount.findMany({ orderBy: { id: 'asc' } });
    const { pool } = desk.services.database;
    const progress = await clerk.subscribe('subscription { billingRunChanged { status checkedCount } }');
    const waiting = async () =>
      (
        await pool.query(
          `select pid from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
        )
      ).rows;
    const blocker = await pool.connect();
    onTestFinished(() => blocker.release(true));

    // The second batch waits for an account, and the pause for that batch.
    await blocker.query('begin');
    await blocker.query('select from billing.accounts where id = $1 for update', [accounts[30].id]);
    const run = await start({ mode: 'INVOICES' });
    while ((await progress.next()).billingRunChanged.checkedCount < 25);
    await expect.poll(waiting).toHaveLength(1);
    const pausing = clerk.run('mutation ($id: ID!) { pauseBillingRun(id: $id) { id } }', run);
    await expect.poll(waiting).toHaveLength(2);
    await blocker.query('rollback');
    await pausing;
    await desk.runJobs();
    expect(await readRun(run)).toMatchObject({ status: 'PAUSED', checkedCount: 50, billedCount: 49 });

    // Results are written last, so the third batch is cut off with its invoices written and not committed.
    await blocker.query('begin; lock table billing.run_results in exclusive mode');
    await clerk.run('mutation ($id: ID!) { resumeBillingRun(id: $id) { id } }', run);
    await expect.poll(waiting).toHaveLength(1);
    await pool.query('select pg_terminate_backend($1)', [(await waiting())[0].pid]);
    await blocker.query('rollback');

    await expect
      .poll(() => readRun(run), { timeout: 30_000 })
      .toMatchObject({ status: 'FINISHED', checkedCount: 56, billedCount: 55 });
    expect(await system.db.invoice.aggregate({ _max: { number: true }, _count: true })).toEqual({
      _max: { number: 'INV-000055' },
      _count: 55,
    });
  }, 90_000);

  it('mails each invoice once, and says which had nobody to go to', async () => {
    const { clerk, charge, run, outbox } = await createBiller();
    const stranger = await clerk.create('Customer', { name: 'Stranger' });
    await charge();
    await charge({
      billingAccountId: (await clerk.create('BillingAccount', { customerId: stranger.id })).id,
    });
    const mailed = async () => (await outbox()).filter(({ subject }) => subject.includes('INV-'));

    const done = await run({ mode: 'MAILED_INVOICES' });
    expect(done).toMatchObject({ billedCount: 2, problemCount: 1 });
    expect(done.results.nodes.flatMap(({ problems }) => problems)).toEqual([
      expect.stringContaining('INV-000002 was not mailed'),
    ]);
    await run({ mode: 'MAILED_INVOICES' });
    expect(await mailed()).toMatchObject([{ recipients: ['shop@bakery.example'] }]);
  });

  it('goes on to a second proforma when one is full', async () => {
    const { charge, start, system } = await createBiller();
    await charge({ frequency: 'WEEKLY', startsOn: isoDate(addDays(new Date('2027-05-10'), -7000)) });
    await start();
    await desk.runJobs();

    const counts = await system.db.proformaLine.groupBy({
      by: ['proformaId'],
      _count: true,
      orderBy: { proformaId: 'asc' },
    });
    expect(counts.map(({ _count }) => _count)).toEqual([1000, 1]);
  });

  it('is refused without a seller, or more than a year ahead', async () => {
    const { owner } = await desk.createOrganization();
    expect((await owner.fail(START, { input: { mode: 'INVOICES' } })).paths).toEqual([
      'seller.legalName',
      'seller.address',
    ]);
    expect((await owner.fail(START, { input: { upTo: '2207-05-10' } })).paths).toEqual(['upTo']);
  });
});
