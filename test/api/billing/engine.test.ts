import { afterEach, describe, expect, it } from 'vitest';
import { DAY } from '../../../platform/clock.ts';
import { createSeller } from '../../harness/billing.ts';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

/** A seller whose `act(name, input, selection)` runs a mutation that takes an input, and `refuse` one that fails. */
async function setUp(options) {
  const seller = await createSeller(desk, options);
  const { owner, customer, account } = seller;
  const document = (name, selection) =>
    `mutation ($input: ${name[0].toUpperCase()}${name.slice(1)}Input!) { result: ${name}(input: $input) { ${selection} } }`;
  const PLAN = `mutation ($id: ID!, $input: SavePaymentPlanInput!) {
    plan: savePaymentPlan(billingAccountId: $id, input: $input) { id iban bic mandateReference signatureDate delayInDays }
  }`;
  return {
    ...seller,
    act: async (name, input, selection = 'id') =>
      (await owner.run(document(name, selection), { input })).result,
    refuse: (name, input, client = owner) => client.fail(document(name, 'id'), { input }),
    savePlan: async (input) => (await owner.run(PLAN, { id: account.id, input })).plan,
    refusePlan: (input) => owner.fail(PLAN, { id: account.id, input }),
    methodId: async (kind) =>
      (await owner.run(`{ paymentMethods(filter: { kind: ${kind} }) { nodes { id } } }`)).paymentMethods
        .nodes[0].id,
    invoice: async (lines) =>
      seller.issue(await seller.draft(lines), 'id number sales { id } totals { gross }'),
    read: async ({ id }, selection = 'status openAmount') =>
      (await owner.run(`{ invoice(id: "${id}") { ${selection} } }`)).invoice,
    balance: async () => (await owner.run(`{ customer(id: "${customer.id}") { balance } }`)).customer.balance,
  };
}

