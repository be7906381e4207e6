import { expect, test } from 'vitest';
import { createSeller, UPDATE_SETTINGS } from '../harness/billing.ts';
import { seriousAccessibilityProblems, settled, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const region = (page, name) => page.getByRole('region', { name, exact: true });

async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) await scope.getByLabel(label).fill(value);
}

async function pick(scope, name, text) {
  await scope.getByRole('combobox', { name }).fill(text);
  await scope.page().getByRole('option', { name: text }).click();
}

async function choose(scope, name, option) {
  await scope.getByRole('combobox', { name }).click();
  await scope.page().getByRole('option', { name: option, exact: true }).click();
}

async function submit(dialog, name) {
  await button(dialog, name).click();
  await dialog.waitFor({ state: 'detached' });
}

async function check(page, name, within = '#main-content') {
  await settled(page);
  if (process.env.SCREENSHOTS)
    await page.screenshot({
      path: `${process.env.SCREENSHOTS}/${name}.png`,
      fullPage: within === '#main-content',
    });
  expect
    .soft(await page.locator(within).innerText(), name)
    .not.toMatch(/\b(resources|enums|common|ra)\.\w+|[\da-f]{8}-[\da-f]{4}-/);
  expect.soft(await seriousAccessibilityProblems(page, within), name).toEqual([]);
}

async function issue(page) {
  await button(page, 'Issue invoice').click();
  await button(page.getByRole('dialog'), 'Issue invoice').click();
}

test(
  'a first invoice goes from blank settings to the balance on a page that is already open',
  { timeout: 180_000 },
  async () => {
    const { owner } = await desk.createOrganization();
    const customer = await owner.create('Customer', { name: 'Acme' });
    const onlooker = await browser.openAs(owner, `/customers/${customer.id}/show`);
    await region(onlooker, 'Balance').getByText('€0.00').waitFor();

    const page = await browser.openAs(owner, `/customers/${customer.id}/show`);
    await page.getByRole('tab', { name: 'Payments and accounts' }).click();
    await region(page, 'Billing accounts').getByRole('link', { name: 'New' }).click();
    await expect.poll(() => page.getByRole('combobox', { name: 'Customer' }).inputValue()).toBe('Acme');
    await button(page, 'Save').click();
    await page.getByRole('link', { name: 'Acme' }).waitFor();
    await region(page, 'Draft invoices').getByRole('link', { name: 'New' }).click();
    await page.getByLabel('Reference').fill('PO-7');
    await button(page, 'Save').click();

    const [form, totals] = [region(page, 'Add line'), region(page, 'Totals')];
    await fill(form, { Description: '<b>Cable</b>', Quantity: '3', 'Unit price': '10,03', 'VAT (%)': '121' });
    await button(form, 'Add line').click();
    await form.getByText('Give a percentage from 0 to 100.').waitFor();
    await fill(form, { 'VAT (%)': '21' });
    await button(form, 'Add line').click();
    await totals.getByText('€36.41').waitFor();

    await fill(form, { Description: 'Mistake', 'Unit price': '100' });
    await page.keyboard.press('Enter');
    await totals.getByText('€136.41').waitFor();
    await button(page, 'Remove Mistake').click();
    await button(page, 'Edit <b>Cable</b>').click();
    await fill(page.getByRole('dialog'), { 'Discount (%)': '10' });
    await button(page.getByRole('dialog'), 'Save').click();
    await totals.getByText('€32.77').waitFor();
    expect(await seriousAccessibilityProblems(page)).toEqual([]);

    await issue(page);
    await page.getByText('Add your legal name to the billing settings.').waitFor();
    await button(page, 'Settings').click();
    await page.getByRole('menuitem', { name: 'Billing settings' }).click();
    await fill(page, {
      'Legal name': 'Test Company BV',
      'VAT number': 'BE0123456749',
      IBAN: 'nl91abna0417163400',
      'Small print': 'Late payment costs 10% a year.',
    });
    await fill(page, { Street: '1 Test Street', 'Postal code': '1000', City: 'Brussels', Country: 'BE' });
    await button(page, 'Save').click();
    await page.locator('.ra-input-iban').getByText('This is not a valid IBAN.').waitFor();
    await fill(page, { IBAN: 'nl91abna0417164300' });
    await button(page, 'Save').click();
    await expect.poll(() => button(page, 'Save').isDisabled()).toBe(true);
    await expect.poll(() => page.getByLabel('IBAN').inputValue()).toBe('NL91ABNA0417164300');

    await button(page, 'Billing').click();
    await page.getByRole('menuitem', { name: 'Proformas' }).click();
    await page.getByRole('cell', { name: 'PO-7' }).click();
    await issue(page);
    await page.getByRole('heading', { name: 'INV-000001' }).waitFor();
    await page.getByText('NL91 ABNA 0417 1643 00').waitFor();
    await page.getByText('Late payment costs 10% a year.').waitFor();
    expect(await page.getByRole('row').last().getByRole('cell').allInnerTexts()).toEqual([
      '<b>Cable</b>',
      '3',
      '€10.03',
      '10%',
      '21%',
      '€27.08',
    ]);

    await region(onlooker, 'Balance').getByText('€32.77').waitFor();
    await region(onlooker, 'Invoices').getByText('INV-000001').click();
    await onlooker.getByText('Test Company BV').waitFor();
    expect(await seriousAccessibilityProblems(onlooker)).toEqual([]);
  },
);

