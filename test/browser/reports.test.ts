import { expect, test } from 'vitest';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { createHelpdesk, ratingLinks } from '../harness/support.ts';

const desk = useDesk();
const browser = useBrowser();

const photograph = (page, name) =>
  process.env.SCREENSHOTS &&
  page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true });

test("the reports follow their filters, and a customer's documents download", async () => {
  const { owner, system, loadSampleData } = await desk.createOrganization({ name: 'Sample Services' });
  await loadSampleData();
  const customer = await system.db.customer.findFirstOrThrow({ where: { name: 'Sample Bakery' } });
  const page = await browser.openAs(owner, '/reports', { reducedMotion: 'reduce' });
  await page
    .getByRole('region', { name: 'Tickets opened and closed' })
    .locator('.MuiBarElement-root')
    .last()
    .waitFor();
  await photograph(page, 'reports');

  await page.getByRole('combobox', { name: 'Period' }).click();
  await page.getByRole('option', { name: 'All time' }).click();
  await page.getByRole('combobox', { name: 'Customer' }).click();
  await page.getByRole('option', { name: customer.name }).click();
  const opened = await system.db.ticket.count({
    where: { customerId: customer.id, isInvoicing: false, mergedIntoId: null },
  });
  await page.getByRole('group', { name: 'Opened' }).getByText(String(opened), { exact: true }).waitFor();

  await page.goto(`/admin/#/customers/${customer.id}/show`);
  async function download(name) {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download' }).click(),
    ]);
    expect(file.suggestedFilename()).toMatch(name);
    if (process.env.SCREENSHOTS) await file.saveAs(`${process.env.SCREENSHOTS}/${file.suggestedFilename()}`);
  }
  await page.getByRole('button', { name: 'PDF report' }).click();
  await page.getByLabel('First day').fill('2999-01-01');
  await page.getByRole('button', { name: 'Download' }).click();
  await page.getByRole('dialog').getByText('This is before the first day.').waitFor();
  await photograph(page, 'customer-documents');
  await page.getByLabel('First day').fill('2020-01-01');
  await download(/^Sample Bakery support 2020-01-01 .*\.pdf$/);
  await page.getByRole('button', { name: 'Excel export' }).click();
  await download('Sample Bakery tickets.xlsx');
});

test('staff switch ratings on and close a ticket, and its customer rates it on a phone without JavaScript', async () => {
  const help = await createHelpdesk(desk);
  const ticket = await help.openTicket();
  const page = await browser.openAs(help.owner, '/supportSettings');
  await page.getByLabel('Ask for a rating').check();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText('Saved').waitFor();
  await photograph(page, 'support-settings');

  await page.goto(`/admin/#/tickets/${ticket.id}/show`);
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Request closure' }).click();
  await page.getByText(/^Closes \d/).waitFor();
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Cancel the closure' }).click();
  await page.getByText('cancelled the closure').waitFor();
  await page.getByRole('button', { name: 'Close ticket' }).click();
  await page.getByText('has not answered').waitFor();

  const [link] = await ratingLinks(help);
  const phone = await browser.newPage(desk.address(), {
    javaScriptEnabled: false,
    viewport: { width: 360, height: 740 },
  });
  await phone.goto(link);
  await phone.getByRole('radio', { name: 'Satisfied', exact: true }).check();
  await phone.getByLabel('Anything to add').fill('<b>Merci</b>');
  await photograph(phone, 'rating');
  await phone.getByRole('button', { name: 'Send' }).click();
  await phone.getByRole('heading', { name: 'Thank you' }).waitFor();

  const panel = page.getByRole('region', { name: 'Satisfaction' });
  await panel.getByText('<b>Merci</b>').waitFor();
  expect(await panel.getByRole('img').getAttribute('aria-label')).toBe('Satisfied');
  await photograph(page, 'rated-ticket');
  await page.goto(link);
  expect(await seriousAccessibilityProblems(page)).toEqual([]);
});

test('help analytics show deflection for a segment, and start an article from what nobody found', async () => {
  const { owner, anonymous } = await desk.createOrganization();
  const { id: articleId } = await owner.create('Article', {
    title: 'VPN',
    content: { text: 'Text' },
    status: 'PUBLISHED',
  });
  const send = (segment, event) =>
    anonymous.post('/api/kb/events', { visitor: { visitId: segment, segment }, ...event });
  await send('pro', { kind: 'ARTICLE_VIEWED', articleId });
  await send('free', { kind: 'SEARCHED', query: 'export to <PDF>', resultCount: 0 });

  const page = await browser.openAs(owner, '/helpAnalytics');
  const deflection = () => page.getByRole('group', { name: 'Deflection rate' }).textContent();
  expect(await deflection()).toBe('Deflection rate50%1 of 2 visits');
  await page.getByRole('combobox', { name: 'Segment' }).click();
  await page.getByRole('option', { name: 'free' }).click();
  await expect.poll(deflection).toBe('Deflection rate0%0 of 1 visits');

  await page.getByRole('link', { name: 'All events' }).click();
  await page.getByRole('cell', { name: '0 results' }).waitFor();
  await page.goBack();
  await page.getByRole('link', { name: 'Write an article' }).click();
  await expect.poll(() => page.getByLabel('Title').inputValue()).toBe('Export to <PDF>');
});
