import { describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../platform/clock.ts';
import { useProviderFake } from '../../fakes/payment-provider.ts';
import { SLIMPAY } from '../../fakes/slimpay.ts';
import { useDesk } from '../../harness/desk.ts';
import { CREATE_LINK, createMerchant } from '../../harness/providers.ts';

const desk = useDesk();
const fake = useProviderFake(desk, SLIMPAY);

const DEBIT = /POST \/payments\/in/;
const [INVOICED, PAID, REVERSED] = ['INVOICE 121.00', 'PAYMENT -121.00', 'PAYMENT_REVERSAL 121.00'];
const HOLDER = 'status reference iban bic holderName holderEmail holderAddress { street city countryCode }';

const countOf = (pattern) => fake.requests.filter((line) => pattern.test(line)).length;
const statusesOf = async ({ attempts }) => (await attempts()).map(({ status }) => status);
const failureOf = async ({ owner }, name, id) =>
  (await owner.fail(`mutation { ${name}(id: "${id}") { id } }`)).message;

/** A merchant whose debits go out in the next round that it waits for. */
async function withQueuedDebits(count = 1, input = {}) {
  const merchant = await createMerchant(desk, fake, input);
  const mandate = await merchant.signMandate();
  const debits = [];
  while (debits.length < count) debits.push(await merchant.collect((await merchant.invoice()).id));
  return { ...merchant, mandate, debits };
}

async function linkFor({ owner, invoice, providerAccount }) {
  const input = { invoiceId: (await invoice()).id, providerAccountId: providerAccount.id };
  return (await owner.run(CREATE_LINK, { input })).link;
}

describe('an account', () => {
  it('is tested, and keeps a token until it expires or its secret changes', async () => {
    const merchant = await createMerchant(desk, fake);
    const {
      owner,
      providerAccount: { id },
    } = merchant;
    await merchant.signMandate();
    expect([countOf(/oauth/), countOf(/GET \/$/)]).toEqual([1, 1]);
    await merchant.wait(HOUR);
    expect(countOf(/oauth/)).toBe(2);
    expect(await merchant.act('testProviderAccount', id, 'savedSecrets slimPay { takesPay }')).toEqual({
      savedSecrets: ['appSecret', 'webhookSecret'],
      slimPay: { takesPay: true },
    });

    await owner.update('ProviderAccount', id, { slimPay: { appSecret: 'old' } });
    await expect(merchant.requestMandate()).rejects.toThrow('SlimPay refuses the app name or its secret.');
    const other = await owner.create('ProviderAccount', {
      isTest: true,
      slimPay: { ...fake.input.slimPay, creditorReference: 'x' },
    });
    expect(await failureOf(merchant, 'testProviderAccount', other.id)).toContain(
      'No access to this creditor',
    );
  });

  it('follows links that move, but sends its token to no other server', async () => {
    const merchant = await withQueuedDebits();
    fake.state.entryPoint['create-payins'] = `${fake.url.replace('127.0.0.1', 'localhost')}/payments/in`;
    await merchant.wait();
    expect([countOf(DEBIT), await statusesOf(merchant)]).toEqual([0, ['QUEUED']]);

    fake.state.entryPoint['create-payins'] = '/payments/in{?unused}';
    await merchant.wait();
    expect(await statusesOf(merchant)).toEqual(['PENDING']);
  });
});

describe('SlimCollect', () => {
  it('Verify gives a mandate that is debited by its reference, paid, returned and revoked', async () => {
    const merchant = await withQueuedDebits();
    const { wait, ledger } = merchant;
    await merchant.signMandate();
    expect((await merchant.mandates(HOLDER))[0]).toEqual({
      ...{
        status: 'ACTIVE',
        reference: 'SLMP000000001',
        iban: 'FR1420041010050500013M02606',
        bic: 'PSSTFRPP',
      },
      ...{ holderName: 'Acme', holderEmail: 'pay@acme.example' },
      holderAddress: { street: '1 Test Street', city: 'Brussels', countryCode: 'BE' },
    });

    await wait();
    const [debit] = fake.payments;
    expect(debit).toMatchObject({
      amount: '121.00',
      label: 'INV-000001',
      mandate: { reference: 'SLMP000000001' },
    });
    debit.executionDate = '2019-02-24T23:00:00.000+0000';
    fake.settle(debit.id, 'paid');
    await wait();
    expect(await merchant.attempts('payment { receivedOn }')).toEqual([
      { payment: { receivedOn: '2019-02-25' } },
    ]);

    await wait(50 * DAY);
    fake.settle(debit.id, 'returned', 'MD06');
    await wait(HOUR);
    await wait(3 * DAY);
    expect(await ledger()).toEqual([INVOICED, PAID, REVERSED]);
    expect(await merchant.attempts()).toMatchObject([
      { status: 'RETURNED', reason: 'The customer asked for their money back (MD06).' },
    ]);

    await merchant.act('cancelMandate', merchant.mandate.id);
    expect(debit.mandate.state).toBe('revoked');
  });

  it.each([
    [true, 'slimCollectPaySigned'],
    [false, 'slimCollectPayUnSigned'],
  ])(
    'Pay (signed: %s) books its transfer when it arrives, and that invoice is not debited',
    async (signsPayMandates, type) => {
      const merchant = await createMerchant(desk, fake, {
        collectsAutomatically: true,
        slimPay: { ...fake.input.slimPay, signsPayMandates },
      });
      const { id, url } = await linkFor(merchant);
      expect(fake.orderAt(url).sent.items[0]).toEqual({ type });

      await desk.anonymous.fetch(new URL(fake.sign(url, 'processing')).pathname);
      await fake.deliver();
      await merchant.wait(2 * DAY);
      expect([await merchant.ledger(), await statusesOf(merchant)]).toEqual([[INVOICED], ['PENDING']]);
      expect(await failureOf(merchant, 'cancelPaymentAttempt', id)).toContain('cannot be withdrawn');

      fake.sign(url);
      await fake.deliver((callbacks) => [...callbacks, ...callbacks].reverse());
      expect(await merchant.mandates(HOLDER)).toMatchObject([
        {
          status: 'ACTIVE',
          holderName: 'PAT DE PAYER',
          holderAddress: { street: '1 Test Street, 1000 Brussels' },
        },
      ]);
      await merchant.wait(2 * DAY);
      expect([await merchant.ledger(), countOf(DEBIT)]).toEqual([[INVOICED, PAID], 0]);
    },
  );

  it('frees the invoice when a transfer never arrives, a page is abandoned, or a link is not used', async () => {
    const merchant = await createMerchant(desk, fake);
    const [late, abandoned] = [await linkFor(merchant), await linkFor(merchant), await linkFor(merchant)];
    fake.sign(late.url, 'processing');
    fake.settle(fake.ledger()[0].id, 'failed');
    fake.sign(abandoned.url, 'abandoned');
    fake.state.cancelsOrders = false;
    await merchant.wait(2 * DAY);
    expect(await statusesOf(merchant)).toEqual(['FAILED', 'FAILED', 'PENDING']);

    fake.state.cancelsOrders = true;
    await merchant.wait();
    await merchant.wait();
    expect(await statusesOf(merchant)).toEqual(['FAILED', 'FAILED', 'CANCELLED']);
    expect((await merchant.mandates()).map(({ reason }) => reason)).toEqual([
      'SlimPay cancelled the order.',
      'The customer gave up.',
      'SlimPay cancelled the order.',
    ]);
  });

  it('finds an order whose answer was lost, withdraws it, and names what an order lacks', async () => {
    const { owner, customer, requestMandate, act } = await createMerchant(desk, fake);
    fake.failNext(/POST \/orders/, 'lose the answer');
    const { id, signUrl } = await requestMandate();
    await act('cancelMandate', id);
    expect(fake.orderAt(signUrl).state).toBe('closed.aborted.aborted_byserver');

    await expect(requestMandate({ firstAmount: '0.99' })).rejects.toThrow('at least one euro');
    await owner.update('Customer', customer.id, { address: null });
    await expect(requestMandate()).rejects.toThrow('SlimPay needs the address of Acme.');
  });
});

describe('a debit', () => {
  it('is made exactly once, whatever becomes of its request', async () => {
    const merchant = await withQueuedDebits(6);
    fake.failNext(/oauth/, '504');
    await merchant.wait();
    expect(new Set(await statusesOf(merchant))).toEqual(new Set(['QUEUED']));

    for (const fault of [
      '504 after acting',
      'lose the request',
      'expire the token',
      'lose the answer',
      '504',
      '429',
    ])
      fake.failNext(DEBIT, fault);
    for (let round = 0; round < 6; round++) await merchant.wait(HOUR);

    expect(await statusesOf(merchant)).toEqual(Array(6).fill('PENDING'));
    expect(fake.payments.map(({ label }) => label).sort()).toEqual(
      [1, 2, 3, 4, 5, 6].map((n) => `INV-00000${n}`),
    );
  });

  it('is not booked if SlimPay has it for another amount, but still fails when it comes back', async () => {
    const merchant = await withQueuedDebits();
    await merchant.wait();
    const [debit] = fake.payments;
    debit.amount = '12.10';
    fake.settle(debit.id, 'paid');
    await merchant.wait();
    expect(await merchant.attempts()).toMatchObject([
      { status: 'PENDING', reason: 'SlimPay has this payment for 12.10. Look it up there.' },
    ]);

    fake.settle(debit.id, 'returned');
    await merchant.wait();
    expect([await statusesOf(merchant), await merchant.balance()]).toEqual([['RETURNED'], '121.00']);
  });

  it('is cancelled while SlimPay allows it, also with its mandate', async () => {
    const merchant = await withQueuedDebits(3);
    await merchant.wait();
    fake.payments[1].executionStatus = 'processing';
    await merchant.act('cancelPaymentAttempt', merchant.debits[0].id);
    expect(await failureOf(merchant, 'cancelPaymentAttempt', merchant.debits[1].id)).toContain(
      'gone to the bank',
    );

    await merchant.act('cancelMandate', merchant.mandate.id);
    expect(await statusesOf(merchant)).toEqual(['CANCELLED', 'PENDING', 'CANCELLED']);
    expect(fake.ledger().map(({ state }) => state)).toEqual(['failed', 'pending', 'failed']);
  });

  it('is left to SlimPay while SlimPay tries again, whenever that is heard of', async () => {
    const merchant = await withQueuedDebits(4, { collectsAutomatically: true });
    await merchant.wait();
    const [returned, unseen, late, hopeless] = fake.payments;
    fake.settle(returned.id, 'paid');
    await merchant.wait();

    fake.settle(returned.id, 'returned', 'AM04', { isReplayed: true });
    fake.settle(unseen.id, 'failed', 'AM04', { isReplayed: true });
    fake.settle(unseen.id, 'paid');
    fake.settle(late.id, 'failed');
    fake.settle(hopeless.id, 'returned', 'AM04', { isReplayed: true });
    await merchant.wait();
    late.executionStatus = 'toreplay';
    await merchant.wait(4 * DAY);
    expect(await statusesOf(merchant)).toEqual(['RETRYING', 'PAID', 'RETRYING', 'RETRYING']);

    for (const { id } of [returned, late]) fake.settle(id, 'paid');
    fake.settle(hopeless.id, 'failed', 'MS02');
    await merchant.wait(2 * DAY);
    expect(await statusesOf(merchant)).toEqual(['PAID', 'PAID', 'PAID', 'FAILED']);
    expect([await merchant.balance(), countOf(DEBIT)]).toEqual(['121.00', 4]);
  });
});

describe('payment issues', () => {
  it("are each applied once across pages and lost acknowledgements, and others' are left alone", async () => {
    const merchant = await withQueuedDebits(5);
    await merchant.wait();
    const debits = fake.ledger();
    fake.state.maxPageSize = 2;
    for (let count = 0; count < 3; count++) fake.settle(fake.addOthersPayment(), 'failed');
    for (const { id } of debits) fake.settle(id, 'returned', 'MS02');

    fake.failNext(/ack$/, 'lose the request');
    await merchant.wait(HOUR);
    expect(await statusesOf(merchant)).toEqual(Array(5).fill('RETURNED'));
    await merchant.wait(HOUR);

    expect((await merchant.ledger()).filter((entry) => entry === REVERSED)).toHaveLength(5);
    expect(await merchant.balance()).toBe('605.00');
    expect(fake.issues.map(({ executionStatus }) => executionStatus)).toEqual([
      ...Array(3).fill('toprocess'),
      ...Array(5).fill('processed'),
    ]);
    expect(countOf(new RegExp(fake.issues[0].payment.id))).toBe(1);
  });

  it('give their reason to a debit whose answer was lost, even if the first reading fails', async () => {
    const merchant = await withQueuedDebits();
    fake.failNext(DEBIT, 'lose the answer');
    await merchant.wait();
    fake.settle(fake.ledger()[0].id, 'failed', 'AC04');
    fake.failNext(/GET \/payment-issues/, '504');
    await merchant.wait(HOUR);

    expect(await merchant.attempts()).toMatchObject([
      { status: 'FAILED', reason: 'The account is closed (AC04).' },
    ]);
    expect(await merchant.mandates()).toMatchObject([{ status: 'SUSPENDED' }]);
  });
});

describe('a notification', () => {
  const post = async ({ callbackUrl }, body, headers) =>
    (await desk.anonymous.fetch(new URL(callbackUrl).pathname, { method: 'POST', body, headers })).status;

  it('is believed no further than SlimPay confirms it, and a webhook alone is enough of a cue', async () => {
    const merchant = await createMerchant(desk, fake);
    const { url } = await linkFor(merchant);
    const { id } = fake.orderAt(url);
    expect(await post(merchant.providerAccount, JSON.stringify({ id, state: 'closed.completed' }))).toBe(200);
    await desk.runJobs();
    expect(await statusesOf(merchant)).toEqual(['PENDING']);

    fake.sign(url);
    const unsigned = ({ address, init }) => ({ address, init: { ...init, headers: {} } });
    expect(await fake.deliver(([webhook]) => [unsigned(webhook), webhook])).toEqual([401, 200]);
    expect(await merchant.ledger()).toEqual([INVOICED, PAID]);
  });

  it('is signed over its time, a colon and its body', async () => {
    const { providerAccount } = await createMerchant(desk, fake);
    const headers = {
      'slimpay-signature':
        't=1700000000000,v1=5b27cc723b0b638f0c88ba7ecc68bc466394b72065376d5b3be688aa0a5cb6fd',
    };
    expect(await post(providerAccount, '{"id":"1"}', headers)).toBe(401);

    desk.clock.advance(1_700_000_000_000 + 6 * MINUTE - desk.clock.now().getTime());
    expect(await post(providerAccount, '{"id":"1"}', headers)).toBe(200);
    expect(await post(providerAccount, '{"id":"2"}', headers)).toBe(401);
  });
});
