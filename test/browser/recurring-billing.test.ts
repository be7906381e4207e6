import { expect, test } from 'vitest';
import { createSeller, SELLER } from '../harness/billing.ts';
import { seriousAccessibilityProblems, settled, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const region = (page, name) => page.getByRole('region', { name, exact: true });

async function pick(page, name, option) {
  await page.getByRole('combobox', { name }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

async function check(page, name) {
  if (process.env.SCREENSHOTS) {
    await settled(page);
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true });
  }
  expect(await seriousAccessibilityProblems(page, '#main-content'), name).toEqual([]);
}

test(
  'time, a charge and usage are billed from the back office, and unused days are credited',
  { timeout: 180_000 },
  async () => {
    const { owner, customer, account, addUser } = await createSeller(desk, {
      settings: { ...SELLER, defaultVatRate: '21' },
    });
    await owner.create('Item', { name: 'Engineer', sellingPrice: '85' });
    const ticket = await owner.create('Ticket', {
      subject: '<b>Printer</b>',
      body: { text: 'Offline.' },
      customerId: customer.id,
      isBillable: true,
    });
    await owner.create('TimeSegment', { ticketId: ticket.id, minutes: 50 });
    await owner.create('UsageRecord', {
      billingAccountId: account.id,
      description: 'Calls',
      quantity: '200',
      unitPrice: '0.015',
      meter: 'Front desk',
      usedOn: '2026-03-20',
    });

    const page = await browser.openAs(await addUser('BILLING'), '/unbilledWork');
    await page.getByText('Choose the item for an hour').waitFor();
    await button(page, 'Change').click();
    await pick(page, 'Item for an hour', 'Engineer');
    await button(page, 'Save').click();
    await page.getByRole('cell', { name: '€70.83' }).waitFor();
    await check(page, 'unbilled');

    await page.getByRole('link', { name: '<b>Printer</b>' }).click();
    await region(page, 'Billing').getByText('€70.83').waitFor();
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/ticket.png` });
    await button(page, 'Bill this').click();
    await button(page, 'Make proforma').click();
    await region(page, 'Totals').getByText('€85.70').waitFor();

    await page.goto(`/admin/#/customers/${customer.id}/show`);
    await page.getByRole('tab', { name: 'Subscriptions' }).click();
    await region(page, 'Unbilled usage').getByText('Front desk').waitFor();
    await region(page, 'Recurring charges').getByRole('link', { name: 'New' }).click();
    await pick(page, 'Billing account', 'Acme');
    for (const [label, value] of Object.entries({
      Description: 'Hosting',
      'Unit price': '100',
      'First day': '2026-03-15',
      'Billing day': '1',
    }))
      await page.getByLabel(label).fill(value);
    await check(page, 'charge-form');
    await button(page, 'Save').click();
    await region(page, 'Billed periods').waitFor();
    const chargePage = page.url();

    await page.goto('/admin/#/billingRuns/create');
    await page.getByLabel('Up to').fill('2026-04-01');
    await pick(page, 'Makes', 'Invoices');
    await page.getByText('1 account, €190.99 with VAT').waitFor();
    await region(page, 'Preview').getByText('Pro rata 17/31').waitFor();
    await check(page, 'preview');
    await button(page, 'Start run').click();
    await button(page.getByRole('dialog'), 'Start run').click();
    await region(page, 'Billed').getByRole('link', { name: 'INV-000001' }).waitFor();
    await region(page, 'Progress').getByText('1 of 1 accounts checked').waitFor();
    await check(page, 'run');

    await page.goto(chargePage);
    await button(page, 'End').click();
    await page.getByRole('dialog').getByLabel('Last day').fill('2026-04-10');
    await button(page.getByRole('dialog'), 'End').click();
    await page.getByText('20 days · €66.67').waitFor();
    await check(page, 'charge');
    await button(page, 'Credit unused days').click();
    await button(page.getByRole('dialog'), 'Credit unused days').click();
    await page.getByText('Credit note issued').waitFor();

    const { invoices } = await owner.run('{ invoices(first: 1) { nodes { number totals { net } } } }');
    expect(invoices.nodes).toEqual([{ number: 'CN-000001', totals: { net: '66.67' } }]);
  },
);