describe('the catalogue', () => {
  async function withRouter() {
    const seller = await setUp();
    const { owner, draft } = seller;
    const family = await owner.create('ItemFamily', { name: 'Network' });
    const rate = await owner.create('VatRate', { name: 'Reduced', rate: '6' });
    const values = { name: 'Router', barCode: '5400000000017', sellingPrice: '80', buyingPrice: '50' };
    const item = await owner.create('Item', { ...values, familyId: family.id, vatRateId: rate.id });
    return { ...seller, item, proformaId: await draft([]) };
  }
  const LINE = 'id description unitPrice vatRate vatCategory net hasOwnPrice';

  it('counts scans of one item on one line, until someone adjusts that line', async () => {
    const { owner, act, refuse, proformaId } = await withRouter();
    const input = { proformaId, barCode: '5400000000017' };
    const scan = (idempotencyKey) => act('scanItem', { ...input, idempotencyKey }, 'id quantity net');

    await Promise.all(['a', 'b', 'b', 'c'].map(scan));
    const line = await scan('d');
    expect(line).toMatchObject({ quantity: '4', net: '320.00' });

    await owner.update('ProformaLine', line.id, { discountPercent: '10' });
    expect(await scan('e')).toMatchObject({ quantity: '1', net: '80.00' });
    expect((await refuse('scanItem', { ...input, barCode: '0' })).message).toBe(
      'No item has the bar code 0.',
    );
  });

  it("takes a null as the catalogue's value, and keeps what is given along with it", async () => {
    const { owner, proformaId } = await withRouter();
    const { id: itemId } = await owner.create('Item', {
      name: 'Screws',
      sellingPrice: '5',
      baseQuantity: '100',
    });
    const selection = 'id net vatRate vatCategory hasOwnPrice hasOwnVat';
    const values = { proformaId, itemId, quantity: '200', baseQuantity: null };
    const line = await owner.create(
      'ProformaLine',
      { ...values, vatRate: null, vatCategory: 'EXEMPT' },
      selection,
    );
    expect(line).toMatchObject({ net: '10.00', hasOwnPrice: false, vatCategory: 'EXEMPT', hasOwnVat: true });

    const change = (input) => owner.update('ProformaLine', line.id, input, selection);
    expect(
      await change({ unitPrice: '1', baseQuantity: '10', vatRate: '6', vatCategory: null }),
    ).toMatchObject({ net: '20.00', vatRate: '6', vatCategory: 'STANDARD' });
    expect(await change({ unitPrice: null, baseQuantity: null, vatRate: null })).toMatchObject({
      net: '10.00',
      hasOwnPrice: false,
      hasOwnVat: false,
    });
  });

  it("prices a line by bar code from the account's list and VAT position, again at each change", async () => {
    const { owner, account, item, proformaId } = await withRouter();
    const line = await owner.create(
      'ProformaLine',
      { proformaId, barCode: '5400000000017', quantity: '2' },
      LINE,
    );
    expect(line).toMatchObject({ description: 'Router', unitPrice: '80.00', vatRate: '6', net: '160.00' });

    const list = await owner.create('PriceList', { name: 'Resellers', currency: 'EUR' });
    await owner.create('ItemPrice', { priceListId: list.id, itemId: item.id, sellingPrice: '70.123456' });
    await owner.update('BillingAccount', account.id, { priceListId: list.id, vatPosition: 'REVERSE_CHARGE' });
    const change = (input) => owner.update('ProformaLine', line.id, input, LINE);
    expect(await change({ discountPercent: '10' })).toMatchObject({
      unitPrice: '70.123456',
      vatCategory: 'REVERSE_CHARGE',
      net: '126.22',
    });

    await change({ unitPrice: '60', vatRate: '21' });
    expect(await change({ quantity: '-0.5' })).toMatchObject({
      unitPrice: '60.00',
      vatRate: '21',
      net: '-27.00',
    });
    expect(await change({ unitPrice: null, vatRate: null })).toMatchObject({
      hasOwnPrice: false,
      unitPrice: '70.123456',
      vatRate: '0',
    });

    await owner.update('BillingAccount', account.id, { priceListId: null, vatPosition: 'DOMESTIC' });
    const { repriceProforma } = await owner.run(
      `mutation { repriceProforma(id: "${proformaId}") { totals { gross } } }`,
    );
    expect(repriceProforma.totals.gross).toBe('-38.16');
  });

  it('names what is wrong with an item, a price or a rate', async () => {
    const { owner, customer, account, item, proformaId, draft } = await withRouter();
    const add = (input) => owner.failToCreate('ProformaLine', { proformaId, quantity: '1', ...input });
    expect(await add({ barCode: '1' })).toMatchObject({
      code: 'NOT_FOUND',
      message: 'No item has the bar code 1.',
    });
    const dollars = await owner.create('BillingAccount', { customerId: customer.id, currency: 'USD' });
    expect((await add({ itemId: item.id, proformaId: await draft([], dollars.id) })).message).toContain(
      'no price in USD',
    );
    const list = await owner.create('PriceList', { name: 'Abroad', currency: 'USD' });
    expect((await owner.failToUpdate('BillingAccount', account.id, { priceListId: list.id })).paths).toEqual([
      'priceListId',
    ]);
    expect(
      (await owner.failToCreate('VatRate', { name: 'Odd', rate: '5', category: 'EXEMPT' })).paths,
    ).toEqual(['rate']);
    expect(
      (await owner.failToCreate('Item', { name: 'Twin', barCode: '5400000000017', sellingPrice: '1' })).paths,
    ).toEqual(['barCode']);
    await owner.update('Item', item.id, { isActive: false });
    expect((await add({ itemId: item.id })).message).toContain('no longer sold');
  });

  it('freezes every figure of a sale, and takes no more sales after the issue', async () => {
    const { owner, item, proformaId, issue, read, system } = await withRouter();
    await owner.create('ProformaLine', {
      proformaId,
      itemId: item.id,
      quantity: '3',
      discountPercent: '12.5',
      label: 'Hall',
    });
    const invoice = await issue(proformaId);
    await owner.update('Item', item.id, {
      name: 'Switch',
      sellingPrice: '1',
      buyingPrice: '1',
      familyId: null,
    });

    const { sales } = await read(
      invoice,
      `sales { type description label buyingPrice family { name } net vat gross
      before: unitPriceBeforeDiscount { net vat gross } after: unitPriceAfterDiscount { net vat gross } }`,
    );
    expect(sales).toEqual([
      {
        type: 'INITIAL',
        description: 'Router',
        label: 'Hall',
        buyingPrice: '50.00',
        family: { name: 'Network' },
        net: '210.00',
        vat: '12.60',
        gross: '222.60',
        before: { net: '80.00', vat: '4.80', gross: '84.80' },
        after: { net: '70.00', vat: '4.20', gross: '74.20' },
      },
    ]);
    const { id, ...copy } = await system.db.sale.findFirstOrThrow();
    await expect(system.db.sale.create({ data: copy })).rejects.toThrow('takes no more sales');
  });

  it("gives the legal wording in the customer's language, or the rate's own ground", async () => {
    const { owner, customer, draft, issue } = await setUp();
    await owner.update('Customer', customer.id, { language: 'fr', vatNumber: 'FR40303265045' });
    const rate = await owner.create('VatRate', {
      name: 'Training',
      rate: '0',
      category: 'EXEMPT',
      exemptionReason: 'Article 132',
    });
    const item = await owner.create('Item', { name: 'Course', sellingPrice: '10', vatRateId: rate.id });
    const id = await draft([
      { vatRate: '0', vatCategory: 'REVERSE_CHARGE' },
      { itemId: item.id, vatRate: undefined },
    ]);
    expect((await issue(id, 'vatNotes { code text }')).vatNotes).toEqual([
      { code: 'VATEX-EU-AE', text: expect.stringMatching(/^Autoliquidation/) },
      { code: null, text: 'Article 132' },
    ]);
  });
});