test(
  'a scanned item is invoiced, paid and credited, and its credit pays the next invoice',
  { timeout: 240_000 },
  async () => {
    const { owner, addUser, customer, account, draft, issue: issueDraft } = await createSeller(desk);
    const list = await owner.create('PriceList', { name: 'Resellers', currency: 'EUR' });
    await owner.update('BillingAccount', account.id, { priceListId: list.id });
    await owner.run(UPDATE_SETTINGS, { input: { defaultVatRate: '21', appliesCreditAutomatically: false } });
    const cable = await owner.create('Item', { name: 'Cable', sellingPrice: '10' });
    const page = await browser.openAs(await addUser('BILLING'), '/items/create');
    const [main, dialog, totals] = [
      page.locator('#main-content'),
      page.getByRole('dialog'),
      region(page, 'Totals'),
    ];

    await fill(main, { Name: 'Router', 'Selling price': '100', 'Bar code': '5400000000017' });
    await button(page, 'Save').click();
    await button(page, 'Add price').click();
    await pick(dialog, 'Price list', 'Resellers');
    await fill(dialog, { 'Price in the list': '80' });
    await submit(dialog, 'Save');
    await region(page, 'List prices').getByText('€80.00').waitFor();

    await page.goto(`/admin/#/proformas/${await draft([])}/show`);
    await page.locator('input:focus').waitFor();
    await page.keyboard.type('5400000000017\n404\n5400000000017\n');
    await totals.getByText('€193.60').waitFor();
    await page.getByText('No item has the bar code 404.').waitFor();
    const form = region(page, 'Add line');
    await pick(form, 'Item', 'Cable');
    await form.getByLabel('Quantity').press('Enter');
    await totals.getByText('€205.70').waitFor();
    await form.locator('[role=combobox]:focus').waitFor();

    // A price that is typed stays, and one that is left alone goes on following the catalogue.
    await button(page, 'Edit Router').click();
    await fill(dialog, { 'Unit price': '75' });
    await submit(dialog, 'Save');
    await button(page, 'Edit Cable').click();
    await fill(dialog, { Label: 'Two metres' });
    await submit(dialog, 'Save');
    await owner.update('Item', cable.id, { sellingPrice: '20' });
    await button(page, 'Reprice').click();
    await totals.getByText('€170.00', { exact: true }).waitFor();
    await check(page, 'proforma');
    await button(page, 'Edit Router').click();
    await button(dialog, "Use the catalogue's").click();
    await check(page, 'line', '[role=dialog]');
    await submit(dialog, 'Save');
    await totals.getByText('€217.80').waitFor();

    await issue(page);
    const standing = (text) => main.getByRole('status').filter({ hasText: text }).waitFor();
    await standing('Still to pay€217.80');
    await page.keyboard.press('p');
    await dialog.locator('input[name=amount]:focus').waitFor();
    await page.keyboard.type('200');
    // The first answer is lost, so the payment is sent twice.
    await page.route('**/graphql', async (route) => {
      if (!route.request().postData().includes('mutation CreatePayment')) return route.continue();
      await route.fetch();
      await route.abort();
      await page.unroute('**/graphql');
    });
    await page.keyboard.press('Enter');
    await page.getByText('Ledgerdesk cannot be reached.').waitFor();
    await fill(dialog, { Amount: '201' });
    await button(dialog, 'Record payment').click();
    await page.getByText('Your first attempt did go through').waitFor();
    await fill(dialog, { Amount: '200' });
    await submit(dialog, 'Record payment');
    await standing('Still to pay€17.80');
    expect((await owner.run('{ payments { totalCount } }')).payments.totalCount).toBe(1);

    await button(page, 'Credit').click();
    await region(dialog, 'Totals').getByText('€217.80').waitFor();
    await dialog.getByLabel('Chosen lines').check();
    const router = dialog.getByRole('group', { name: 'Router' });
    await router.getByRole('textbox').fill('161');
    await button(dialog, 'Issue credit note').click();
    await router.getByText('Give an amount between 0 and 160.00 EUR').waitFor();
    await router.getByRole('textbox').fill('80');
    await fill(dialog, { Reason: 'One came back' });
    await region(dialog, 'Totals').getByText('€96.80').waitFor();
    await check(page, 'credit', '[role=dialog]');
    await submit(dialog, 'Issue credit note');
    await standing('Credit to use€79.00');
    await check(page, 'credit-note');
    await main.getByRole('link', { name: 'INV-000001' }).first().click();
    await region(page, 'History').getByText('Credit note CN-000001 for €96.80').waitFor();
    await standing('Nothing is open');
    await region(page, 'Documents').waitFor();
    await check(page, 'invoice');

    const second = await issueDraft(await draft());
    await page.goto(`/admin/#/invoices/${second.id}/show`);
    await button(page, 'Use credit').click();
    await dialog.getByText('CN-000001: €79.00 left').waitFor();
    await submit(dialog, 'Use credit');
    await standing('Still to pay€42.00');
    await button(page, 'Reverse').click();
    await submit(dialog, 'Reverse');
    await standing('Still to pay€121.00');

    await page.goto(`/admin/#/customers/${customer.id}/show`);
    await page.getByRole('tab', { name: 'Payments and accounts' }).click();
    await button(page, 'Record payment').click();
    await fill(dialog, { Amount: '50' });
    await dialog.getByLabel('Chosen invoices').check();
    await fill(dialog, { Share: '30' });
    await check(page, 'record-payment', '[role=dialog]');
    await submit(dialog, 'Record payment');
    await page.getByRole('tab', { name: 'Overview' }).click();
    await region(page, 'Invoices').getByText('€91.00').waitFor();
    await check(page, 'customer');
    await page.getByRole('tab', { name: 'Payments and accounts' }).click();
    await region(page, 'Payments').getByText('€50.00').click();
    await button(page, 'Allocate').click();
    await submit(dialog, 'Allocate');
    await region(page, 'What it paid').getByText('€20.00').waitFor();
    await button(page, 'Reverse payment').click();
    await fill(dialog, { Reason: 'Bounced' });
    await submit(dialog, 'Reverse payment');
    await main.getByText('Bounced').waitFor();
    await check(page, 'payment');

    await main.getByRole('link', { name: 'Acme' }).first().click();
    await region(page, 'Balance').getByText('€42.00').waitFor();
    await region(page, 'Balance').getByRole('link', { name: 'Ledger' }).click();
    await main.getByRole('row', { name: /Payment reversed/ }).waitFor();
    await check(page, 'ledger');
    await page.goto('/admin/#/sales');
    await main.getByRole('cell', { name: '-€96.80' }).click();
    await main.getByText('Unit price after discount').waitFor();
    await check(page, 'sales');
    await page.goto(`/admin/#/priceLists/${list.id}/show`);
    await region(page, 'Accounts that use it').getByRole('link', { name: 'Acme' }).waitFor();
    await check(page, 'price-list');

    const ticket = await owner.create('Ticket', {
      customerId: customer.id,
      subject: 'Slow',
      body: { text: 'Very.' },
    });
    await page.goto(`/admin/#/tickets/${ticket.id}/show`);
    await expect
      .poll(() => region(page, 'Open invoices').getByRole('link').allInnerTexts())
      .toEqual(['INV-000002']);
  },
);

