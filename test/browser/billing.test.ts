import { expect, test } from 'vitest';
import { createSeller } from '../harness/billing.ts';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const region = (page, name) => page.getByRole('region', { name, exact: true });

async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) await scope.getByLabel(label).fill(value);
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
    await page.getByRole('menuitem', { name: 'Billing settings' }).click();
    await fill(page, {
      'Legal name': 'Test Company BV',
      'VAT number': 'BE0123456749',
      IBAN: 'nl91abna0417163400',
    });
    await fill(page, { Street: '1 Test Street', 'Postal code': '1000', City: 'Brussels', Country: 'BE' });
    await button(page, 'Save').click();
    await page.locator('.ra-input-iban').getByText('This is not a valid IBAN.').waitFor();
    await fill(page, { IBAN: 'nl91abna0417164300' });
    await button(page, 'Save').click();
    await expect.poll(() => button(page, 'Save').isDisabled()).toBe(true);
    await expect.poll(() => page.getByLabel('IBAN').inputValue()).toBe('NL91ABNA0417164300');

    await page.getByRole('menuitem', { name: 'Proformas' }).click();
    await page.getByRole('cell', { name: 'PO-7' }).click();
    await issue(page);
    await page.getByRole('heading', { name: 'INV-000001' }).waitFor();
    await page.getByText('NL91 ABNA 0417 1643 00').waitFor();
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
      .getByRole('button', { name: /Issue|Edit|Remove|Add|Discard/ })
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
