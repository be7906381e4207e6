import { expect, test } from 'vitest';
import { createSeller } from '../harness/billing.ts';
import { shoot, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

test('the back office follows the browser before signing in, and the user after, in words and in figures', async () => {
  const { owner, issue, draft } = await createSeller(desk);
  const invoice = await issue(await draft([{ unitPrice: '1000' }]));
  const visitor = await browser.newPage(desk.address(), { locale: 'fr-BE' });
  await visitor.goto('/admin/');
  await visitor.getByRole('button', { name: 'Se connecter' }).waitFor();

  const page = await browser.openAs(owner, '/profile');
  await page.getByRole('combobox', { name: 'Language' }).fill('French');
  await page.getByRole('option', { name: 'French' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('heading', { name: 'Mon profil' }).waitFor();

  await page.goto(`/admin/#/invoices/${invoice.id}/show`);
  await page.getByRole('button', { name: 'Enregistrer un paiement' }).waitFor();
  await shoot(page, 'french');
  expect(await page.getByRole('status').first().innerText()).toMatch(/1\s210,00\s€/);
  expect(await page.locator('html').getAttribute('lang')).toBe('fr');
});
