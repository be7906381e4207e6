import { expect, test } from 'vitest';
import { useProviderFake } from '../fakes/payment-provider.ts';
import { TWIKEY } from '../fakes/twikey.ts';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { createMerchant } from '../harness/providers.ts';

const desk = useDesk();
const fake = useProviderFake(desk, TWIKEY);
const browser = useBrowser();

test('staff block an IBAN, add a subscription, and hand an invoice over to Twikey', async () => {
  const { owner, providerAccount, signMandate, invoice, system } = await createMerchant(desk, fake);
  const mandate = await signMandate();
  const issued = await invoice();
  const page = await browser.openAs(owner, `/providerAccounts/${providerAccount.id}/show`);
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const dialog = page.getByRole('dialog');
  const shoot = (name) =>
    process.env.SCREENSHOTS &&
    page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true });

  await press('Block an IBAN');
  await dialog.getByLabel('IBAN').first().fill('NL91 ABNA 0417 1643 00');
  await dialog.getByLabel('Reason').fill('<b>Abuse</b>');
  await press('Save');
  await page.getByText('NL91ABNA0417164300 · <b>Abuse</b>').waitFor();
  await shoot('twikey-account');

  await page.goto(`/admin/#/invoices/${issued.id}/show`);
  await press('Hand over to Twikey');
  await shoot('twikey-invoice');
  await dialog.getByRole('button', { name: 'Send' }).click();
  await page.waitForURL(/paymentAttempts/);
  await desk.runJobs();
  await press('Send or debit');
  await dialog.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => fake.store.invoices[0].lastAction).toBe('reminder');
  await shoot('twikey-attempt');
  fake.changeInvoice(fake.store.invoices[0], { state: 'PAID' });
  await fake.deliver();

  await page.goto(`/admin/#/mandates/${mandate.id}/show`);
  await press('Add a subscription');
  await dialog.getByLabel('Reference').fill('rent');
  await dialog.getByLabel('Amount').fill('19.99');
  await dialog.getByLabel('Text on the bank statement').fill('Rent');
  await dialog.getByLabel('First debit').fill('2099-01-31');
  await press('Save');
  await page.getByText('RENT · €19.99 · Every month').waitFor();
  expect(await system.db.mandate.findFirst()).toMatchObject({ isScheduled: true });
  expect(await seriousAccessibilityProblems(page, '#main-content')).toEqual([]);
  await shoot('twikey-mandate');
});
