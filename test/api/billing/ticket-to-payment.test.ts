import { afterEach, expect, it } from 'vitest';
import { camt, CREDITOR, postBankFile } from '../../harness/bank.ts';
import { UPDATE_SETTINGS } from '../../harness/billing.ts';
import { createContractDesk } from '../../harness/contracts.ts';
import { useDesk } from '../../harness/desk.ts';
import { withDunning } from '../../harness/dunning.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

it("follows a ticket's time through contract, invoice, debit, return, dunning and final payment", async () => {
  desk.clock.set('2040-03-01T12:00:00Z');
  const help = await createContractDesk(desk);
  const { owner, customer, system, on, addSteps, history, stateOf, mails, attention, read } = withDunning(
    desk,
    help,
  );
  const point = await owner.create('Item', { name: 'Point', sellingPrice: '100' });
  await owner.run(UPDATE_SETTINGS, { input: { ...CREDITOR, defaultVatRate: '21', pointItemId: point.id } });
  const account = await owner.create('BillingAccount', { customerId: customer.id });
  const method = await system.db.paymentMethod.findFirst({ where: { kind: 'SEPA_DIRECT_DEBIT' } });
  await owner.run(`mutation { savePaymentPlan(billingAccountId: "${account.id}", input: {
    paymentMethodId: "${method.id}", delayInDays: 0, iban: "NL91ABNA0417164300", signatureDate: "2039-01-01" }) { id } }`);
  await addSteps([3, 'REMIND'], [10, 'ADD_FEE', { feeAmount: '15' }], [20, 'OPEN_TICKET']);

  // Three hours against a contract of one point leave two points to bill.
  const contract = await help.addContract({ initialPoints: '1' });
  await help.work(await help.openTicket(), 180);
  expect(Number(await help.balance(contract))).toBe(-2);
  const { billWork } = await owner.run(
    `mutation { billWork(input: { customerId: "${customer.id}" }) { id } }`,
  );
  const { invoice } = await owner.run(
    `mutation { invoice: issueInvoice(proformaId: "${billWork.id}") { id openAmount paymentReference } }`,
  );
  expect([invoice.openAmount, Number(await help.balance(contract))]).toEqual(['242.00', 0]);

  await on('2040-03-09');
  expect([await stateOf(invoice), await attention()]).toEqual(['AWAITING_DEBIT', ['NOT_DEBITED']]);
  await owner.run('mutation { createCollectionRun(input: { dueBy: "2040-03-09" }) { id } }');
  await on('2040-03-26');
  expect(await stateOf(invoice)).toBe('PAYMENT_UNDER_WAY');

  const { endToEndId } = await system.db.paymentAttempt.findFirst();
  const book = (day, entry) => postBankFile(owner, camt([entry], { id: day, day }));
  await book('2040-03-26', { amount: '242.00', endToEndId });
  expect(await read(invoice, 'status dunning { state }')).toEqual({ status: 'SETTLED', dunning: null });

  await on('2040-04-10');
  await book('2040-04-10', { amount: '-242.00', endToEndId, reason: 'MD06' });
  expect(await attention()).toEqual(['DEBIT_FAILED']);
  await on('2040-04-12', '2040-04-13', '2040-04-20');
  expect(await mails('reminder')).toMatchObject([
    {
      recipients: ['shop@bakery.example'],
      text: expect.stringMatching(/€242\.00 is overdue.*you asked for the money back \(MD06\)/s),
    },
  ]);
  expect(await mails('Invoice INV-000002')).toMatchObject([{ text: expect.stringContaining('€15.00') }]);

  await book('2040-04-20', { amount: '257.00', text: 'INV-000001 INV-000002' });
  await on('2040-05-15');
  expect(await history(invoice)).toEqual(['2040-04-13 REMIND', '2040-04-20 ADD_FEE']);
  const { ledgerEntries } = await owner.run(
    '{ ledgerEntries(sort: { field: CREATED_AT }) { nodes { kind amount } } }',
  );
  expect(ledgerEntries.nodes.map(({ kind, amount }) => `${kind} ${amount}`)).toEqual([
    'INVOICE 242.00',
    'PAYMENT -242.00',
    'PAYMENT_REVERSAL 242.00',
    'INVOICE 15.00',
    'PAYMENT -257.00',
  ]);
  expect([(await read(invoice, 'status')).status, await attention()]).toEqual(['SETTLED', []]);
});
