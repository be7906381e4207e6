import { afterEach, beforeEach, expect, it } from 'vitest';
import { createCreditor } from '../../harness/bank.ts';
import { useDesk } from '../../harness/desk.ts';
import { SET_PLAN, withDunning } from '../../harness/dunning.ts';

const desk = useDesk();
beforeEach(() => desk.clock.set('2040-01-01T12:00:00Z'));
afterEach(() => desk.clock.reset());

async function createPayer() {
  const creditor = withDunning(desk, await createCreditor(desk));
  return { ...creditor, issued: await creditor.invoice() };
}

it('makes an invoice overdue only for the parts that are late, in its status, lists and aged debt', async () => {
  const { owner, issued, read } = await createPayer();
  async function on(day) {
    desk.clock.set(`${day}T12:00:00Z`);
    const { status, instalments } = await read(issued, 'status instalments { status }');
    const { late, open, agedDebt } = await owner.run(`{
      late: invoices(filter: { status: OVERDUE }) { totalCount } open: invoices(filter: { status: OPEN }) { totalCount }
      agedDebt { totals { notDue overdue } } }`);
    expect([late.totalCount, open.totalCount]).toEqual(status === 'OVERDUE' ? [1, 0] : [0, 1]);
    return [
      status,
      instalments.map((part) => part.status).join(),
      agedDebt.totals.overdue,
      agedDebt.totals.notDue,
    ];
  }

  const earlier = await owner.create('Payment', { invoiceId: issued.id, amount: '21' });
  const { invoice } = await owner.run(SET_PLAN, {
    input: { invoiceId: issued.id, count: 3, firstDueOn: '2040-01-31' },
  });
  expect(invoice.instalments).toEqual([
    { dueOn: '2040-01-31', amount: '33.34' },
    { dueOn: '2040-02-29', amount: '33.33' },
    { dueOn: '2040-03-31', amount: '33.33' },
  ]);
  expect(await on('2040-01-31')).toEqual(['OPEN', 'OPEN,OPEN,OPEN', '0.00', '100.00']);
  expect(await on('2040-02-01')).toEqual(['OVERDUE', 'OVERDUE,OPEN,OPEN', '33.34', '66.66']);
  await owner.create('Payment', { invoiceId: issued.id, amount: '33.34' });
  expect(await on('2040-02-01')).toEqual(['OPEN', 'PAID,OPEN,OPEN', '0.00', '66.66']);

  await owner.run(`mutation { reversePayment(id: "${earlier.id}") { id } }`);
  expect(await on('2040-02-01')).toEqual(['OVERDUE', 'OVERDUE,OPEN,OPEN', '21.00', '66.66']);
  await owner.run(`mutation { removeInstalmentPlan(invoiceId: "${issued.id}") { id } }`);
  expect(await on('2040-02-01')).toEqual(['OVERDUE', '', '87.66', '0.00']);
});

it('names what is wrong with a plan, and keeps the one that there was', async () => {
  const { owner, issued, read, collect } = await createPayer();
  const part = (day, amount) => ({ dueOn: `2040-${day}`, amount });
  const parts = [part('02-01', '100.00'), part('03-01', '21.00')];
  await owner.run(SET_PLAN, { input: { invoiceId: issued.id, count: 5 } });
  await owner.run(SET_PLAN, { input: { invoiceId: issued.id, parts } });
  await collect();

  for (const [input, path] of [
    [{}, 'count'],
    [{ count: 2, parts }, 'parts'],
    [{ count: 2, firstDueOn: '2039-12-31' }, 'firstDueOn'],
    [{ parts: [part('02-01', '120.99')] }, 'parts'],
    [{ parts: parts.toReversed() }, 'parts.1.dueOn'],
    [{ parts: [part('02-01', '120.995'), part('03-01', '0.005')] }, 'parts.0.amount'],
    // The whole of it is being debited.
    [{ count: 2 }, 'invoiceId'],
  ])
    expect((await owner.fail(SET_PLAN, { input: { invoiceId: issued.id, ...input } })).paths).toEqual([path]);
  expect((await read(issued, 'instalments { dueOn amount }')).instalments).toEqual(parts);
});

it('has each part debited once by bank runs', async () => {
  const { owner, issued, system, confirmDebit, balance } = await createPayer();
  await owner.run(SET_PLAN, { input: { invoiceId: issued.id, count: 3, firstDueOn: '2040-01-31' } });
  const run = async (dueBy) =>
    (await owner.run(`mutation { run: createCollectionRun(input: { dueBy: "${dueBy}" }) { total } }`)).run
      .total;

  const totals = [await run('2040-01-30')];
  for (const dueBy of ['2040-01-31', '2040-02-29', '2040-03-31']) {
    totals.push(await run(dueBy), await run(dueBy));
    await confirmDebit(await system.db.paymentAttempt.findFirst({ where: { status: 'PENDING' } }));
    totals.push(await run(dueBy));
  }
  expect(totals.join(' ')).toBe('0.00 40.34 0.00 0.00 40.33 0.00 0.00 40.33 0.00 0.00');
  expect(await balance()).toBe('0.00');
});
