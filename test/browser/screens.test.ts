import { expect, test } from 'vitest';
import { seriousAccessibilityProblems, settled, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const browser = useBrowser();

/** What a message key looks like on a page that lacks its message. */
const UNTRANSLATED = /\b(resources|pages|enums|common|shell|notifications|ra)\.[a-zA-Z]+\b[\w.]*/g;

async function check(page, name) {
  await settled(page);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
  const text = await page.locator('body').innerText();
  expect.soft(text.match(UNTRANSLATED), name).toBeNull();
  expect.soft(text, name).not.toContain('Something went wrong');
  expect
    .soft(await seriousAccessibilityProblems(page, name === 'home' ? 'html' : '#main-content'), name)
    .toEqual([]);
}

test(
  'every screen in the menu opens on sample data, translated and with no serious accessibility problem',
  { timeout: 600_000 },
  async () => {
    const organization = await desk.createOrganization({ name: 'Sample Services' });
    await organization.loadSampleData();
    const page = await browser.openAs(organization.owner, '/', {
      colorScheme: process.env.COLOR_SCHEME,
    });
    const menu = page.getByRole('navigation', { name: 'Main menu' });
    await menu.getByRole('button', { name: 'Settings' }).click();
    const links = await menu.getByRole('menuitem').evaluateAll((items) => items.map((item) => item.hash));
    expect(links).toContain('#/customers');

    for (const link of links.filter((hash) => hash.match(process.env.SCREENS ?? ''))) {
      const name = link.slice(2) || 'home';
      await page.goto(`/admin/${link}`);
      await check(page, name);

      const row = page.locator('.RaDataTable-clickableRow').first();
      if ((await row.count()) === 0) continue;
      await row.click({ position: { x: 70, y: 3 } });
      await check(page, `${name}-record`);
    }
  },
);
