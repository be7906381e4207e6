import { expect, test } from 'vitest';
import { completion, useLanguageModel } from '../fakes/providers.ts';
import { useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { createHelpdesk } from '../harness/support.ts';

const model = useLanguageModel();
const desk = useDesk(model.settings);
const browser = useBrowser();

test('an agent links a public article in a reply, drafts a new one, and orders collections by keyboard', async () => {
  const { owner, openTicket, read } = await createHelpdesk(desk);
  const publish = (title, visibility) =>
    owner.create(
      'Article',
      { title, visibility, status: 'PUBLISHED', content: { text: 'Restart it.' } },
      'url',
    );
  const { url } = await publish('Printer <b>offline</b>', 'PUBLIC');
  await publish('Printer service codes', 'STAFF');
  for (const name of ['One', 'Two', 'Three']) await owner.create('ArticleCollection', { name });
  const ticket = await openTicket();

  const page = await browser.openAs(owner, `/tickets/${ticket.id}/show`);
  await page.getByRole('region', { name: 'Suggested articles' }).getByText('Printer service codes').waitFor();
  await page.getByRole('button', { name: 'Link article' }).click();
  await expect.poll(() => page.getByRole('option').allTextContents()).toEqual(['Printer <b>offline</b>']);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Send', exact: true }).click();
  const sent = async () =>
    (await read(ticket, 'messages { nodes { content { html } } }')).messages.nodes[0]?.content.html;
  await expect.poll(sent).toContain(`href="${url}"`);
  expect(await sent()).toContain('Printer &lt;b&gt;offline&lt;/b&gt;</a>');

  model.script.push(() =>
    completion(JSON.stringify({ title: 'Wake a printer', markdown: 'Press the button.' })),
  );
  await page.getByRole('button', { name: 'Draft an article' }).click();
  await page.getByRole('button', { name: 'Write draft' }).click();
  await page.getByRole('textbox', { name: 'Text' }).getByText('Press the button.').waitFor();
  const { articles } = await owner.run('{ articles(filter: { status: DRAFT }) { nodes { title } } }');
  expect(articles.nodes).toEqual([{ title: 'Wake a printer' }]);

  await page.goto('/admin/#/articleCollections');
  const names = () => page.locator('#main-content li [aria-expanded]').allTextContents();
  await page.getByRole('button', { name: 'Move One down' }).press('Enter');
  await expect.poll(names).toEqual(['Two', 'One', 'Three']);
  await page.keyboard.press('Enter');
  await expect.poll(names).toEqual(['Two', 'Three', 'One']);
});
