import { describe, expect, test } from 'vitest';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

describe('articles', () => {
  test('one that is written in the editor reaches visitors once it is published', async () => {
    const { owner, anonymous } = await desk.createOrganization();
    await owner.create('Article', { title: 'Taken', content: { text: 'Text' } });
    const found = async () =>
      (await anonymous.run('{ searchArticles(query: "toner") { article { slug content { html } } } }'))
        .searchArticles;

    const page = await browser.openAs(owner, '/articles/create');
    await page.getByLabel('Title').fill('Change the toner');
    await page.getByRole('textbox', { name: 'Text' }).click();
    await page.keyboard.type('Open the **front** <lid>.');
    await page.getByLabel('Slug').fill('taken');
    expect(await seriousAccessibilityProblems(page)).toEqual([]);
    await page.getByRole('button', { name: 'Save' }).click();
    await page.locator('form').getByText('Another article in this locale already has this slug.').waitFor();
    await page.getByLabel('Slug').clear();
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByRole('heading', { name: 'Change the toner' }).waitFor();
    expect(await found()).toEqual([]);

    await page.getByRole('button', { name: 'Publish' }).click();
    await page.getByRole('button', { name: 'Archive' }).waitFor();
    expect(await found()).toEqual([
      {
        article: {
          slug: 'change-the-toner',
          content: { html: '<p>Open the <strong>front</strong> &lt;lid&gt;.</p>' },
        },
      },
    ]);
  });

  test('editing the title leaves a table and a regional locale as they were', async () => {
    const { owner } = await desk.createOrganization();
    const input = {
      title: 'Tarifs',
      locale: 'fr-BE',
      content: { markdown: '| Jour | Prix |\n|---|---|\n| Lundi | 5 |' },
    };
    const { id, ...before } = await owner.create('Article', input, 'id locale content { html }');

    const page = await browser.openAs(owner, `/articles/${id}`);
    await page.getByRole('textbox', { name: 'Text' }).getByText('Lundi').waitFor();
    await page.getByLabel('Title').fill('Nos tarifs');
    expect(await page.getByRole('combobox', { name: 'Language' }).inputValue()).toBe('French (Belgium)');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByRole('heading', { name: 'Nos tarifs' }).waitFor();

    expect(
      (await owner.run('query ($id: ID!) { article(id: $id) { locale content { html } } }', { id })).article,
    ).toEqual(before);
  });

  test('the list ranks a whole question, drafts included, and follows changes', async () => {
    const { owner } = await desk.createOrganization();
    const add = (title, text, status) => owner.create('Article', { title, content: { text }, status });
    await add('Printer offline', 'Restart it.', 'DRAFT');
    await add('Office VPN', 'It also reaches the printer.', 'PUBLISHED');
    await add('Invoices', 'Sent monthly.', 'PUBLISHED');

    const page = await browser.openAs(owner, '/articles');
    const titles = () => page.locator('tbody td:first-child').allTextContents();
    await expect.poll(titles).toEqual(['Invoices', 'Office VPN', 'Printer offline']);

    await page.getByRole('textbox', { name: 'Search' }).fill('Why are my printers always offline?');
    await expect.poll(titles).toEqual(['Printer offline', 'Office VPN']);

    await add('Offline maps', 'Download them.', 'PUBLISHED');
    await expect.poll(titles).toEqual(['Printer offline', 'Offline maps', 'Office VPN']);

    await page.getByRole('combobox', { name: 'Status' }).click();
    await page.getByRole('option', { name: 'Draft' }).click();
    await expect.poll(titles).toEqual(['Printer offline']);
  });
});
