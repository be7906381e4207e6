import { describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../platform/clock.ts';
import { useProviderFake } from '../../fakes/payment-provider.ts';
import { TWIKEY } from '../../fakes/twikey.ts';
import { BANK_ACCOUNT } from '../../fakes/twikey/mandates.ts';
import { API_KEY, signatureOf } from '../../fakes/twikey/store.ts';
import { createCreditor } from '../../harness/bank.ts';
import { useDesk } from '../../harness/desk.ts';
import { COLLECT_INVOICE, CREATE_LINK, connectProvider, createMerchant } from '../../harness/providers.ts';

const desk = useDesk();
const fake = useProviderFake(desk, TWIKEY);

const DEBIT = /^POST .*\/transaction$/;
const TRANSACTION_FEED = /^GET .*\/transaction$/;
const OTHER_IBAN = 'NL91ABNA0417164300';
const ROUND = 16 * MINUTE;

const countOf = (pattern) => fake.requests.filter((line) => pattern.test(line)).length;
const statusesOf = async (list) => (await list()).map(({ status }) => status);

async function createTwikeyMerchant(input) {
  const merchant = await createMerchant(desk, fake, input);
  const { owner, providerAccount, account } = merchant;
  const at = `providerAccountId: "${providerAccount.id}"`;
  return {
    ...merchant,
    at,
    of: `${at}, billingAccountId: "${account.id}"`,
    read: async (field) => (await owner.run(`{ result: ${field} }`)).result,
    async write(field) {
      const { result } = await owner.run(`mutation { result: ${field} }`);
      await desk.runJobs();
      return result;
    },
    refusalOf: async (field) => (await owner.fail(`mutation { ${field} }`)).message,
    refusalToCollect: async (invoiceId) =>
      (await owner.fail(COLLECT_INVOICE, { input: { invoiceId } })).message,
  };
}

/** A signed mandate, and a debit of 121.00 that is sent after `prepare`. */
async function createDebit(prepare, input) {
  const merchant = await createTwikeyMerchant(input);
  const mandate = await merchant.signMandate();
  const { id: invoiceId } = await merchant.invoice();
  const { id } = await merchant.collect(invoiceId);
  await desk.runJobs();
  await prepare?.(merchant, mandate);
  await merchant.wait();
  async function settle(...outcome) {
    fake.settle(fake.ledger()[0].id, ...outcome);
    await fake.deliver();
  }
  return { ...merchant, id, invoiceId, mandateId: mandate.id, settle };
}

describe('an account', () => {
  it('logs in once, again when its token expires, and names a key that is refused', async () => {
    const { owner, providerAccount, wait, refusalOf, read, system } = await createTwikeyMerchant();
    const { id } = providerAccount;
    await wait(ROUND);
    expect(countOf(/^POST \/creditor$/)).toBe(1);
    fake.expireTokens();
    await wait(ROUND);
    expect([countOf(/^POST \/creditor$/), await read(`providerAccount(id: "${id}") { lastError }`)]).toEqual([
      2,
      { lastError: null },
    ]);

    await owner.update('ProviderAccount', id, { twikey: { privateKey: 'ABCD' } });
    expect(await refusalOf(`testProviderAccount(id: "${id}") { id }`)).toBe(
      'Twikey refuses the API key or the one-time code.',
    );
    expect(
      JSON.stringify([await system.db.providerAccount.findMany(), await system.db.auditEntry.findMany()]),
    ).not.toContain('twikey-key');
    expect(await fake.deliver(() => [{ address: `${providerAccount.callbackUrl}?type=payment` }])).toEqual([
      401,
    ]);
  });
});

describe('a webhook', () => {
  const signed = (query) => ({ 'x-signature': signatureOf(API_KEY, decodeURIComponent(query)) });

  it.each(['GET', 'POST'])('tells by %s of an unsigned mandate that was removed', async (method) => {
    const { requestMandate, mandates, providerAccount } = await createTwikeyMerchant();
    await requestMandate();
    await requestMandate();
    await desk.runJobs();
    // Both are gone there, and only the one that the webhook names is asked about.
    const [, { mndtId }] = fake.store.mandates.splice(0);
    const query = `type=contract&reason=caf%C3%A9%20%26%20co&mandateNumber=${mndtId}`;
    const headers = { ...signed(query), 'content-type': 'application/x-www-form-urlencoded' };
    const { callbackUrl } = providerAccount;
    const callback =
      method === 'GET'
        ? { address: `${callbackUrl}?${query}`, init: { headers } }
        : { address: callbackUrl, init: { method, headers, body: query } };

    expect(await fake.deliver(() => [callback])).toEqual([200]);
    expect(await statusesOf(mandates)).toEqual(['PENDING', 'CANCELLED']);
  });

  it('changes nothing by what it says, however odd, and is refused once altered', async () => {
    const { signMandate, mandates, providerAccount, read } = await createTwikeyMerchant();
    await signMandate();
    const claim = `type=contract&event=Cancel&mandateNumber=${fake.store.mandates[0].mndtId}`;
    const hook = (query, signedAs = query) => ({
      address: `${providerAccount.callbackUrl}?${query}`,
      init: { headers: signed(signedAs) },
    });
    const odd = ['', 'nobody', '%00', 'x'.repeat(2000)].map((number) => hook(`mandateNumber=${number}`));

    expect(
      await fake.deliver(() => [
        hook(claim),
        hook('msg=dummytest&type=event'),
        ...odd,
        hook(`${claim}0`, claim),
        hook('mandateNumber=%E0%A4%A', claim),
      ]),
    ).toEqual([200, 200, 200, 200, 200, 200, 401, 401]);
    expect(await statusesOf(mandates)).toEqual(['ACTIVE']);
    expect(await read(`providerAccount(id: "${providerAccount.id}") { lastError }`)).toEqual({
      lastError: null,
    });
  });
});

describe('a mandate', () => {
  it('is refreshed on request when no webhook came, and stays as it was if Twikey gives no answer', async () => {
    const { requestMandate, act, mandates, addUser, owner } = await createTwikeyMerchant();
    const { id, signUrl } = await requestMandate();
    const REFRESH = `mutation { refreshMandate(id: "${id}") { id } }`;
    expect(await act('refreshMandate', id, 'status')).toEqual({ status: 'PENDING' });

    fake.sign(signUrl);
    expect((await (await addUser('VIEWER')).fail(REFRESH)).code).toBe('FORBIDDEN');
    fake.failNext(/mandate\/detail/, '504');
    const { code, message } = await owner.fail(REFRESH);
    expect([code, await statusesOf(mandates)]).toEqual(['CONFLICT', ['PENDING']]);
    expect(message).not.toContain('may have acted');

    expect(await act('refreshMandate', id, 'status iban signUrl')).toEqual({
      status: 'ACTIVE',
      iban: BANK_ACCOUNT,
      signUrl: null,
    });
    fake.cancelThere(fake.store.mandates[0]);
    expect(await act('refreshMandate', id, 'status reason')).toEqual({
      status: 'CANCELLED',
      reason: 'It was cancelled at Twikey.',
    });
  });

  it('is signed, leads back to its own page, and follows amendments, suspensions and a new number', async () => {
    const { requestMandate, mandates, read, write, act, providerAccount, at } = await createTwikeyMerchant();
    const { id, signUrl } = await requestMandate({ returnUrl: 'https://shop.example/done' });
    const exit = fake.sign(signUrl);
    const { twikeyExitUrl } = await read(`providerAccount(id: "${providerAccount.id}") { twikeyExitUrl }`);
    const visit = (url) => desk.anonymous.fetch(url.replace(/^https?:\/\/[^/]+/, ''), { redirect: 'manual' });
    const leave = (values) => visit(twikeyExitUrl.replace(/{{(\w+)}}/g, (_, name) => values[name]));
    expect((await leave({ ...exit, status: 'fail' })).status).toBe(401);
    expect((await visit((await leave(exit)).headers.get('location'))).headers.get('location')).toBe(
      'https://shop.example/done',
    );
    await desk.runJobs();
    expect(await mandates('status iban holderName')).toEqual([
      { status: 'ACTIVE', iban: BANK_ACCOUNT, holderName: 'Acme' },
    ]);

    const [there] = fake.store.mandates;
    fake.amendThere(there, { mndtId: 'RENAMED' });
    await fake.deliver((callbacks) => [...callbacks, ...callbacks].reverse());
    await write(`amendTwikeyMandate(id: "${id}", input: { iban: "${OTHER_IBAN}" }) { id }`);
    expect(await mandates('reference iban')).toEqual([{ reference: 'RENAMED', iban: OTHER_IBAN }]);
    expect(await write(`createTwikeyCustomerAccess(mandateId: "${id}") { url }`)).toEqual({
      url: `${signUrl}/access`,
    });

    const iban = `${at}, iban: "${OTHER_IBAN}"`;
    await write(`blockTwikeyIban(input: { ${iban}, reason: "Abuse", mandates: SUSPEND }) { id }`);
    expect([await statusesOf(mandates), await read(`twikeyBlockedIbans(${at}) { iban reason }`)]).toEqual([
      ['SUSPENDED'],
      [{ iban: OTHER_IBAN, reason: 'Abuse' }],
    ]);
    await write(`unblockTwikeyIban(input: { ${iban}, resumeMandates: true }) { id }`);
    expect(await statusesOf(mandates)).toEqual(['ACTIVE']);

    await act('suspendMandate', id);
    expect(there.isPassive).toBe(true);
    fake.failNext(/^DELETE/, 'lose the answer');
    await expect(act('cancelMandate', id)).rejects.toThrow();
    expect(await act('cancelMandate', id, 'status')).toEqual({ status: 'CANCELLED' });
  });

  it('is taken over when it was signed there for one of our accounts, with its subscription', async () => {
    const { account, mandates, requestMandate } = await createTwikeyMerchant();
    await requestMandate();
    fake.cancelThere(fake.store.mandates[0]);
    fake.signThere({ customerNumber: 'someone-else' });
    const { mndtId } = fake.signThere({ customerNumber: account.id, ct: '20' });
    fake.subscribeThere({ mndtId, message: 'Plan', amount: 5, start: '2099-01-01' });
    await fake.deliver();
    expect(await mandates('status kind isScheduled')).toEqual([
      { status: 'CANCELLED', kind: 'SEPA_CORE', isScheduled: false },
      { status: 'ACTIVE', kind: 'SEPA_B2B', isScheduled: true },
    ]);
  });

  it('is imported though the answer is lost, or signed by a scan', async () => {
    const { owner, of, refusalOf, write, wait, mandates } = await createTwikeyMerchant();
    const IMPORT = `signTwikeyMandate(input: { ${of}, method: IMPORT, reference: "OLD-1", iban: "${OTHER_IBAN}", signedOn: "2020-02-03" }) { id }`;
    fake.failNext(/sign/, 'lose the answer');
    expect(await refusalOf(IMPORT)).toContain('may have acted');
    expect(await refusalOf(IMPORT)).toBe('Another mandate has this reference.');
    await wait(ROUND);
    expect(await mandates('status signedOn')).toEqual([{ status: 'ACTIVE', signedOn: '2020-02-03' }]);

    const { twikeyPdfUrl } = await write(
      `signTwikeyMandate(input: { ${of}, method: PAPER }) { twikeyPdfUrl }`,
    );
    const upload = (body) =>
      owner.fetch(twikeyPdfUrl, { method: 'POST', headers: { 'content-type': 'application/pdf' }, body });
    expect([(await upload('<html>')).status, (await upload('%PDF-scan')).status]).toEqual([400, 200]);
    await desk.runJobs();
    expect([await statusesOf(mandates), await (await owner.fetch(twikeyPdfUrl)).text()]).toEqual([
      ['ACTIVE', 'ACTIVE'],
      '%PDF-scan',
    ]);
  });
});

describe('a debit', () => {
  it("is paid, comes back, is left to Twikey's dunning, and is paid again, through lost pages", async () => {
    const { settle, ledger, attempts, wait, refusalToCollect, invoiceId, system } = await createDebit(() =>
      fake.failNext(/collect/, 'lose the request'),
    );
    const [transaction] = fake.store.transactions;
    expect(transaction.batch).toBeUndefined();
    await wait(ROUND);
    await wait(ROUND);
    expect([transaction.batch, countOf(/collect/)]).toEqual([expect.any(String), 2]);

    fake.failNext(TRANSACTION_FEED, 'lose the answer');
    fake.settle(transaction.id, 'paid');
    await fake.deliver(() => []);
    await wait(ROUND);
    expect(await statusesOf(attempts)).toEqual(['PENDING']);
    await settle('returned', 'AM04', false);
    expect(await statusesOf(attempts)).toEqual(['RETRYING']);
    expect(await refusalToCollect(invoiceId)).toContain('under way');

    await settle('paid');
    const booked = ['INVOICE 121.00', 'PAYMENT -121.00', 'PAYMENT_REVERSAL 121.00', 'PAYMENT -121.00'];
    expect(await ledger()).toEqual(booked);

    fake.store.pageSize = 1;
    await system.db.providerAccount.updateMany({ data: { feedPositions: {} } });
    await wait(ROUND);
    expect(await ledger()).toEqual(booked);
  });

  it.each(['lose the answer', 'lose the request', '429', 'expire the token'])(
    'is made once after: %s',
    async (fault) => {
      const { wait, attempts } = await createDebit(() => fake.failNext(DEBIT, fault));
      await wait(ROUND);
      expect([await statusesOf(attempts), fake.store.transactions]).toMatchObject([
        ['PENDING'],
        [{ amount: 121, batch: expect.any(String) }],
      ]);
    },
  );

  it('is unknown after a 409, which proves nothing', async () => {
    const { wait, attempts } = await createDebit(async ({ system }) => {
      const { endToEndId } = await system.db.paymentAttempt.findFirst();
      const { headers } = fake.store.calls.at(-1);
      const spent = { authorization: headers.authorization, 'idempotency-key': `${endToEndId}-1` };
      await fetch(`${fake.url}/creditor/transaction`, { method: 'POST', headers: spent });
    });
    expect([await statusesOf(attempts), fake.ledger()]).toEqual([['UNKNOWN'], []]);
    await wait(ROUND);
    expect([await statusesOf(attempts), fake.ledger().length]).toEqual([['PENDING'], 1]);
  });

  it('uses a reservation, and is lowered or withdrawn until its batch has gone', async () => {
    const reserve = ({ write }, { id }) =>
      write(`createTwikeyReservation(mandateId: "${id}", input: { amount: "200" }) { amount }`);
    const merchant = await createDebit(reserve, { twikey: { ...fake.input.twikey, submitsBatches: false } });
    const { id, at, write, read, refusalOf, act, settle, balance, mandateId } = merchant;
    expect(fake.store.calls.find(({ line }) => DEBIT.test(line)).headers).toHaveProperty('x-reservation');
    await reserve(merchant, { id: mandateId });
    await write(`releaseTwikeyReservation(mandateId: "${mandateId}") { id }`);
    expect(countOf(/^DELETE .*reservation/)).toBe(1);

    const second = await merchant.collect((await merchant.invoice()).id);
    await merchant.wait();
    expect([await act('cancelPaymentAttempt', second.id, 'status'), fake.ledger().length]).toEqual([
      { status: 'CANCELLED' },
      1,
    ]);

    const amend = (amount) =>
      `amendTwikeyTransaction(paymentAttemptId: "${id}", input: { amount: "${amount}" }) { id }`;
    expect(await refusalOf(amend('122'))).toContain('only be lowered');
    fake.failNext(/^PUT/, 'lose the answer');
    await refusalOf(amend('19.99'));
    const [{ reference }] = await write(`submitTwikeyBatches(${at}) { reference }`);
    expect(await read(`twikeyBatchDebits(${at}, reference: "${reference}") { amount state }`)).toEqual([
      { amount: '19.99', state: 'OPEN' },
    ]);
    expect(await refusalOf(`cancelPaymentAttempt(id: "${id}") { id }`)).toContain(
      'err_transaction_invalid_action',
    );
    await settle('paid');
    expect(await balance()).toBe('222.01');
  });

  it('is offered again only while nothing else collects its invoice', async () => {
    const {
      id,
      invoiceId,
      settle,
      write,
      read,
      refusalOf,
      refusalToCollect,
      collect,
      act,
      attempts,
      ledger,
    } = await createDebit();
    const acting = (action) =>
      `actOnTwikeyTransaction(paymentAttemptId: "${id}", action: ${action}) { status }`;
    await settle('failed', 'AM04');
    expect(await read(`twikeyTransaction(paymentAttemptId: "${id}") { state isFinal reasonCode }`)).toEqual({
      state: 'ERROR',
      isFinal: true,
      reasonCode: 'AM04',
    });
    const rival = await collect(invoiceId);
    expect(await refusalOf(acting('REOFFER'))).toBe('Its invoice has another payment under way.');
    await act('cancelPaymentAttempt', rival.id);

    fake.failNext(/action/, '429');
    await refusalOf(acting('REOFFER'));
    expect(await statusesOf(attempts)).toEqual(['FAILED', 'CANCELLED']);
    expect(await write(acting('REOFFER'))).toEqual({ status: 'RETRYING' });
    expect([await refusalToCollect(invoiceId), fake.store.transactions[0].batch]).toEqual([
      expect.stringContaining('under way'),
      expect.any(String),
    ]);

    await settle('failed', 'AM04');
    expect(await write(acting('PAID'))).toEqual({ status: 'PAID' });
    expect(await ledger()).toEqual(['INVOICE 121.00', 'PAYMENT -121.00']);
  });

  it('is refunded once, also when the answer is lost', async () => {
    const { owner, settle, attempts, refunds, wait, write, read, at } = await createDebit();
    await settle('paid');
    const [{ payment }] = await attempts('payment { id }');
    fake.failNext(/refund/, 'lose the answer');
    await owner.create('Refund', { paymentId: payment.id, amount: '21', reason: 'Café_10%' });
    await wait(HOUR);
    const { id } = await owner.create('Refund', { paymentId: payment.id, amount: '5' });
    await wait(HOUR);
    await write(`cancelTwikeyTransfer(refundId: "${id}") { id }`);
    expect([await statusesOf(refunds), fake.store.transfers]).toMatchObject([
      ['UNKNOWN', 'FAILED'],
      [{ amount: 21, msg: 'Cafe 10' }],
    ]);

    const [{ reference }] = await write(`createTwikeyTransferBatches(${at}) { reference }`);
    expect(
      await read(`twikeyTransferBatches(${at}, reference: "${reference}") { transferCount progress }`),
    ).toEqual([{ transferCount: 1, progress: 'download' }]);
    fake.payTransfers();
    await fake.deliver();
    expect(await statusesOf(refunds)).toEqual(['PAID', 'FAILED']);
  });
});

it("shows a mandate's page and a link's only to those who may make them", async () => {
  const { owner, addUser, requestMandate, invoice, providerAccount } = await createTwikeyMerchant();
  const input = { invoiceId: (await invoice()).id, providerAccountId: providerAccount.id };
  const { link } = await owner.run(CREATE_LINK, { input });
  const { id, signUrl } = await requestMandate();
  const PAGES = `{ mandate(id: "${id}") { signUrl } paymentAttempt(id: "${link.id}") { url } }`;

  expect([signUrl, link.url]).toEqual([expect.stringContaining(fake.url), expect.stringContaining(fake.url)]);
  expect(await (await addUser('VIEWER')).run(PAGES)).toEqual({
    mandate: { signUrl: null },
    paymentAttempt: { url: null },
  });
});

it('withdraws a link that is not used, keeps one that was declined, and refunds a part of one that is paid', async () => {
  const { owner, invoice, providerAccount, attempts, refunds, wait } = await createTwikeyMerchant();
  const input = { invoiceId: (await invoice()).id, providerAccountId: providerAccount.id };
  await owner.run(CREATE_LINK, { input });
  await wait(DAY + HOUR);
  const { link } = await owner.run(CREATE_LINK, { input });
  fake.payLink(link.url, 'declined');
  await fake.deliver();
  expect([await statusesOf(attempts), fake.store.links[0].isRemoved]).toEqual([
    ['CANCELLED', 'PENDING'],
    true,
  ]);

  fake.sign(link.url);
  expect((await owner.fail(`mutation { cancelPaymentAttempt(id: "${link.id}") { id } }`)).message).toBe(
    'The link has been paid.',
  );
  await fake.deliver();
  const [, { payment }] = await attempts('payment { id }');
  await owner.create('Refund', { paymentId: payment.id, amount: '1.5' });
  await desk.runJobs();
  expect([await statusesOf(refunds), fake.store.links[1].refunds]).toEqual([['PAID'], ['1.50']]);
});

it('debits nothing while a subscription can bring in money, and books what it brings', async () => {
  const { signMandate, invoice, write, read, refusalOf, wait, balance, mandates } =
    await createTwikeyMerchant({ collectsAutomatically: true });
  const { id } = await signMandate();
  const named = `mandateId: "${id}", reference: "rent"`;
  const terms = 'message: "Rent", startsOn: "2099-01-01"';
  const CREATE = `createTwikeySubscription(mandateId: "${id}", input: { reference: "rent", amount: "50", ${terms} }) { reference }`;
  fake.failNext(/^POST .*subscription$/, 'lose the answer');
  await refusalOf(CREATE);
  expect(await refusalOf(CREATE)).toBe('This mandate has a subscription with this reference.');
  await invoice();
  await write(
    `updateTwikeySubscription(${named}, input: { amount: "100", recurrence: QUARTERLY, ${terms} }) { reference }`,
  );
  await write(`suspendTwikeySubscription(${named}) { id }`);
  expect(
    await read(
      `twikeySubscriptions(mandateId: "${id}") { reference state amount recurrence count startsOn nextDebitOn }`,
    ),
  ).toEqual([
    {
      reference: 'RENT',
      state: 'SUSPENDED',
      amount: '100.00',
      recurrence: 'QUARTERLY',
      count: null,
      startsOn: '2099-01-01',
      nextDebitOn: '2099-01-01',
    },
  ]);
  await write(`resumeTwikeySubscription(${named}) { id }`);

  const charge = fake.transactThere({ mndtId: fake.store.mandates[0].mndtId, amount: 100 });
  await write(`cancelTwikeySubscription(${named}) { id }`);
  await wait(2 * DAY);
  expect([await mandates('isScheduled'), countOf(DEBIT)]).toEqual([[{ isScheduled: true }], 0]);

  fake.settle(charge, 'paid');
  await fake.deliver();
  await wait(ROUND);
  await wait();
  expect([await balance(), fake.ledger().map(({ amount }) => amount)]).toEqual([
    '21.00',
    ['100.00', '21.00'],
  ]);
});

describe('an invoice that is handed over', () => {
  const handOver = ({ write, at }, { id }, more = '') =>
    write(`handOverInvoiceToTwikey(input: { ${at}, invoiceId: "${id}", ${more} }) { id }`);

  it('is collected by nothing else, is booked once, and can come back', async () => {
    const merchant = await createTwikeyMerchant();
    const { write, read, wait, ledger, attempts, refusalToCollect } = merchant;
    await merchant.signMandate();
    const invoice = await merchant.invoice();
    fake.failNext(/^POST .*invoice$/, 'lose the answer');
    const { id } = await handOver(merchant, invoice);
    await wait(ROUND);
    expect(fake.store.invoices).toMatchObject([{ number: invoice.number, amount: 121, hasPdf: true }]);
    expect(await refusalToCollect(invoice.id)).toContain('under way');

    const [there] = fake.store.invoices;
    await write(`updateTwikeyInvoice(paymentAttemptId: "${id}", input: { dueOn: "2099-01-01" }) { state }`);
    await write(`actOnTwikeyInvoice(paymentAttemptId: "${id}", action: SMS_REMINDER) { id }`);
    expect([await read(`twikeyInvoice(paymentAttemptId: "${id}") { dueOn }`), there.lastAction]).toEqual([
      { dueOn: '2099-01-01' },
      'smsreminder',
    ]);

    fake.settle(fake.transactThere({ mndtId: fake.store.mandates[0].mndtId, amount: 121 }), 'paid');
    fake.changeInvoice(there, { state: 'PAID' });
    fake.changeInvoice(there, { state: 'EXPIRED', meta: { lastError: 'MD06' } });
    await fake.deliver();
    expect([await statusesOf(attempts), await ledger()]).toEqual([
      ['RETRYING'],
      ['INVOICE 121.00', 'PAYMENT -121.00', 'PAYMENT_REVERSAL 121.00'],
    ]);
  });

  it('goes as UBL, and is taken back once it is paid here', async () => {
    const merchant = await createTwikeyMerchant();
    const { owner, account, wait, attempts } = merchant;
    await handOver(merchant, await merchant.invoice(), 'sendUbl: true, isManual: true');
    expect(fake.store.invoices).toMatchObject([
      { amount: 121, manual: true, customer: { customerNumber: account.id } },
    ]);

    await owner.create('Payment', { billingAccountId: account.id, amount: '121' });
    await wait(ROUND);
    expect([await statusesOf(attempts), fake.store.invoices]).toEqual([['CANCELLED'], []]);
  });
});

it('transfers a refund to a beneficiary, and reaches the checks and reports', async () => {
  const { owner, account, customer, providerAccount, at, of, read, write, signMandate, system } =
    await createTwikeyMerchant();
  const { id: paymentId } = await owner.create('Payment', { billingAccountId: account.id, amount: '30' });
  await owner.create('Refund', { paymentId, providerAccountId: providerAccount.id, iban: OTHER_IBAN });
  await write(`addTwikeyBeneficiary(input: { ${of}, iban: "${BANK_ACCOUNT}" }) { iban }`);
  await write(`disableTwikeyBeneficiary(input: { ${of}, iban: "${BANK_ACCOUNT}" }) { id }`);
  expect(fake.store.transfers).toMatchObject([{ iban: OTHER_IBAN, amount: 30 }]);
  expect(await read(`twikeyBeneficiaries(${at}) { iban isAvailable }`)).toEqual([
    { iban: BANK_ACCOUNT, isAvailable: false },
    { iban: OTHER_IBAN, isAvailable: true },
  ]);

  await signMandate();
  await owner.update('Customer', customer.id, { name: 'Acme & Co' });
  await write(`updateTwikeyCustomer(input: { ${of}, mobile: "+32499123456" }) { id }`);
  expect(fake.store.mandates).toMatchObject([{ companyName: 'Acme & Co', mobile: '+32499123456' }]);
  expect(
    await write(
      `checkTwikeyIbanName(input: { ${at}, iban: "${OTHER_IBAN}", name: "Akme" }) { isNameMatching suggestedName }`,
    ),
  ).toEqual({ isNameMatching: false, suggestedName: 'Acme' });
  expect(await write(`startTwikeyIdentification(input: { ${at}, method: ITSME }) { url }`)).toEqual({
    url: `${fake.url}/itsme`,
  });
  expect(await read(`twikeyIssuers(${at}, scheme: EMACHTIGING_B2B) { name }`)).toEqual([
    { name: 'A b2b bank' },
  ]);
  expect(await read(`twikeyPaymentMethods(${at})`)).toEqual(['bancontact', 'visa']);
  expect(await read(`twikeyLegalText(${at}, locale: "nl-BE") { bySigning }`)).toEqual({
    bySigning: 'By signing (nl_BE)',
  });

  expect(await write(`generateTwikeyFiles(input: { ${at}, format: CAMT }) { fileCount }`)).toEqual({
    fileCount: 1,
  });
  await read(`twikeyFiles(${at}) { url }`);
  const [{ url }] = await read(`twikeyFiles(${at}) { url }`);
  expect(await (await owner.fetch(url)).text()).toBe('<Document/>');

  fake.store.emit('statements', { id: 1, date: '2030-01-19', amount: -1999, meta: { rc: 'AM04' } });
  await read(`twikeyStatementLines(${at}) { endCursor }`);
  const { nodes, endCursor } = await read(
    `twikeyStatementLines(${at}) { endCursor nodes { amount bookedOn reasonCode } }`,
  );
  expect(nodes).toEqual([{ amount: '-19.99', bookedOn: '2030-01-19', reasonCode: 'AM04' }]);
  expect(
    await read(`twikeyStatementLines(${at}, after: "${endCursor}") { endCursor nodes { amount } }`),
  ).toEqual({ endCursor, nodes: [] });

  const log = await system.db.auditEntry.findMany();
  expect(log.map(({ action }) => action)).toEqual(
    expect.arrayContaining([
      'twikeyBeneficiaryDisabled',
      'sentToTwikey',
      'ibanNameChecked',
      'filesGenerated',
    ]),
  );
  expect(JSON.stringify(log)).not.toContain(OTHER_IBAN);
});

it("takes a collection run's file once, and through one real account", async () => {
  const creditor = await createCreditor(desk);
  const { owner } = creditor;
  await creditor.invoice();
  const { run } = await owner.run(
    'mutation { run: createCollectionRun(input: { dueBy: "2099-01-01" }) { id } }',
  );
  const through = async (input) =>
    `mutation { sendCollectionRunToTwikey(id: "${run.id}", providerAccountId: "${(await connectProvider(creditor, fake, input)).id}") { id } }`;
  expect((await owner.fail(await through({ isTest: true }))).message).toBe(
    'A test account cannot collect real money.',
  );

  const SEND = await through();
  await owner.run(SEND);
  expect((await owner.fail(SEND)).message).toContain('invalid_file');
  expect((await owner.fail(await through())).message).toBe('This run was sent through another account.');
  expect(fake.store.imports).toEqual([expect.stringContaining('<MndtId>OLD-0042</MndtId>')]);
});

it('lets nobody mark a debit as failed while Twikey goes on trying it', async () => {
  const merchant = await createMerchant(desk, fake);
  await merchant.signMandate();
  const { id } = await merchant.collect((await merchant.invoice()).id);
  await merchant.wait();
  fake.settle(fake.ledger()[0].id, 'failed', 'AM04', false);
  await fake.deliver();
  expect(
    (await merchant.owner.fail(`mutation { failPaymentAttempt(id: "${id}") { id } }`)).message,
  ).toContain('Withdraw it instead');
});