describe('a payment plan', () => {
  it('is saved by upsert, with a checked IBAN, a mandate for each IBAN and a masked history', async () => {
    const { owner, account, savePlan, refusePlan, methodId, addUser } = await setUp();
    expect((await refusePlan({ delayInDays: 10 })).paths).toEqual(['paymentMethodId']);
    const paymentMethodId = await methodId('SEPA_DIRECT_DEBIT');
    expect((await refusePlan({ paymentMethodId, iban: 'NL91ABNA0417163400', bic: 'X' })).paths).toEqual([
      'iban',
      'bic',
    ]);

    const first = await savePlan({
      paymentMethodId,
      iban: 'nl91 abna 0417 1643 00',
      bic: 'abnanl2a',
      signatureDate: '2026-03-24',
    });
    expect(first).toMatchObject({
      iban: 'NL91ABNA0417164300',
      delayInDays: 30,
      mandateReference: expect.stringMatching(/^MD-\w{12}$/),
    });
    expect(await savePlan({ delayInDays: 5, iban: first.iban })).toEqual({ ...first, delayInDays: 5 });
    const amended = await savePlan({ iban: 'BE68539007547034', mandateReference: first.mandateReference });
    expect(amended).toMatchObject({
      signatureDate: '2026-03-24',
      bic: null,
      mandateReference: first.mandateReference,
    });
    const moved = await savePlan({ iban: 'DE89370400440532013000' });
    expect(moved.signatureDate).toBeNull();
    expect(moved.mandateReference).not.toBe(first.mandateReference);
    expect((await savePlan({ mandateReference: 'OLD-0042' })).mandateReference).toBe('OLD-0042');

    const READ = `{ billingAccount(id: "${account.id}") { paymentPlan { iban history { nodes { author { name } fields { field before after } } } } } }`;
    const { history } = (await owner.run(READ)).billingAccount.paymentPlan;
    expect(history.nodes).toHaveLength(4);
    expect(history.nodes[2]).toEqual({
      author: { name: 'Test Owner' },
      fields: [
        { field: 'iban', before: first.iban, after: amended.iban },
        { field: 'bic', before: 'ABNANL2A', after: null },
      ],
    });
    const masked = await (await addUser('AGENT')).run(READ);
    expect(masked.billingAccount.paymentPlan.iban).toBe('DE****************3000');
    expect(JSON.stringify(masked)).not.toMatch(/ABNA|5390/);
  });

  it('sets the due date and the terms of the invoices issued under it', async () => {
    const { savePlan, methodId, draft, issue } = await setUp();
    desk.clock.set('2027-02-10T12:00:00Z');
    const paymentMethodId = await methodId('SEPA_DIRECT_DEBIT');
    const next = async () =>
      issue(await draft(), 'dueOn reference paymentReference paymentTerms { method debtorIban }');
    await savePlan({
      paymentMethodId,
      delayInDays: 45,
      endOfMonth: 'AFTER_DELAY',
      iban: 'BE68539007547034',
      customerReference: 'C-7',
    });
    const unsigned = await next();
    expect(unsigned).toMatchObject({
      dueOn: '2027-03-31',
      reference: 'C-7',
      paymentTerms: { method: 'BANK_TRANSFER' },
    });
    // INV000001 and RF are 182331000001 and 2715.
    expect(BigInt(`1823310000012715${/^RF(\d\d)INV000001$/.exec(unsigned.paymentReference)[1]}`) % 97n).toBe(
      1n,
    );

    await savePlan({ endOfMonth: 'BEFORE_DELAY', signatureDate: '2027-02-01' });
    expect(await next()).toMatchObject({
      dueOn: '2027-04-14',
      paymentTerms: { method: 'SEPA_DIRECT_DEBIT', debtorIban: 'BE**********7034' },
    });
  });
});

