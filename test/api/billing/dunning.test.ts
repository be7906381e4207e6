import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { DAY } from '../../../platform/clock.ts';
import { DIGIWALLET } from '../../fakes/digiwallet.ts';
import { useProviderFake } from '../../fakes/payment-provider.ts';
import { CREDITOR } from '../../harness/bank.ts';
import { createSeller } from '../../harness/billing.ts';
import { useDesk } from '../../harness/desk.ts';
import { SET_PLAN, withDunning } from '../../harness/dunning.ts';
import { createMerchant } from '../../harness/providers.ts';

const desk = useDesk();
const fake = useProviderFake(desk, DIGIWALLET);
beforeEach(() => desk.clock.set('2040-01-01T12:00:00Z'));
afterEach(() => desk.clock.reset());

/** Its one invoice, of 121.00, is due on 1 January 2040. */
async function createDebtor({ email = 'pay@acme.example', language } = {}) {
  const seller = await createSeller(desk, { settings: { ...CREDITOR, defaultDelayInDays: 0 } });
  const { owner, customer, draft, issue } = seller;
  if (email) await owner.create('Contact', { customerId: customer.id, name: 'Pat', email });
  if (language) await owner.update('Customer', customer.id, { language });
  return { ...withDunning(desk, seller), invoice: await issue(await draft()) };
}

