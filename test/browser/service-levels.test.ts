import { expect, test } from 'vitest';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { createHelpdesk } from '../harness/support.ts';

const desk = useDesk();
const browser = useBrowser();

test('an admin sets up a calendar and a level, and the queue, the ticket and the report follow them', async () => {
  const help = await createHelpdesk(desk);
  const page = await browser.openAs(help.owner, '/businessCalendars/create');
  const photograph = (name) =>
    process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/service-${name}.png` });
  const visit = (path) => page.goto(`/admin/#${path}`);

  await page.getByRole('textbox', { name: 'Name' }).fill('Office');
  await page.getByRole('button', { name: 'Add' }).last().click();
  await page.getByLabel('Date').fill('2099-12-25');
  await page.getByRole('textbox', { name: 'Holiday' }).fill('Christmas');
  await photograph('calendar');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText('Christmas, 25 Dec 2099').waitFor();

  await visit('/serviceLevels/create');
  await page.getByRole('textbox', { name: 'Name' }).fill('Standard');
  await page.getByLabel('First response').fill('90');
  await page.getByLabel('Resolution').fill('480');
  await photograph('level');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('cell', { name: 'Round the clock' }).waitFor();

  const ticket = await help.openTicket();
  await visit('/tickets');
  await page.getByRole('cell', { name: /Answer in 1h (30|29)m/ }).waitFor();
  await photograph('queue');
  await help.reply(ticket, 'Which model?');
  await page.getByRole('cell', { name: 'Paused' }).click();
  const panel = page.getByRole('region', { name: 'Service level' });
  await panel.getByText('Met').waitFor();
  await panel.getByText(/(8h|7h 59m) left/).waitFor();
  await photograph('ticket');
  expect(await seriousAccessibilityProblems(page)).toEqual([]);

  await visit('/reports');
  const attainment = page.getByRole('region', { name: 'Service level attainment' });
  await attainment.getByText('1 of 1').scrollIntoViewIfNeeded();
  expect(await attainment.getByRole('row').last().innerText()).toMatch(/Standard\s+100%/);
  await photograph('report');
});
