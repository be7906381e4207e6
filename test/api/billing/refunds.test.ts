import { expect, it } from 'vitest';
import { useProviderFake } from '../../fakes/payment-provider.ts';
import { TWIKEY } from '../../fakes/twikey.ts';
import { createSeller } from '../../harness/billing.ts';
import { useDesk } from '../../harness/desk.ts';
import { createMerchant } from '../../harness/providers.ts';

const desk = useDesk();
const fake = useProviderFake(desk, TWIKEY);

async function createPaid() {
  const seller = await createSeller(desk);
  const { owner, customer } = seller;
  const invoice = await seller.issue(await seller.draft(), 'id sales { id }');
  const { id: paymentId } = await owner.create('Payment', { invoiceId: invoice.id, amount: '121' });
  async function figures() {
    const read = await owner.run(`{
      customer(id: "${customer.id}") { balance }
      invoice(id: "${invoice.id}") { openAmount }
      payment(id: "${paymentId}") { unallocatedAmount refundedAmount }
      agedDebt { totals { balance } }
    }`);
    expect(read.agedDebt.totals.balance).toBe(read.customer.balance);
    return { ...read.customer, ...read.invoice, ...read.payment };
  }
  return { ...seller, invoice, paymentId, figures };
}

it('never exceeds what was paid, even when asked several times at once', async () => {
  const { owner, paymentId, figures } = await createPaid();
  const CREATE = 'mutation ($input: CreateRefundInput!) { createRefund(input: $input) { id } }';
  const answers = await Promise.all(
    [1, 2, 3, 4].map(() => owner.request(CREATE, { input: { paymentId, amount: '50' } })),
  );
  expect(answers.flatMap(({ errors }) => errors?.[0].message ?? [])).toEqual(
    Array(2).fill('amount: Only 21.00 EUR of this payment is left to refund.'),
  );
  expect(await figures()).toEqual({
    balance: '100.00',
    openAmount: '100.00',
    unallocatedAmount: '0.00',
    refundedAmount: '100.00',
  });
});

it('leaves an invoice settled that a credit note covers', async () => {
  const { owner, invoice, paymentId, figures } = await createPaid();
  await owner.run(`mutation { creditSale(input: { saleId: "${invoice.sales[0].id}", net: "40" }) { id } }`);
  const refund = await owner.create('Refund', { paymentId, amount: '48.40' }, 'id status');
  expect(refund.status).toBe('PENDING');
  expect(
    (await owner.run(`mutation { confirmRefund(id: "${refund.id}") { status } }`)).confirmRefund.status,
  ).toBe('PAID');
  expect(await figures()).toEqual({
    balance: '0.00',
    openAmount: '0.00',
    unallocatedAmount: '0.00',
    refundedAmount: '48.40',
  });
});

it('gives the money back to its invoice when it fails', async () => {
  const { owner, paymentId, figures } = await createPaid();
  const { id } = await owner.create('Refund', { paymentId });
  for (let time = 0; time < 2; time++) await owner.run(`mutation { failRefund(id: "${id}") { id } }`);
  expect(await figures()).toEqual({
    balance: '0.00',
    openAmount: '0.00',
    unallocatedAmount: '0.00',
    refundedAmount: '0.00',
  });
});

it('stays as a debt when the payment then comes back too', async () => {
  const { owner, paymentId, figures } = await createPaid();
  await owner.create('Refund', { paymentId, amount: '21' });
  await owner.run(`mutation { reversePayment(id: "${paymentId}") { id } }`);
  expect(await figures()).toEqual({
    balance: '142.00',
    openAmount: '121.00',
    unallocatedAmount: '-21.00',
    refundedAmount: '21.00',
  });
  expect((await owner.failToCreate('Refund', { paymentId })).code).toBe('CONFLICT');
});

it('is made once when its request is repeated', async () => {
  const { owner, paymentId, figures } = await createPaid();
  const input = { paymentId, amount: '21', idempotencyKey: 'first-refund' };
  const { id } = await owner.create('Refund', input);
  expect((await owner.create('Refund', input)).id).toBe(id);
  expect((await figures()).refundedAmount).toBe('21.00');
});

it('is not sent to the provider if the payment came back while it waited', async () => {
  const { owner, account, providerAccount, act, refunds, balance } = await createMerchant(desk, fake);
  const { id: paymentId } = await owner.create('Payment', { billingAccountId: account.id, amount: '30' });
  await owner.create('Refund', {
    paymentId,
    providerAccountId: providerAccount.id,
    iban: 'NL91ABNA0417164300',
  });
  await act('reversePayment', paymentId);
  await desk.runJobs();
  expect([await refunds('status message'), fake.store.transfers, await balance()]).toEqual([
    [{ status: 'FAILED', message: 'The payment came back by itself first.' }],
    [],
    '0.00',
  ]);
});
