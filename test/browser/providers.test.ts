import { expect, test } from 'vitest';
import { DAY } from '../../platform/clock.ts';
import { DIGIWALLET } from '../fakes/digiwallet.ts';
import { useProviderFake } from '../fakes/payment-provider.ts';
import { createSeller } from '../harness/billing.ts';
import { seriousAccessibilityProblems, shoot, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const fake = useProviderFake(desk, DIGIWALLET);
const browser = useBrowser();

test('staff connect a provider, have a mandate signed, settle a debit whose answer was lost, and refund it', async () => {
  const seller = await createSeller(desk);
  const invoice = await seller.issue(await seller.draft());
  const page = await browser.openAs(seller.owner, '/providerAccounts/create');
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
  const dialog = page.getByRole('dialog');
  async function check(name) {
    await shoot(page, name);
    expect(await seriousAccessibilityProblems(page, '#main-content')).toEqual([]);
  }

  await page.getByRole('combobox', { name: 'Provider' }).click();
  await page.getByRole('option', { name: 'DigiWallet' }).click();
  await page.getByLabel('Outlet id').fill(fake.input.digiWallet.outletId);
  await page.getByLabel('API key').fill('wrong');
  await check('provider-form');
  await press('Save');
  await page
    .getByRole('alert')
    .getByText('DigiWallet refuses the API key.')
    .or(page.getByText('On', { exact: true }))
    .waitFor();
  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByLabel('API key').fill(fake.input.digiWallet.apiKey);
  await press('Save');
  await press('Test the connection');
  await page.getByText('The provider accepts these settings').waitFor();

  await page.goto(`/admin/#/billingAccounts/${seller.account.id}/show`);
  await press('Ask for a mandate');
  await shoot(page, 'mandate-request');
  await press('Make the link');
  fake.sign(await page.getByLabel('Link to sign').inputValue());
  await check('mandate');
  await fake.deliver();
  await page.getByText('Active', { exact: true }).waitFor();

  await page.goto(`/admin/#/invoices/${invoice.id}/show`);
  await press('Debit now');
  await press('Debit now', dialog);
  await page.getByText('Planned').waitFor();
  await shoot(page, 'invoice-attempts');
  fake.failNext(/charge/, 'lose the answer');
  desk.clock.advance(14 * DAY);
  await desk.runJobs();
  desk.clock.reset();

  await page.reload();
  await page.getByText('Unknown', { exact: true }).click();
  await page.getByText('the customer may have been charged').waitFor();
  await check('attempt');
  await press('Mark paid');
  await press('Mark paid', dialog);
  await page.getByRole('link', { name: /^€121\.00/ }).click();
  await press('Refund');
  await dialog.getByLabel('Amount').fill('21');
  await press('Refund', dialog);
  await page.getByText('To be transferred').waitFor();
  await check('refund');
  expect(fake.ledger()).toHaveLength(1);
});