describe('a credit note', () => {
  const NOTE = 'id number kind totals { net vat gross }';

  it('has a series of its own, and crediting every line at once returns exactly the total', async () => {
    const { invoice, act, refuse, read, balance, addUser } = await setUp();
    const first = await invoice([1, 2, 3].map(() => ({ unitPrice: '10.03' })));
    expect((await refuse('creditSale', { saleId: first.sales[0].id }, await addUser('AGENT'))).code).toBe(
      'FORBIDDEN',
    );

    const notes = await Promise.all(first.sales.map(({ id }) => act('creditSale', { saleId: id }, NOTE)));
    expect(notes.map(({ number, totals }) => `${number} ${totals.gross}`).toSorted()).toEqual([
      'CN-000001 12.14',
      'CN-000002 12.13',
      'CN-000003 12.14',
    ]);
    expect([first.totals.gross, await balance()]).toEqual(['36.41', '0.00']);
    expect(await read(first)).toEqual({ status: 'SETTLED', openAmount: '0.00' });
    expect((await refuse('creditInvoice', { invoiceId: first.id })).message).toContain(
      'already credited in full',
    );
    expect((await refuse('creditInvoice', { invoiceId: notes[0].id })).code).toBe('CONFLICT');
    expect((await invoice()).number).toBe('INV-000002');
  });

  it('takes part of a sale, once for each key, and never more than is left even in a race', async () => {
    const { owner, invoice, act, refuse, read } = await setUp();
    const issued = await invoice();
    const saleId = issued.sales[0].id;
    const input = { saleId, net: '30', reason: 'Late', idempotencyKey: 'k' };
    const note = await act('creditSale', input, NOTE);
    expect(note).toMatchObject({
      kind: 'CREDIT_NOTE',
      totals: { net: '30.00', vat: '6.30', gross: '36.30' },
    });
    expect(await act('creditSale', input, NOTE)).toEqual(note);
    for (const net of ['70.01', '0', '-1', '0.001'])
      expect((await refuse('creditSale', { saleId, net })).paths).toEqual(['net']);

    const race = [1, 2, 3].map(() =>
      owner.request(`mutation { creditSale(input: { saleId: "${saleId}", net: "50" }) { id } }`),
    );
    expect((await Promise.all(race)).filter(({ errors }) => !errors)).toHaveLength(1);
    expect(await read(issued, 'openAmount sales { creditableNet }')).toEqual({
      openAmount: '24.20',
      sales: [{ creditableNet: '20.00' }],
    });
  });

  it('is previewed with the totals that it then gets, and not once nothing is left', async () => {
    const { act, invoice, read } = await setUp();
    const issued = await invoice([{ unitPrice: '10.03' }]);
    const saleId = issued.sales[0].id;
    const preview = async (document, args = '') =>
      (await read(document, `creditPreview${args} { gross }`)).creditPreview;

    expect(await preview(issued, `(lines: [{ saleId: "${saleId}", net: "5.02" }])`)).toEqual({
      gross: '6.07',
    });
    await act('creditSale', { saleId, net: '5.02' });
    expect(await preview(issued)).toEqual({ gross: '6.07' });
    const rest = await act('creditInvoice', { invoiceId: issued.id }, 'id totals { gross }');
    expect(rest.totals).toEqual({ gross: '6.07' });
    expect([await preview(issued), await preview(rest)]).toEqual([null, null]);
  });

  it('cannot give back more than an invoice with a deduction came to', async () => {
    const { invoice, act, refuse, balance, owner } = await setUp();
    const { sales } = await invoice([{}, { quantity: '-1', unitPrice: '30' }]);
    expect((await refuse('creditSale', { saleId: sales[0].id })).message).toContain(
      'only 84.70 of INV-000001 is left',
    );
    for (const { id } of sales.toReversed()) await act('creditSale', { saleId: id });

    const whole = await invoice([{}, { quantity: '-1', unitPrice: '30' }]);
    expect((await act('creditInvoice', { invoiceId: whole.id }, NOTE)).totals.gross).toBe('84.70');
    expect(await balance()).toBe('0.00');
    expect(await owner.run('{ invoices(filter: { status: SETTLED }) { totalCount } }')).toEqual({
      invoices: { totalCount: 5 },
    });
  });

  it('on a paid invoice is kept as credit, which pays the next one', async () => {
    const { invoice, act, read } = await setUp();
    const paid = await invoice();
    await act('createPayment', { invoiceId: paid.id, amount: '121' });
    const note = await act('creditSale', { saleId: paid.sales[0].id, net: '10' });
    expect(await read(note)).toEqual({ status: 'UNUSED_CREDIT', openAmount: '-12.10' });
    expect((await read(await invoice())).openAmount).toBe('108.90');
    expect((await read(note)).status).toBe('SETTLED');
  });
});