describe('dunning', () => {
  it('sends nothing without steps, then keeps their spacing for an old invoice, and stops on payment', async () => {
    const { owner, invoice, on, history, stateOf, mails, read } = await createDebtor();
    await on('2040-06-01');
    expect([await stateOf(invoice), await mails()]).toEqual(['OFF', []]);

    const ADD = 'mutation { steps: addStandardDunningSteps { id } }';
    expect(await owner.run(ADD)).toEqual(await owner.run(ADD));
    await on('2040-06-02', '2040-06-05', '2040-06-06', '2040-06-12', '2040-06-13');
    expect((await read(invoice, 'dunning { nextStepOn nextStep { action } }')).dunning).toEqual({
      nextStepOn: '2040-06-27',
      nextStep: { action: 'REMIND' },
    });

    await owner.create('Payment', { invoiceId: invoice.id, amount: '121' });
    await on('2040-06-27');
    expect(await history(invoice)).toEqual([
      '2040-06-02 RETRY_DEBIT: No debit has failed.',
      '2040-06-06 REMIND',
      '2040-06-13 SEND_PAYMENT_LINK',
    ]);
    expect((await mails()).map(({ text }) => text)).toEqual([
      expect.stringMatching(/€121\.00 is overdue.*1 January 2040.*IBAN: BE68 5390.*Payment reference: RF/s),
      expect.stringMatching(/\/pay\?org=.*&token=/),
    ]);
  });

  it('waits while paused, and repeats no step that is made again or put in behind', async () => {
    const { owner, invoice, on, history, addSteps, read, mails } = await createDebtor({ language: 'fr' });
    const [step] = await addSteps([5, 'REMIND', { text: '<b>Merci</b> & co' }]);
    await owner.run(`mutation { pauseDunning(invoiceId: "${invoice.id}", reason: "Disputed") { id } }`);
    await on('2040-01-06');
    expect((await read(invoice, 'dunning { state pauseReason }')).dunning).toEqual({
      state: 'PAUSED',
      pauseReason: 'Disputed',
    });

    await owner.run(`mutation { resumeDunning(invoiceId: "${invoice.id}") { id } }`);
    await on('2040-01-07');
    await owner.run(`mutation { deleteDunningStep(id: "${step.id}") }`);
    await addSteps([2, 'REMIND'], [5, 'REMIND']);
    await on('2040-02-01');
    expect(await history(invoice)).toEqual(['2040-01-07 REMIND']);
    expect(await mails()).toMatchObject([
      {
        subject: 'Rappel de paiement pour la facture INV-000001',
        html: null,
        text: expect.stringMatching(/121,00\s€.*1 janvier 2040.*<b>Merci<\/b> & co/s),
      },
    ]);
  });

  it('goes on past a step that cannot be done, and charges no fee on a fee', async () => {
    const { owner, invoice, customer, on, history, addSteps, read, attention } = await createDebtor({
      email: null,
    });
    const fee = { daysAfterDue: 1, action: 'ADD_FEE' };
    for (const feeAmount of [undefined, '1.005'])
      expect((await owner.failToCreate('DunningStep', { ...fee, feeAmount })).paths).toEqual(['feeAmount']);

    await addSteps([1, 'REMIND'], [1, 'ADD_FEE', { feeAmount: '7.5' }], [1, 'OPEN_TICKET']);
    await on('2040-01-02', '2040-01-03');
    const fields =
      'note feeInvoice { id totals { gross } sales { description vatCategory } } ticket { customer { id } contact { id } }';
    const [reminder, charged, escalated] = (
      await read(invoice, `dunningEvents(sort: { field: CREATED_AT }) { nodes { ${fields} } }`)
    ).dunningEvents.nodes;

    expect(reminder.note).toMatch(/^There is nobody to mail/);
    expect(charged.feeInvoice).toMatchObject({
      totals: { gross: '7.50' },
      sales: [{ description: 'Fee for late payment of invoice INV-000001', vatCategory: 'OUT_OF_SCOPE' }],
    });
    expect(escalated.ticket).toEqual({ customer: { id: customer.id }, contact: null });
    expect(await history(charged.feeInvoice)).toContain(
      '2040-01-03 ADD_FEE: A fee is never charged on a fee.',
    );
    expect(await attention()).toEqual(['DUNNING_FINISHED', 'DUNNING_FINISHED']);
  });

  it('leaves an invoice that keeps to its plan, and counts from the earliest unpaid part', async () => {
    const { owner, invoice, on, history, addSteps, mails } = await createDebtor();
    await addSteps([3, 'REMIND']);
    await owner.run(SET_PLAN, { input: { invoiceId: invoice.id, count: 4, firstDueOn: '2040-01-10' } });
    await owner.create('Payment', { invoiceId: invoice.id, amount: '40' });
    await on('2040-01-20', '2040-02-12', '2040-02-13');

    expect(await history(invoice)).toEqual(['2040-02-13 REMIND']);
    expect((await mails())[0].text).toContain('€20.50 is overdue. Payment was due on 10 February 2040.');
  });

  it("retries a provider's debit where the reason allows, and heeds no test account", async () => {
    const merchant = withDunning(desk, await createMerchant(desk, fake));
    const { invoice, collect, wait, addSteps, history, failDebit, attempts, on, system } = merchant;
    await merchant.signMandate();
    const issued = [await invoice(), await invoice(), await invoice()];
    const debits = [];
    for (const { id } of issued) debits.push(await collect(id));
    await wait(DAY);
    await failDebit(debits[0], 'AM04');
    await failDebit(debits[1], 'MS02');
    await failDebit(debits[2], 'AM04');
    await system.db.paymentAttempt.update({ where: { id: debits[2].id }, data: { isTest: true } });

    await addSteps([3, 'RETRY_DEBIT'], [3, 'REMIND']);
    await on('2040-01-05');
    expect(await Promise.all(issued.map(history))).toEqual([
      ['2040-01-05 RETRY_DEBIT'],
      [
        '2040-01-05 RETRY_DEBIT: The customer refused it (MS02). That allows no other try.',
        '2040-01-05 REMIND',
      ],
      [],
    ]);
    expect(await merchant.stateOf(issued[2])).toBe('AWAITING_DEBIT');
    expect((await attempts()).map(({ status }) => status)).toEqual(['FAILED', 'FAILED', 'FAILED', 'QUEUED']);
  });

  it.each([
    [{ kind: 'LINK' }, 'RUNNING'],
    [{ kind: 'LINK', status: 'UNKNOWN' }, 'PAYMENT_UNDER_WAY'],
    [{ isTest: true }, 'RUNNING'],
    [{ kind: 'SCHEDULED', invoiceId: null }, 'PAYMENT_UNDER_WAY'],
  ])('with an attempt of %j is %s', async (attempt, state) => {
    const { system, account, invoice, addSteps, on, stateOf, mails } = await createDebtor();
    const values = {
      provider: 'TWIKEY',
      amount: '121',
      currency: 'EUR',
      collectOn: new Date(),
      endToEndId: 'E',
    };
    await system.db.paymentAttempt.create({
      data: { ...values, billingAccountId: account.id, invoiceId: invoice.id, ...attempt },
    });
    await addSteps([1, 'REMIND'], [700, 'REMIND']);
    await on('2040-01-02');
    expect([await stateOf(invoice), (await mails()).length]).toEqual([state, state === 'RUNNING' ? 1 : 0]);
  });

  it('leaves a sample invoice alone', async () => {
    const { system, invoice, on, addSteps, mails, history } = await createDebtor();
    const { id: _, proformaId: __, ...values } = await system.db.invoice.findFirst();
    const sample = await system.db.invoice.create({ data: { ...values, number: 'SAMPLE-000001' } });
    await system.db.invoiceBalance.create({
      data: { invoiceId: sample.id, billingAccountId: sample.billingAccountId, openAmount: '121' },
    });
    await addSteps([1, 'REMIND']);
    await on('2040-01-02');

    expect([await history(invoice), await history(sample)]).toEqual([['2040-01-02 REMIND'], []]);
    expect(await mails()).toHaveLength(1);
  });

  it('starts its daily round again when the server starts, should it have been lost', async () => {
    const { system, invoice, on, addSteps, history } = await createDebtor();
    await addSteps([1, 'REMIND']);
    await desk.services.database.pool.query(
      'delete from graphile_worker._private_jobs where locked_at is null',
    );
    await desk.services.subgraphs.find(({ name }) => name === 'billing').onStart(system);
    await on('2040-01-02');
    expect(await history(invoice)).toEqual(['2040-01-02 REMIND']);
  });
});
