import { beforeAll, expect, it } from 'vitest';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const { newPage } = useBrowser();
const PHONE = { viewport: { width: 360, height: 740 } };

const html = `<p>A new card is charged from your <a href="/help">next invoice</a> on.</p>
  <h2>Add the card</h2><ol><li>Open <strong>Billing</strong>.</li><li>Choose <code>Add a card</code>.</li></ol>
  <aside class="callout callout-warning"><p>Your bank may ask you to <a href="https://bank.example">confirm</a>.</p></aside>
  <h2>Fees</h2><table><tr><th>Card</th><th>Fee</th></tr><tr><td>Debit</td><td>None</td></tr></table>
  <h3>By API</h3><pre><code>POST /cards ${'?a-long-line'.repeat(12)}</code></pre>`;

let organization;
beforeAll(async () => {
  organization = await desk.createOrganization({ name: 'Larkfield' });
  const { owner } = organization;
  const shelf = await owner.create('ArticleCollection', {
    name: 'Payments',
    description: 'Cards and refunds.',
  });
  const common = { status: 'PUBLISHED', collectionId: shelf.id, content: { html }, isFeatured: true };
  const { id } = await owner.create('Article', {
    ...common,
    title: 'Change your card',
    excerpt: 'It takes a minute.',
  });
  await owner.create('Article', { ...common, title: 'Changer de carte', locale: 'fr', translationOfId: id });
  await owner.create('Article', { ...common, title: 'Ask for a refund' });
  // Yellow cannot be read on white, nor white on it.
  await owner.run('mutation { updateKnowledgeSettings(input: { color: "#ffd60a" }) { color } }');
});

it('fits a phone and passes axe on every page, light and dark, within its content policy', async () => {
  const page = await newPage(desk.address(), PHONE);
  const refusals = [];
  page.on(
    'console',
    (message) => message.text().includes('Content Security') && refusals.push(message.text()),
  );

  for (const path of ['/help', '/help/c/payments', '/help/search?q=card', '/a/change-your-card', '/a/none']) {
    await page.goto(path);
    expect(await page.evaluate(() => globalThis.document.documentElement.scrollWidth), path).toBe(360);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(await seriousAccessibilityProblems(page), `${path} ${colorScheme}`).toEqual([]);
    }
  }
  expect(refusals).toEqual([]);
});

it('is searched, rated and read in another language without JavaScript', async () => {
  const page = await newPage(desk.address(), { ...PHONE, javaScriptEnabled: false });
  await page.goto(`/help?org=${organization.slug}`);
  await page.getByRole('searchbox').fill('change card');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Change your card' }).click();
  await page.getByText('Add a comment').click();
  await page.getByLabel('Your comment').fill('Clear enough');
  await page.getByRole('button', { name: 'Yes' }).click();

  expect(await page.getByRole('status').innerText()).toBe('Thank you for your feedback.');
  expect(await organization.system.db.articleFeedback.findMany()).toMatchObject([
    { isHelpful: true, comment: 'Clear enough' },
  ]);

  await page.locator('.languages summary').click();
  await page.getByRole('link', { name: 'Français' }).click();
  await page.waitForURL(`**/a/changer-de-carte?org=${organization.slug}&locale=fr`);
  expect(await page.locator('h1').innerText()).toBe('Changer de carte');
});

it('suggests articles as the reader types, and prints an article without its controls', async () => {
  const page = await newPage(desk.address());
  await page.goto('/help');
  await page.getByRole('searchbox').fill('refu');
  await page.locator('.search .menu a').waitFor();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Print or save as PDF' }).waitFor();

  await page.emulateMedia({ media: 'print' });
  const printed = await page.locator('body').innerText();
  expect(printed).toMatch(/Ask for a refund.*\/a\/ask-for-a-refund.*Add the card/s);
  expect(printed).not.toMatch(/helpful|Search|Print|Related/);
});
