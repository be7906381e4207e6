import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { seriousAccessibilityProblems, shoot, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

test('a file is previewed, mapped, asked about and imported, and the filtered list is exported', async () => {
  const { owner } = await desk.createOrganization();
  const page = await browser.openAs(owner, '/items');
  await page.getByRole('link', { name: 'Import a file' }).click();
  await page.getByRole('button', { name: 'Choose a file' }).waitFor();
  const buffer = Buffer.from('Price list\nThing;Price;Colour\nDesk;1.250;oak\nLamp;40;red\nChair;ask us;\n');
  await page.locator('input[type=file]').setInputFiles({ name: 'prices.csv', mimeType: 'text/csv', buffer });

  await page.getByRole('combobox', { name: 'Thing' }).selectOption('name');
  await page.getByText('New: 1.').waitFor();
  await shoot(page, 'import');
  expect(await seriousAccessibilityProblems(page, '#main-content')).toEqual([]);
  expect(await page.getByRole('button', { name: 'Import the other rows' }).isDisabled()).toBe(true);
  await page.getByRole('combobox', { name: 'Numbers are written' }).click();
  await page.getByRole('option', { name: '1.234,56' }).click();
  await page.getByText('New: 2.').waitFor();
  await page.getByRole('button', { name: 'Import the other rows' }).click();
  await page.getByRole('link', { name: 'Open the list' }).click();

  await page.getByText('€1,250.00').waitFor();
  await page.getByLabel('Search', { exact: true }).fill('desk');
  await page.getByText('Lamp').waitFor({ state: 'hidden' });
  await page.getByRole('button', { name: 'Export and import' }).click();
  const saved = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Export to CSV' }).click();
  expect((await readFile(await (await saved).path(), 'utf8')).trim().split('\n').slice(1)).toEqual([
    expect.stringMatching(/^Desk,.*1250\.00/),
  ]);
});