describe('a payment', () => {
  it('pays the oldest invoices, keeps its excess for the next, and reopens them all when reversed', async () => {
    const { owner, account, invoice, act, read, balance, system } = await setUp();
    const [first, second] = [await invoice(), await invoice()];
    await act('createPayment', { billingAccountId: account.id, amount: '21' });
    const payment = await act(
      'createPayment',
      { billingAccountId: account.id, amount: '250' },
      'id unallocatedAmount',
    );
    expect([payment.unallocatedAmount, await balance()]).toEqual(['29.00', '-29.00']);
    const third = await invoice();
    expect(await read(third)).toEqual({ status: 'OPEN', openAmount: '92.00' });

    desk.clock.advance(32 * DAY);
    const REVERSE = `mutation { reversePayment(id: "${payment.id}", reason: "Bounced") { unallocatedAmount } }`;
    await Promise.all([owner.run(REVERSE), owner.run(REVERSE)]);
    expect(await Promise.all([first, second, third].map((each) => read(each)))).toEqual(
      ['100.00', '121.00', '121.00'].map((openAmount) => ({ status: 'OVERDUE', openAmount })),
    );
    expect(await balance()).toBe('342.00');
    await expect(system.db.payment.updateMany({ data: { amount: '1' } })).rejects.toThrow('append-only');
    await expect(system.db.allocation.deleteMany()).rejects.toThrow('append-only');
  });

  it('is allocated by hand, within what is open and what is left, and can be moved', async () => {
    const { owner, customer, account, invoice, act, refuse, read, balance } = await setUp();
    const [first, second] = [await invoice(), await invoice()];
    const values = { billingAccountId: account.id, amount: '150' };
    const tooMuch = await refuse('createPayment', {
      ...values,
      allocations: [{ invoiceId: first.id }, { invoiceId: second.id, amount: '30' }],
    });
    expect(tooMuch.fields).toEqual([
      { path: 'allocations.1.amount', message: 'Only 29.00 EUR is left to allocate.' },
    ]);
    expect((await refuse('createPayment', { ...values, amount: '1.001' })).paths).toEqual(['amount']);
    const other = await owner.create('BillingAccount', { customerId: customer.id });
    expect(
      (await refuse('createPayment', { ...values, billingAccountId: other.id, invoiceId: first.id })).paths,
    ).toEqual(['invoiceId']);
    expect(await balance()).toBe('242.00');

    const { id: paymentId } = await act('createPayment', { ...values, allocations: [] });
    const wrong = await act('createAllocation', { paymentId, invoiceId: first.id });
    await owner.run(`mutation { reverseAllocation(id: "${wrong.id}") { id } }`);
    await act('createAllocation', { paymentId, invoiceId: second.id, amount: '100' });
    expect([(await read(first)).openAmount, (await read(second)).openAmount, await balance()]).toEqual([
      '121.00',
      '21.00',
      '92.00',
    ]);
  });
});