test(
  'a payment plan gets a new mandate with a new IBAN, and a viewer sees it masked',
  { timeout: 120_000 },
  async () => {
    const { owner, addUser, account } = await createSeller(desk);
    await owner.create('PaymentMethod', { name: 'Collection', kind: 'SEPA_DIRECT_DEBIT' });
    const route = `/billingAccounts/${account.id}/show`;
    const page = await browser.openAs(owner, route);
    const [plan, dialog] = [region(page, 'Payment plan'), page.getByRole('dialog')];
    const saved = async () =>
      (await owner.run('{ paymentPlans { nodes { bic mandateReference signatureDate } } }')).paymentPlans
        .nodes[0];

    await button(page, 'Set up plan').click();
    await pick(dialog, 'Method', 'Collection');
    await choose(dialog, 'End of month', 'After adding the days');
    await fill(dialog, {
      'Days to pay': '45',
      IBAN: 'nl91 abna 0417 1643 00',
      BIC: 'ABNANL2A',
      'Signed on': '2020-02-03',
    });
    await submit(dialog, 'Save');
    await plan.getByText('45 days, then end of month').waitFor();
    await plan.getByText(/An invoice issued today is due on (28|29|30|31) /).waitFor();
    const first = await saved();
    expect(first).toMatchObject({ bic: 'ABNANL2A', signatureDate: '2020-02-03' });

    await button(page, 'Change plan').click();
    await fill(dialog, { IBAN: 'BE68539007547034' });
    await dialog.getByText(`enter its reference: ${first.mandateReference}`).waitFor();
    await check(page, 'plan', '[role=dialog]');
    await submit(dialog, 'Save');
    await plan.getByText('until there is a signed mandate').waitFor();
    const second = await saved();
    expect(second).toMatchObject({ bic: null, signatureDate: null });
    expect(second.mandateReference).not.toBe(first.mandateReference);
    await check(page, 'account');

    const viewer = await browser.openAs(await addUser('VIEWER'), route);
    await region(viewer, 'Payment plan').getByText('BE** **** **** 7034').waitFor();
    await expect
      .poll(() => region(viewer, 'Changes of bank details').getByRole('cell', { name: owner.name }).count())
      .toBe(2);
    expect(await viewer.getByRole('main').innerText()).not.toMatch(/ABNA|5390|Change plan|Record payment/);
  },
);

test('a viewer follows a proforma as it changes, and is offered no way to change it', async () => {
  const { owner, addUser, draft } = await createSeller(desk);
  const proformaId = await draft();
  const page = await browser.openAs(await addUser('VIEWER'), `/proformas/${proformaId}/show`);
  await region(page, 'Totals').getByText('€121.00').waitFor();

  await owner.create('ProformaLine', { proformaId, description: 'More', quantity: '1', unitPrice: '9' });
  await region(page, 'Totals').getByText('€130.00').waitFor();
  expect(
    await page
      .getByRole('main')
      .getByRole('button', { name: /Issue|Edit|Remove|Add|Discard|Reprice/ })
      .count(),
  ).toBe(0);
});

test('a discarded proforma leaves the list', async () => {
  const { owner, draft } = await createSeller(desk);
  const page = await browser.openAs(owner, `/proformas/${await draft()}/show`);
  await button(page, 'Discard').click();
  await button(page.getByRole('dialog'), 'Discard').click();

  await page.getByText('A proforma is a draft invoice.').waitFor();
  expect(await page.getByRole('alert').allInnerTexts()).toEqual(['Deleted']);
});
