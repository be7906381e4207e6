import { afterEach, beforeEach, expect, it } from 'vitest';
import { DAY } from '../../../platform/clock.ts';
import { DIGIWALLET } from '../../fakes/digiwallet.ts';
import { camt, createCreditor } from '../../harness/bank.ts';
import { useDesk } from '../../harness/desk.ts';
import { withDunning } from '../../harness/dunning.ts';

const desk = useDesk();
beforeEach(() => desk.clock.set('2040-01-01T12:00:00Z'));
afterEach(() => desk.clock.reset());

/** A run with one debit for each price, before 21% VAT. */
async function createCollector(...prices) {
  const creditor = withDunning(desk, await createCreditor(desk));
  const issued = [];
  for (const unitPrice of prices) issued.push(await creditor.invoice([{ unitPrice }]));
  const { debits } = await creditor.collect();
  const act = (name, { id }) => creditor.owner.run(`mutation { ${name}(id: "${id}") { id } }`);
  return { ...creditor, issued, act, debits: debits.toSorted((a, b) => a.amount - b.amount) };
}

const dismissal = (kind, { id }) => `mutation { dismissAttentionItem(kind: ${kind}, recordId: "${id}") }`;

it('adds up real money by its outcome in the period', async () => {
  const { owner, system, debits, confirmDebit, failDebit } = await createCollector(
    '100',
    '200',
    '300',
    '400',
    '500',
  );
  await confirmDebit(debits[1]);
  await failDebit(debits[2], 'AM04');
  await confirmDebit(debits[3]);
  await system.db.paymentAttempt.update({ where: { id: debits[4].id }, data: { isTest: true } });
  desk.clock.advance(DAY);
  await failDebit(debits[3], 'MD06');

  const figures = async (period) => {
    const { collectionsDashboard } = await owner.run(`{ collectionsDashboard${period} {
      currencies { underWay { amount } collected { amount } failed { amount } returned { amount } } } }`);
    return Object.values(collectionsDashboard.currencies[0]).map(({ amount }) => amount);
  };
  expect(await figures('')).toEqual(['121.00', '242.00', '363.00', '484.00']);
  expect(await figures('(days: 1)')).toEqual(['121.00', '0.00', '0.00', '484.00']);
  expect(await figures('(from: "2040-01-01", to: "2040-01-01")')).toEqual([
    '121.00',
    '242.00',
    '363.00',
    '0.00',
  ]);
});

it('queues debits and mandates that need a person, until they are resolved or dismissed', async () => {
  const { owner, system, debits, issued, attention, failDebit, act, upload, addUser } = await createCollector(
    '100',
    '200',
    '300',
  );
  expect(await attention()).toEqual([]);
  await failDebit(debits[0], 'MS02');
  await failDebit(debits[1], 'AC04');
  await upload(camt([{ amount: '5.00', name: 'Stranger' }]));
  desk.clock.advance(40 * DAY);
  expect(await attention()).toEqual([
    'DEBIT_FAILED',
    'MANDATE_SUSPENDED',
    'ATTEMPT_SLOW',
    'TRANSACTION_UNMATCHED',
  ]);

  const PAGE =
    '{ page: attentionItems(first: 1, offset: 1) { totalCount nodes { summary recordType recordId } } }';
  const mandate = await system.db.mandate.findFirst();
  expect((await (await addUser('VIEWER')).run(PAGE)).page).toEqual({
    totalCount: 3,
    nodes: [
      {
        summary: expect.stringContaining('The account is closed (AC04).'),
        recordType: 'Mandate',
        recordId: mandate.id,
      },
    ],
  });
  expect((await owner.fail(dismissal('ATTEMPT_SLOW', debits[2]))).code).toBe('CONFLICT');

  await owner.create('Payment', { invoiceId: issued[0].id, amount: '121' });
  await act('resumeMandate', mandate);
  await act('ignoreBankTransaction', await system.db.bankTransaction.findFirst());
  await system.db.mandate.updateMany({ data: { message: 'The card expires.' } });
  await system.db.paymentAttempt.update({ where: { id: debits[2].id }, data: { message: 'No answer.' } });
  expect(await attention()).toEqual(['ATTEMPT_PROBLEM', 'MANDATE_PROBLEM']);

  await owner.run(dismissal('MANDATE_PROBLEM', mandate));
  await system.db.paymentAttempt.update({ where: { id: debits[2].id }, data: { status: 'UNKNOWN' } });
  await owner.create('ProviderAccount', { isTest: true, isActive: false, ...DIGIWALLET.input });
  await system.db.providerAccount.updateMany({ data: { isActive: true, lastError: 'It refuses the key.' } });
  expect(await attention()).toEqual(['ATTEMPT_UNKNOWN', 'PROVIDER_ERROR']);
  await system.db.mandate.updateMany({ data: { message: 'The card has expired.' } });
  expect(await attention()).toContain('MANDATE_PROBLEM');
});

it('follows a debit that is paid twice through its refund and its return', async () => {
  const {
    owner,
    system,
    debits: [debit],
    issued,
    attention,
    confirmDebit,
    failDebit,
    act,
  } = await createCollector('100');
  await owner.create('Payment', { invoiceId: issued[0].id, amount: '121' });
  await confirmDebit(debit);
  expect(await attention()).toEqual(['PAID_TWICE']);

  const { paymentId } = await system.db.paymentAttempt.findFirst();
  await act('failRefund', await owner.create('Refund', { paymentId }));
  expect(await attention()).toEqual(['REFUND_FAILED']);
  const refund = await owner.create('Refund', { paymentId });
  expect(await attention()).toEqual(['REFUND_TO_PAY']);
  await system.db.refund.update({ where: refund, data: { status: 'UNKNOWN' } });
  expect(await attention()).toEqual(['REFUND_UNKNOWN']);

  await act('confirmRefund', refund);
  await failDebit(debit, 'MD06');
  expect(await attention()).toEqual(['PAYMENT_OVERDRAWN']);
  await owner.run(dismissal('PAYMENT_OVERDRAWN', { id: paymentId }));
  expect(await attention()).toEqual([]);
});

it("tells a subscriber of one invoice's debit, payment and refund, and of no other's", async () => {
  const { owner, system, invoice, collect, confirmDebit } = await createCollector();
  await invoice([{ unitPrice: '200' }]);
  const { id } = await invoice();
  const changes = await owner.subscribe(
    `subscription { change: paymentChanged(invoiceId: "${id}") { action attempt: paymentAttempt { amount } payment { amount } refund { amount } } }`,
  );
  for (const debit of (await collect()).debits.toSorted((a, b) => b.amount - a.amount))
    await confirmDebit(debit);
  const { paymentId } = await system.db.paymentAttempt.findFirst({ where: { invoiceId: id } });
  await owner.create('Refund', { paymentId });

  const heard = () =>
    changes.results.map(
      ({
        data: {
          change: { action, ...records },
        },
      }) => {
        const [name, { amount }] = Object.entries(records).find(([, record]) => record);
        return `${name} ${action} ${amount}`;
      },
    );
  await expect
    .poll(heard)
    .toEqual(
      expect.arrayContaining([
        'attempt created 121.00',
        'payment created 121.00',
        'attempt paid 121.00',
        'refund created 121.00',
      ]),
    );
  expect(heard().filter((change) => !change.endsWith('121.00'))).toEqual([]);
});
