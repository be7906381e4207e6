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

  test("two editors lose neither's text, and a version and a deleted article come back", async () => {
    const { owner } = await desk.createOrganization();
    const markdown = '> [!TIP]\n> Shake it.\n\n![Tour](https://vimeo.com/1)\n\nOpen the lid.';
    const { id, content } = await owner.create(
      'Article',
      { title: 'Toner', content: { markdown } },
      'id content { html }',
    );
    const saved = async () =>
      (await owner.run('query ($id: ID!) { article(id: $id) { title content { html } } }', { id })).article;
    const page = await browser.openAs(owner, `/articles/${id}`);
    const button = (name, within = page) => within.getByRole('button', { name, exact: true });
    const text = page.getByRole('textbox', { name: 'Text' });

    await text.getByText('Open the lid.').click();
    await page.keyboard.press('End');
    await page.keyboard.type(' Mine.');
    await text.evaluate(async (editor) => {
      const canvas = new OffscreenCanvas(4, 4);
      canvas.getContext('2d');
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([await canvas.convertToBlob()], 'lid.png'));
      editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
    });
    await text.getByRole('img', { name: 'lid' }).waitFor();

    await owner.update('Article', id, { title: 'New toner', content: { text: 'Theirs.' } });
    await button('Save').click();
    await page.getByText(`${owner.name} has changed this article`).waitFor();
    await page.locator('ins', { hasText: 'Theirs' }).waitFor();
    expect(await seriousAccessibilityProblems(page, '#main-content')).toEqual([]);
    await button('Continue with my text').click();
    await button('Save').click();
    await page.getByText('Version 3').waitFor();
    const merged = await saved();
    expect(merged.title).toBe('New toner');
    expect(merged.content.html).toContain(
      content.html.replace('lid.</p>', 'lid. Mine.</p><img alt="lid" src="/api/kb/blobs/'),
    );

    await button('Restore', page.getByRole('listitem').filter({ hasText: 'Version 2' })).click();
    await button('Restore', page.getByRole('dialog')).click();
    await page.getByText('Version 4: Restored version 2').waitFor();

    await owner.run('mutation ($id: ID!) { deleteArticle(id: $id) }', { id });
    await page.goto('/admin/#/article-bin');
    await page.getByText('Deleted articles').waitFor();
    await button('Restore').click();
    await page.getByText('The bin is empty.').waitFor();
    expect((await saved()).content.html).toBe('<p>Theirs.</p>');
  });

  test('the review queue is searched, and steps back when its last page empties', async () => {
    const { owner } = await desk.createOrganization();
    for (let number = 10; number < 36; number++)
      await owner.create('Article', {
        title: `Fax ${number}`,
        content: { text: 'Dial.' },
        status: 'PUBLISHED',
      });
    await owner.run('mutation { flagArticlesOutdated(keyword: "fax", note: "Gone") { id } }');

    const page = await browser.openAs(owner, '/articleReviewQueue');
    const titles = () => page.locator('tbody td:first-child').allTextContents();
    const search = page.getByRole('searchbox', { name: 'Search' });
    await search.fill('fax 17');
    await expect.poll(titles).toEqual(['Fax 17']);
    expect(await seriousAccessibilityProblems(page, '#main-content')).toEqual([]);
    await search.clear();

    await page.getByRole('button', { name: 'Go to page 2' }).click();
    await expect.poll(titles).toEqual(['Fax 10']);
    await page.getByRole('button', { name: 'Mark reviewed' }).click();
    await expect.poll(titles).toHaveLength(25);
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
