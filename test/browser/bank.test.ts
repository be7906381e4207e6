import { expect, test } from 'vitest';
import { camt, createCreditor } from '../harness/bank.ts';
import { seriousAccessibilityProblems, shoot, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

test('an invoice is debited and returned, and then paid by a transfer that staff match', async () => {
  const { owner, invoice, system, balance } = await createCreditor(desk);
  const issued = await invoice();
  const page = await browser.openAs(owner, '/collectionRuns');

  await page.getByRole('button', { name: 'New run' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download the bank file' }).click();
  expect((await saved).suggestedFilename()).toMatch(/^direct-debits-.*\.xml$/);
  await page.getByText('Under way').waitFor();
  await shoot(page, 'collection-run');

  const runPage = page.url();
  const { endToEndId } = await system.db.paymentAttempt.findFirst();
  const statement = camt([
    { amount: '121.00', endToEndId },
    { amount: '-121.00', endToEndId, reason: 'MD06' },
    { amount: '121.00', name: 'Celik', text: '&lt;b>Sorry&lt;/b>' },
  ]);
  await page.goto('/admin/#/bankTransactions');
  await page.getByText('Import a camt.053').waitFor();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'statement.xml', mimeType: 'text/xml', buffer: Buffer.from(statement) });
  await page.getByText('3 new, 0 updated and 0 skipped.').waitFor();
  await page.getByText('<b>Sorry</b>').waitFor();
  expect(await seriousAccessibilityProblems(page, '#main-content')).toEqual([]);
  await shoot(page, 'bank');
  await page.getByRole('button', { name: /^Pay INV-000001/ }).click();
  await expect.poll(balance).toBe('0.00');

  await page.goto(`/admin/#/invoices/${issued.id}/show`);
  await page
    .getByRole('region', { name: 'Payment attempts' })
    .getByText('The customer asked for their money back (MD06).')
    .waitFor();
  await shoot(page, 'debited-invoice');

  await page.goto(runPage);
  await page.getByText('Returned', { exact: true }).waitFor();
  await page.getByRole('button', { name: 'Download the bank file' }).waitFor({ state: 'hidden' });
});
