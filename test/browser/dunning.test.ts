import { expect, test } from 'vitest';
import { createCreditor } from '../harness/bank.ts';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { withDunning } from '../harness/dunning.ts';

const desk = useDesk();
const browser = useBrowser();

test('staff add steps, and follow a failed debit from the queue to a plan and a pause', async () => {
  const { owner, invoice, collect, failDebit, attention } = withDunning(desk, await createCreditor(desk));
  await invoice();
  await failDebit((await collect()).debits[0], 'MS02');

  const page = await browser.openAs(owner, '/dunningSteps');
  await page.getByRole('button', { name: 'Add the standard steps' }).click();
  await page.getByText('Send a payment link').waitFor();

  await page.goto('/admin/#/collectionsDashboard');
  await page.getByText('The customer refused it (MS02).').waitFor();
  await page.getByRole('link', { name: 'INV-000001' }).click();

  const dialog = page.getByRole('dialog');
  await page.getByRole('button', { name: 'Spread over instalments' }).click();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('region', { name: 'Instalments' }).getByText('€40.34').first().waitFor();
  await page.getByRole('button', { name: 'Pause dunning' }).click();
  await dialog.getByLabel('Reason').fill('<b>Disputed</b>');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await page.getByText('Paused. <b>Disputed</b>').waitFor();
  expect(await seriousAccessibilityProblems(page, '#main-content')).toEqual([]);

  await page.goto('/admin/#/collectionsDashboard');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await dialog.getByRole('button', { name: 'Dismiss' }).click();
  await page.getByText('Nothing needs attention.').waitFor();
  expect(await attention()).toEqual([]);
});
