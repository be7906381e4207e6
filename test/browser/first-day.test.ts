import { expect, test } from 'vitest';
import { setUpLink } from '../../subgraphs/directory/organizations/set-up.ts';
import { useSmtp } from '../fakes/smtp.ts';
import { settled, useBrowser } from '../harness/browser.ts';
import { PASSWORD, useDesk } from '../harness/desk.ts';
import { composeMail, postMail } from '../harness/support.ts';

const smtp = useSmtp();
const desk = useDesk(() => ({ SMTP_URL: smtp.url }));
const browser = useBrowser();

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const region = (page, name) => page.getByRole('region', { name, exact: true });
const menu = (page, name) => page.getByRole('menuitem', { name, exact: true }).click();

async function fill(page, values) {
  for (const [label, value] of Object.entries(values))
    await page
      .getByLabel(new RegExp(`^${label}`))
      .first()
      .fill(value);
}

test(
  'from an empty installation to an answered mail, an article and an invoice, which outlive a restart',
  { timeout: 300_000 },
  async () => {
    const email = 'owner@staff.example';
    const page = await browser.newPage(desk.address());
    await page.goto(`/admin/${new URL(await setUpLink(desk.services)).hash}`);
    await fill(page, {
      'Company name': 'First Company',
      'Your name': 'First Owner',
      'Mail address': email,
      Password: PASSWORD,
    });
    await button(page, 'Set up').click();
    await page.getByText('Hello, First Owner').waitFor();
    const second = await browser.openAs({ email, address: desk.address }, '/tickets');
    await second.getByText('This queue is empty.').waitFor();

    await menu(page, 'Customers');
    await page.getByText('Add the companies and people').waitFor();
    await page.getByRole('link', { name: 'New' }).click();
    await fill(page, { Name: 'Bakery' });
    await button(page, 'Save').click();
    await region(page, 'Contacts').getByRole('link', { name: 'New' }).click();
    await expect.poll(() => page.getByRole('combobox', { name: 'Customer' }).inputValue()).toBe('Bakery');
    await fill(page, { Name: 'Shop', 'Mail address': 'shop@bakery.example' });
    await button(page, 'Save').click();
    await page.getByRole('heading', { name: 'Shop' }).waitFor();

    await button(page, 'Settings').click();
    await menu(page, 'API keys');
    await page.getByText('A key lets a program').waitFor();
    await button(page, 'New key').click();
    await fill(page, { Name: 'Mail server' });
    await button(page, 'Save').click();
    const apiKey = await page.getByRole('textbox', { name: 'Your new key' }).inputValue();
    await button(page, 'Done').click();

    await postMail(
      desk.client({ apiKey }),
      await composeMail({ subject: 'Cold oven', messageId: '<oven@bakery.example>' }),
    );
    await second.getByRole('cell', { name: 'Cold oven' }).click();
    await second.getByRole('textbox', { name: 'Message' }).fill('We are on our way.');
    await button(second, 'Send').click();
    await region(second, 'Conversation').getByText('Sent', { exact: true }).waitFor();
    expect(smtp.to('shop@bakery.example')).toMatchObject([
      { inReplyTo: '<oven@bakery.example>', text: 'We are on our way.' },
    ]);

    await page.getByRole('button', { name: /^My status/ }).click();
    await menu(page, 'Busy');
    await second.getByRole('button', { name: 'My status: Busy' }).waitFor();

    await button(page, 'Knowledge').click();
    await menu(page, 'Articles');
    await settled(page);
    await page.getByRole('link', { name: 'New' }).click();
    await fill(page, { Title: 'Heating an oven' });
    await page.getByRole('textbox', { name: 'Text' }).fill('Check the thermostat first.');
    await button(page, 'Save').click();
    await button(page, 'Publish').click();
    await page.getByRole('main').getByText('Published', { exact: true }).first().waitFor();

    await menu(page, 'Billing settings');
    await fill(page, {
      'Legal name': 'First Company BV',
      'VAT number': 'BE0123456749',
      Street: '1 Test Street',
      'Postal code': '1000',
      City: 'Brussels',
      Country: 'BE',
    });
    await button(page, 'Save').click();
    await expect.poll(() => button(page, 'Save').isDisabled()).toBe(true);
    await menu(page, 'Customers');
    await page.getByRole('cell', { name: 'Bakery' }).click();
    await page.getByRole('tab', { name: 'Payments and accounts' }).click();
    await region(page, 'Billing accounts').getByRole('link', { name: 'New' }).click();
    await expect.poll(() => page.getByRole('combobox', { name: 'Customer' }).inputValue()).toBe('Bakery');
    await button(page, 'Save').click();
    await region(page, 'Draft invoices').getByRole('link', { name: 'New' }).click();
    await fill(page, { Reference: 'Oven' });
    await button(page, 'Save').click();
    await fill(region(page, 'Add line'), { Description: 'Repair', 'Unit price': '100', VAT: '21' });
    await button(page, 'Add line').click();
    await region(page, 'Totals').getByText('€121.00').waitFor();
    await button(page, 'Issue invoice').click();
    await button(page.getByRole('dialog'), 'Issue invoice').click();
    await region(second, 'Open invoices').getByText('INV-000001').waitFor();

    await desk.restart();
    const client = desk.client({ apiKey });
    const { tickets, searchArticles } = await client.run(`{
    tickets { nodes { id customer { balance } } }
    searchArticles(query: "why is my thermostat wrong?") { article { title } }
  }`);
    expect(searchArticles).toEqual([{ article: { title: 'Heating an oven' } }]);
    expect(tickets.nodes).toMatchObject([{ customer: { balance: '121.00' } }]);

    await client.update('Ticket', tickets.nodes[0].id, { subject: 'Warm oven' });
    await second.getByRole('heading', { name: 'Warm oven' }).waitFor();
    await second.reload();
    await region(second, 'Conversation').getByText('We are on our way.').waitFor();
  },
);
