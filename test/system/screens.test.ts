import { beforeAll, expect, test } from 'vitest';
import { features, resources } from '../harness/back-office.ts';
import { seriousAccessibilityProblems, settled, shoot, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { fillForm, fillInput, inputFor, pressFor } from '../harness/forms.ts';

const desk = useDesk();
const browser = useBrowser();
const { SCREENS = '', ROLE, COLOR_SCHEME, WIDTH = 1360 } = process.env;
const SLOW = { timeout: 600_000 };

/** What a message key looks like on a page that lacks its message. */
const UNTRANSLATED = /\b(resources|pages|enums|common|shell|notifications|ra)\.[a-zA-Z]+\b[\w.]*/g;
/** An id before an @ is part of a mail's Message-ID. */
const RAW = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}(?!@)|\{"\w+":|\[object Object\]|\bundefined\b|\bNaN\b/g;

let organization;
beforeAll(async () => {
  organization = await desk.createOrganization({ name: 'Sample Services' });
  await organization.loadSampleData();
});

/** A page spends much of its time waiting, so two share the work. */
async function inTwoPages(user, items, visit) {
  const queue = items.filter(({ name }) => name.match(SCREENS));
  const options = { colorScheme: COLOR_SCHEME, viewport: { width: Number(WIDTH), height: 900 } };
  async function work() {
    const page = await browser.openAs(user, '/profile', options);
    page.on('dialog', (dialog) => dialog.accept());
    while (queue.length > 0) await visit(page, queue.shift());
  }
  await Promise.all([work(), work()]);
}

const partsChecked = new Set();

/** Most screens are twins, made of the same parts. Axe, which is slow, looks at those that bring a new one. */
async function hasNewParts(page) {
  const parts = await page
    .locator('#main-content *:not(svg *)')
    .evaluateAll((all) => [
      ...new Set(
        all.map((part) => `${part.tagName} ${part.role} ${part.getAttribute('class')?.match(/Mui\S+/g)}`),
      ),
    ]);
  const before = partsChecked.size;
  for (const part of parts) partsChecked.add(part);
  return partsChecked.size > before;
}

async function check(page, name) {
  await settled(page, process.env.SCREENSHOTS ? 150 : 40);
  await shoot(page, name);
  await checkNow(page, name);
}

async function checkNow(page, name) {
  const text = await page.locator('body').innerText();
  expect.soft(text.match(UNTRANSLATED), name).toBeNull();
  expect.soft(text.match(RAW), name).toBeNull();
  expect.soft(text, name).not.toContain('Something went wrong');
  const overflow = await page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth);
  expect.soft(overflow, `${name} is wider than the window`).toBe(0);
  if (await hasNewParts(page))
    expect
      .soft(await seriousAccessibilityProblems(page, name === 'home' ? 'html' : '#main-content'), name)
      .toEqual([]);
}

test(
  'every screen opens on sample data, in words and with no serious accessibility problem',
  SLOW,
  async () => {
    const screens = [{ name: 'home' }, ...features.filter(({ type, isInMenu }) => type || isInMenu)];
    expect(screens.map(({ name }) => name)).toEqual(expect.arrayContaining(['customers', 'ledgerEntries']));

    await inTwoPages(
      ROLE ? await organization.addUser(ROLE) : organization.owner,
      screens,
      async (page, { name, create, hasOwnPage }) => {
        await page.goto(`/admin/#/${name === 'home' ? '' : name}`);
        await check(page, name);

        // A record that opens in its form is seen by the next test.
        if (create && !hasOwnPage && !TESTED_ELSEWHERE[name] && !process.env.SCREENSHOTS) return;
        const row = page.locator('.RaDataTable-clickableRow').first();
        if ((await row.count()) === 0) return;
        await row.click({ position: { x: 70, y: 3 } });
        await check(page, `${name}-record`);
      },
    );
  },
);

/** What a new record needs beyond its required inputs. Null takes the first choice. */
const VALUES = {
  contacts: { name: 'Made by the test', email: 'made@customer.example' },
  segmentRules: { segment: 'made' },
  suggestionRules: { route: '/made' },
  searchSynonyms: { terms: ['made', 'built'] },
};

/** The input that an edit changes and its new value, where that is not the name. */
const CHANGES = {
  dunningSteps: ['daysAfterDue', '99'],
  evaluationQuestions: ['question'],
  recurringCharges: ['description'],
  searchSynonyms: ['terms', ['changed']],
  segmentRules: ['segment', 'changed'],
  suggestionRules: ['route', '/changed'],
  supportSheets: ['title'],
  tickets: ['subject'],
  timeSegments: ['description'],
  usageRecords: ['meter'],
};

/** These need a server to talk to or have an editor of their own, and so a test of their own. */
const TESTED_ELSEWHERE = {
  articles: 'articles.test.ts',
  billingRuns: 'recurring-billing.test.ts',
  mailboxes: 'mailboxes.test.ts',
  proformas: 'billing.test.ts',
  providerAccounts: 'providers.test.ts',
};

async function addAnAction(page) {
  await page.getByRole('button', { name: 'Add an action' }).click();
  await page.getByRole('combobox', { name: 'Action 1' }).click();
  await page.getByRole('option', { name: 'Remove the assignee' }).click();
}

async function createEditAndDelete(page, { name, type, ...can }) {
  const save = page.getByRole('button', { name: 'Save', exact: true });
  const stored = async (id, field) =>
    (
      await organization.owner.run(
        `query ($id: ID!) { ${name}(filter: { ids: [$id] }) { nodes { ${field} } } }`,
        { id },
      )
    )[name].nodes;
  async function leaveFormBy(button, mutation) {
    const form = page.url();
    const result = await pressFor(page, button, mutation);
    await page.waitForURL((url) => url.href !== form);
    return result;
  }

  await page.goto(`/admin/#/${name}/create`);
  await page.locator('.create-page .ra-input').first().waitFor();
  await fillForm(page, VALUES[name]);
  if (name === 'automationRules') await addAnAction(page);
  const { id } = await leaveFormBy(save, `create${type}`);

  const [source = 'name', value = 'Changed by the test'] = CHANGES[name] ?? [];
  await page.goto(`/admin/#/${name}/${id}`);
  await page.locator('.edit-page .ra-input').first().waitFor();
  await checkNow(page, `${name}-form`);
  await fillInput(page, inputFor(page, source), value);
  await leaveFormBy(save, `update${type}`);
  expect(String((await stored(id, source))[0][source])).toContain(String(value));

  if (!can.delete) return;
  await page.goto(`/admin/#/${name}/${id}`);
  await page.locator('.edit-page .ra-delete-button').click();
  await leaveFormBy(page.getByRole('dialog').getByRole('button', { name: 'Confirm' }), `delete${type}`);
  expect(await stored(id, 'id')).toEqual([]);
}

test('every resource with a form creates, edits and deletes a record', SLOW, async () => {
  const editable = resources.filter(({ name, create }) => create && !TESTED_ELSEWHERE[name]);
  const failures = {};
  await inTwoPages(organization.owner, editable, (page, resource) =>
    createEditAndDelete(page, resource).catch(async (error) => {
      const complaints = await page.locator('p.Mui-error').allInnerTexts();
      failures[resource.name] = [page.url(), error.message, ...complaints].join(' ');
      await page.reload();
    }),
  );
  expect(failures).toEqual({});
});
