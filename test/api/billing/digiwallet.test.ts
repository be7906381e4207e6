import { describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../platform/clock.ts';
import { DIGIWALLET } from '../../fakes/digiwallet.ts';
import { useProviderFake } from '../../fakes/payment-provider.ts';
import { useDesk } from '../../harness/desk.ts';
import { COLLECT_INVOICE, connectProvider, createMerchant } from '../../harness/providers.ts';

const desk = useDesk();
const fake = useProviderFake(desk, DIGIWALLET);

const CHARGE = /POST .*charge/;
const statusesOf = async ({ attempts }) => (await attempts()).map(({ status }) => status);

describe('an account', () => {
  it('is tested, keeps its key to itself, and keeps its outlet once it is used', async () => {
    const {
      owner,
      providerAccount: { id },
      act,
      signMandate,
      system,
    } = await createMerchant(desk, fake);
    expect(await act('testProviderAccount', id, 'savedSecrets digiWallet { outletId }')).toEqual({
      savedSecrets: ['apiKey'],
      digiWallet: { outletId: '39995534' },
    });
    expect(
      JSON.stringify([await system.db.providerAccount.findMany(), await system.db.auditEntry.findMany()]),
    ).not.toContain('digiwallet-key');

    const TEST = `mutation { testProviderAccount(id: "${id}") { id } }`;
    await owner.update('ProviderAccount', id, { digiWallet: { outletId: '1' } });
    expect((await owner.fail(TEST)).message).toBe('DigiWallet refused it: There is no outlet for this ID.');
    await owner.update('ProviderAccount', id, { digiWallet: { outletId: '39995534', apiKey: 'old' } });
    expect((await owner.fail(TEST)).message).toBe('DigiWallet refuses the API key.');

    await owner.update('ProviderAccount', id, fake.input);
    await signMandate();
    expect(
      (await owner.failToUpdate('ProviderAccount', id, { digiWallet: { outletId: '1' } })).paths,
    ).toEqual(['digiWallet.outletId']);
    expect(
      (await owner.failToCreate('ProviderAccount', { isTest: true, digiWallet: { outletId: '1' } })).paths,
    ).toEqual(['digiWallet.apiKey']);
  });

  it('in test mode books nothing, mails nobody and holds up no real debit', async () => {
    const merchant = await createMerchant(desk, fake, { isTest: true, collectsAutomatically: true });
    const { signUrl } = await merchant.signMandate();
    expect(fake.requestAt(signUrl)).toMatchObject({ isTest: true });
    const live = await connectProvider(merchant, fake);
    const { id: mandateId } = await merchant.signMandate({ providerAccountId: live.id });
    const invoice = await merchant.invoice();
    await merchant.wait(HOUR);
    await merchant.wait();
    fake.settle(fake.ledger()[0].id, 'paid');
    await fake.deliver();
    await merchant.wait();

    expect(await merchant.attempts('status isTest payment { id }')).toEqual([
      { status: 'PAID', isTest: true, payment: null },
    ]);
    expect([await merchant.balance(), await merchant.system.db.outgoingMail.count()]).toEqual(['121.00', 0]);
    expect(await merchant.collect(invoice.id, { mandateId })).toMatchObject({ status: 'QUEUED' });
  });
});

describe('an e-mandate', () => {
  it('is signed, debited after its notice, paid, taken back and ended', async () => {
    const merchant = await createMerchant(desk, fake, { collectsAutomatically: true });
    const { wait, ledger, system } = merchant;
    const mandate = await merchant.signMandate();
    await merchant.invoice();
    await wait(HOUR);
    expect([await statusesOf(merchant), fake.ledger()]).toEqual([['QUEUED'], []]);
    expect(await system.db.outgoingMail.findMany()).toMatchObject([
      { recipients: ['pay@acme.example'], text: expect.stringContaining('€121.00') },
    ]);

    await wait();
    const [debit] = fake.ledger();
    fake.settle(debit.id, 'paid');
    await fake.deliver((callbacks) => [...callbacks, ...callbacks]);
    expect(await ledger()).toEqual(['INVOICE 121.00', 'PAYMENT -121.00']);

    fake.settle(debit.id, 'returned');
    await fake.deliver(() => []);
    await wait(30 * DAY);
    await wait(5 * DAY);
    expect(await ledger()).toEqual(['INVOICE 121.00', 'PAYMENT -121.00', 'PAYMENT_REVERSAL 121.00']);
    expect([await statusesOf(merchant), fake.ledger().length]).toEqual([['RETURNED'], 1]);

    expect(await merchant.act('cancelMandate', mandate.id, 'status')).toEqual({ status: 'CANCELLED' });
    expect(fake.requestAt(mandate.signUrl).mandateStatus).toBe('Terminated');
  });

  it('is not signed by a return, a forged address or a second signature that is still to come', async () => {
    const { requestMandate, mandates, wait } = await createMerchant(desk, fake);
    const { signUrl } = await requestMandate({ returnUrl: 'https://shop.example/thanks' });
    const back = new URL(fake.sign(signUrl, 'Pending'));
    const response = await desk.anonymous.fetch(back.pathname + back.search, { redirect: 'manual' });
    expect([response.status, response.headers.get('location')]).toEqual([303, 'https://shop.example/thanks']);
    expect(await fake.deliver(([real]) => [real, { ...real, address: `${real.address}x` }])).toEqual([
      200, 401,
    ]);
    expect(await mandates()).toMatchObject([{ status: 'PENDING' }]);

    fake.sign(signUrl, 'Expired');
    await wait(8 * DAY);
    expect(await mandates()).toMatchObject([{ status: 'CANCELLED', reason: 'The request was expired.' }]);
  });

  it('is debited only for what is still open on the day, and not while it is suspended', async () => {
    const merchant = await createMerchant(desk, fake);
    const mandate = await merchant.signMandate();
    for (const amount of ['61', '121']) {
      const { id } = await merchant.invoice();
      await merchant.collect(id);
      await merchant.owner.create('Payment', { invoiceId: id, amount });
    }
    await merchant.wait();
    await merchant.collect((await merchant.invoice()).id);
    await merchant.act('suspendMandate', mandate.id);
    await merchant.wait(8 * DAY);

    expect(fake.ledger()).toMatchObject([{ amount: '60.00' }]);
    expect((await merchant.attempts()).map(({ reason }) => reason)).toEqual([
      null,
      'The invoice was settled another way.',
      'Its mandate is suspended.',
    ]);
    expect(await merchant.mandates()).toMatchObject([{ status: 'SUSPENDED' }]);
  });

  it('collects nothing more when automatic collection is switched on while the same amount is pending', async () => {
    const merchant = await createMerchant(desk, fake);
    await merchant.signMandate();
    const { id } = await merchant.invoice([{ unitPrice: '60', vatRate: '0' }]);
    await merchant.collect(id);
    await merchant.wait();
    await merchant.owner.update('ProviderAccount', merchant.providerAccount.id, {
      collectsAutomatically: true,
    });
    await merchant.wait();

    expect((await merchant.owner.fail(COLLECT_INVOICE, { input: { invoiceId: id } })).code).toBe('CONFLICT');
    expect(fake.ledger()).toMatchObject([{ amount: '60.00', state: 'pending' }]);
  });
});

describe('a charge whose answer is lost', () => {
  async function lose(fault) {
    const merchant = await createMerchant(desk, fake, { collectsAutomatically: true });
    await merchant.signMandate();
    await merchant.invoice();
    await merchant.invoice([{ unitPrice: '50' }]);
    fake.failNext(CHARGE, fault);
    for (const time of [HOUR, DAY, 3 * DAY]) await merchant.wait(time);
    expect(await statusesOf(merchant)).toEqual(['UNKNOWN', 'QUEUED']);
    return merchant;
  }

  it.each(['lose the answer', '504 after acting'])(
    "is never sent again, holds its mandate's next debit, and is settled by its callback (%s)",
    async (fault) => {
      const merchant = await lose(fault);
      expect(fake.ledger()).toHaveLength(1);
      fake.settle(fake.ledger()[0].id, 'paid');
      await fake.deliver();
      expect(await statusesOf(merchant)).toEqual(['PAID', 'PENDING']);
      expect(fake.ledger().map(({ amount }) => amount)).toEqual(['121.00', '60.50']);
    },
  );

  it('is settled by staff, and a callback that comes after that books nothing more', async () => {
    const merchant = await lose('lose the answer');
    await merchant.act('confirmPaymentAttempt', (await merchant.attempts())[0].id);
    fake.settle(fake.ledger()[0].id, 'paid');
    await fake.deliver();
    expect([await statusesOf(merchant), await merchant.balance()]).toEqual([['PAID', 'PENDING'], '60.50']);
  });

  it('differs from one that was turned away, which waits and goes again', async () => {
    const merchant = await createMerchant(desk, fake);
    await merchant.signMandate();
    await merchant.collect((await merchant.invoice()).id);
    fake.failNext(CHARGE, '429');
    await merchant.wait();
    expect(await merchant.attempts()).toMatchObject([
      { status: 'QUEUED', reason: 'DigiWallet asks for a pause of 30 seconds.' },
    ]);
    await merchant.wait(MINUTE);
    expect([await statusesOf(merchant), fake.ledger().length]).toEqual([['PENDING'], 1]);
  });
});

describe('a card', () => {
  it.each(['in order', 'reversed', 'lost'])(
    'has its first payment booked once, after a declined try, with callbacks %s',
    async (how) => {
      const merchant = await createMerchant(desk, fake);
      const { signUrl } = await merchant.requestMandate({
        kind: 'CARD',
        invoiceId: (await merchant.invoice()).id,
      });
      fake.sign(signUrl, 'Failed');
      await fake.deliver((callbacks) => [...callbacks]);
      expect(await statusesOf(merchant)).toEqual(['PENDING']);

      fake.sign(signUrl);
      await fake.deliver(
        (callbacks) => ({ 'in order': callbacks, reversed: callbacks.toReversed(), lost: [] })[how],
      );
      await merchant.wait();
      expect([await merchant.ledger(), await merchant.mandates('status reason')]).toEqual([
        ['INVOICE 121.00', 'PAYMENT -121.00'],
        [{ status: 'ACTIVE', reason: null }],
      ]);
    },
  );

  it('is charged at once, and says why it was declined', async () => {
    const merchant = await createMerchant(desk, fake);
    await merchant.signMandate({ kind: 'CARD', firstAmount: '1.00' });
    for (const isDeclined of [false, true]) {
      fake.state.declinesCards = isDeclined;
      await merchant.collect((await merchant.invoice()).id);
      await fake.deliver();
    }
    await fake.deliver();
    expect(await merchant.attempts('status amount reason')).toEqual([
      { status: 'PAID', amount: '1.00', reason: null },
      { status: 'PAID', amount: '120.00', reason: null },
      { status: 'FAILED', amount: '121.00', reason: 'The card was declined: Insufficient funds' },
    ]);
  });
});

it("books a schedule's payments for the agreed amount, and debits nothing else on its account", async () => {
  const merchant = await createMerchant(desk, fake, { collectsAutomatically: true });
  await merchant.signMandate();
  const { signUrl } = await merchant.signMandate({
    schedule: { frequency: 'MONTH', day: 31, amount: '50.00', count: 12 },
  });
  expect(fake.requestAt(signUrl)).toMatchObject({
    recurFrequency: 'month',
    recurFrequencyUnit: '31',
    recurAmount: '5000',
    recurPayments: '12',
  });

  const { id } = await merchant.invoice();
  fake.recur(signUrl);
  await fake.deliver(([real]) => [
    real,
    real,
    { ...real, init: { method: 'POST', body: new URLSearchParams({ trxid: '99', amount: '12100' }) } },
  ]);
  await merchant.wait();
  await merchant.wait();

  expect([await merchant.attempts('kind status amount'), await merchant.balance()]).toEqual([
    [{ kind: 'SCHEDULED', status: 'PAID', amount: '50.00' }],
    '71.00',
  ]);
  expect((await merchant.owner.fail(COLLECT_INVOICE, { input: { invoiceId: id } })).message).toContain(
    'on a schedule',
  );
});
