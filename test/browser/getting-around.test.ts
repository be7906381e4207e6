import { beforeAll, expect, test } from 'vitest';
import { seriousAccessibilityProblems, settled, shoot, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

const region = (page, name) => page.getByRole('region', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const menuItem = (page, name) => page.getByRole('menuitem', { name, exact: true });

let sample, invoice;
beforeAll(async () => {
  sample = await desk.createOrganization();
  await sample.loadSampleData();
  [invoice] = (
    await sample.owner.run('{ invoices(first: 1) { nodes { number customer { id name } } } }')
  ).invoices.nodes;
});

test('the search opens a record or a screen by keyboard, and offers only what the role may see', async () => {
  const page = await browser.openAs(await sample.addUser('AGENT'));
  const box = page.getByRole('combobox', { name: 'Search everything' });
  async function search(text) {
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await button(page, 'Search everything').waitFor();
    await page.keyboard.press('Control+k');
    await box.fill(text);
  }

  await search(invoice.number);
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: invoice.number }).waitFor();

  await search(invoice.customer.name);
  await page.getByRole('group', { name: 'Customers' }).getByRole('option').first().waitFor();
  await page.getByRole('progressbar', { includeHidden: true }).last().waitFor({ state: 'hidden' });
  await shoot(page, 'search');
  expect(await seriousAccessibilityProblems(page, '[role=dialog]')).toEqual([]);
  await page.keyboard.press('ArrowDown');
  expect(await page.getByRole('option').nth(1).getAttribute('aria-selected')).toBe('true');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: invoice.customer.name }).waitFor();

  await search('Audit log');
  await page.getByRole('dialog').getByRole('status').waitFor();
  expect(await page.getByRole('group', { name: 'Screens' }).count()).toBe(0);
  await box.fill('ledger');
  await page.keyboard.press('Enter');
  await page.waitForURL(/ledgerEntries/);
});

test.each([
  ['AGENT', ['My open tickets', 'Unassigned tickets'], 'Overdue invoices', 'Tickets', 'Invoices'],
  ['BILLING', ['Overdue invoices', 'Drafts to issue'], 'My open tickets', 'Invoices', 'Tickets'],
  ['VIEWER', ['Latest tickets', 'Overdue invoices'], 'My open tickets', 'Tickets', 'Invoices'],
])('the home page and the menu fit the role %s', async (role, panels, otherPanel, daily, occasional) => {
  const page = await browser.openAs(await sample.addUser(role));
  for (const panel of panels) await region(page, panel).waitFor();
  await settled(page);
  await shoot(page, `home-${role}`);
  expect(await region(page, otherPanel).count()).toBe(0);
  expect([await menuItem(page, daily).count(), await menuItem(page, occasional).count()]).toEqual([1, 0]);

  await page.goto(`/admin/#/${occasional.toLowerCase()}`);
  await menuItem(page, occasional).waitFor();
});

test('the first steps tick themselves, and stay away once dismissed', async () => {
  const { owner } = await desk.createOrganization();
  const page = await browser.openAs(owner);
  await page.getByText('0 of 6 done').waitFor();
  await owner.create('Customer', { name: 'Bakery' });
  await page.getByText('1 of 6 done').waitFor();
  await shoot(page, 'first-steps');

  await button(page, 'Dismiss').click();
  await page.reload();
  await region(page, 'My open tickets').waitFor();
  await settled(page);
  expect(await region(page, 'First steps').count()).toBe(0);
});

test("a customer's page has the whole relationship, and refuses a delete by naming what uses it", async () => {
  const page = await browser.openAs(sample.owner, `/customers/${invoice.customer.id}/show`);
  for (const [tab, panels] of Object.entries({
    Overview: ['Tickets', 'Contacts', 'Invoices', 'Balance'],
    Contracts: ['Contracts'],
    'Payments and accounts': ['Billing accounts', 'Payments', 'Mandates'],
    History: ['Latest events'],
  })) {
    await page.getByRole('tab', { name: tab }).click();
    for (const panel of panels) await region(page, panel).waitFor();
    await shoot(page, `customer-${tab.split(' ')[0]}`);
  }
  await region(page, 'Latest events').getByRole('link', { name: invoice.number }).waitFor();

  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await button(page, 'Delete').click();
  await button(page, 'Confirm').click();
  await page.getByText(/This customer is still used by \w+/).waitFor();
});

test('the audit log names the records that a change refers to', async () => {
  const { owner } = await desk.createOrganization();
  const [bakery, mill] = [
    await owner.create('Customer', { name: 'Bakery' }),
    await owner.create('Customer', { name: 'Mill' }),
  ];
  const { id } = await owner.create('Contact', {
    name: 'Shop',
    email: 'shop@bakery.example',
    customerId: bakery.id,
  });
  await owner.update('Contact', id, { customerId: mill.id });

  const page = await browser.openAs(owner, '/auditEntries');
  await page.getByRole('cell', { name: 'Updated' }).first().click();
  await page.getByRole('row', { name: 'Customer Bakery Mill', exact: true }).waitFor();
});

test('a dialog asks before Escape throws away what was typed', async () => {
  const page = await browser.openAs(sample.owner, '/apiKeys');
  await button(page, 'New key').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Half a thought');
  const questions = [];
  page.on('dialog', (dialog) =>
    questions.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept(),
  );

  await page.keyboard.press('Escape');
  expect(await page.getByRole('dialog').getByLabel('Name').inputValue()).toBe('Half a thought');
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(questions).toHaveLength(2);
});
