import { expect, test } from 'vitest';
import { useProviderFake } from '../fakes/payment-provider.ts';
import { SLIMPAY } from '../fakes/slimpay.ts';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { createMerchant } from '../harness/providers.ts';

const desk = useDesk();
const fake = useProviderFake(desk, SLIMPAY);
const browser = useBrowser();

test('a customer pays on a phone with the link that staff copied', { timeout: 120_000 }, async () => {
  desk.services.settings.publicUrl = desk.address();
  const merchant = await createMerchant(desk, fake);
  const { id } = await merchant.invoice();

  const office = await browser.openAs(merchant.owner, `/invoices/${id}/show`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await office
    .getByRole('region', { name: 'Payment page' })
    .getByRole('button', { name: 'Copy link' })
    .click();
  const url = await office.evaluate('navigator.clipboard.readText()');

  const page = await browser.newPage(desk.address(), { viewport: { width: 360, height: 740 } });
  await page.goto(url);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    expect(await seriousAccessibilityProblems(page)).toEqual([]);
  }
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);

  await page.getByRole('button', { name: 'Pay €121.00 now' }).click();
  await page.getByRole('button', { name: 'Confirm at the bank' }).click();
  await page.getByText('We are waiting for confirmation').waitFor();
  await desk.runJobs();
  await page.getByText('This invoice is paid').waitFor();

  expect([await page.getByRole('button').count(), await merchant.balance()]).toEqual([0, '0.00']);
});