it('reports aged debt, a statement and revenue that all agree with the balance', async () => {
  const { owner, customer, account, invoice, act, balance } = await setUp();
  const issued = [];
  // Due 30 days on, and so 91, 90, 31, 30, 1 and 0 days late on 30 June.
  for (const day of ['03-01', '03-02', '04-30', '05-01', '05-30', '05-31']) {
    desk.clock.set(`2027-${day}T12:00:00Z`);
    issued.push(await invoice());
  }
  desk.clock.set('2027-06-30T12:00:00Z');
  await act('creditSale', { saleId: issued[0].sales[0].id, net: '50' });
  await act('createPayment', { invoiceId: issued[1].id, amount: '21', receivedOn: '2027-05-15' });
  await act('createPayment', { billingAccountId: account.id, amount: '5', allocations: [] });

  const AGES = '{ notDue upTo30Days upTo60Days upTo90Days over90Days overdue credit balance }';
  const { agedDebt, customerStatement, revenue, dollars } = await owner.run(`{
    agedDebt { totalCount totals ${AGES} nodes { customer { name } amounts ${AGES} } }
    dollars: agedDebt(currency: "USD") { totals { balance } }
    customerStatement(customerId: "${customer.id}", from: "2027-05-01") { openingBalance closingBalance lines { balance } }
    revenue(from: "2027-04-01") { totals { net } history { startsOn figures { initial received } } }
  }`);
  const amounts = {
    notDue: '121.00',
    upTo30Days: '242.00',
    upTo60Days: '121.00',
    upTo90Days: '100.00',
    over90Days: '60.50',
    overdue: '523.50',
    credit: '-5.00',
    balance: await balance(),
  };
  expect(agedDebt).toEqual({
    totalCount: 1,
    totals: amounts,
    nodes: [{ customer: { name: 'Acme' }, amounts }],
  });
  expect(dollars.totals.balance).toBe('0.00');
  expect(customerStatement).toEqual({
    openingBalance: '363.00',
    closingBalance: amounts.balance,
    lines: ['484.00', '463.00', '584.00', '705.00', '644.50', '639.50'].map((balance) => ({ balance })),
  });
  expect(revenue).toEqual({
    totals: { net: '350.00' },
    history: [
      { startsOn: '2027-04-01', figures: { initial: '100.00', received: '0.00' } },
      { startsOn: '2027-05-01', figures: { initial: '300.00', received: '21.00' } },
      { startsOn: '2027-06-01', figures: { initial: '-50.00', received: '5.00' } },
    ],
  });
});
