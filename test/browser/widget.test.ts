import { SignJWT } from 'jose';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { useStreamingModel } from '../fakes/streaming-model.ts';
import { seriousAccessibilityProblems, useBrowser } from '../harness/browser.ts';
import { useDesk } from '../harness/desk.ts';
import { startHostSite } from '../harness/host-site.ts';
import { createHelpdesk } from '../harness/support.ts';

const model = useStreamingModel();
const desk = useDesk(() => model.settings());
const { newPage, openAs } = useBrowser();

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

let site, organization, secret;
beforeAll(async () => {
  site = await startHostSite(desk.address());
  organization = await createHelpdesk(desk);
  const { owner } = organization;
  const picture = await (await owner.fetch('/api/kb/blobs', { method: 'POST', body: PNG })).json();
  const { id: collectionId } = await owner.create('ArticleCollection', { name: 'Payments' });
  const publish = async (title, html, values) =>
    (
      await owner.create('Article', {
        title,
        content: { html },
        collectionId,
        status: 'PUBLISHED',
        ...values,
      })
    ).id;

  await publish('Ask for a refund', '<p>A refund reaches your bank account within five working days.</p>', {
    isFeatured: true,
  });
  await publish('Invoices <img src=x> explained', '<p>An invoice is sent each month.</p>');
  const card = await publish(
    'Change your card',
    `<p>See <a href="/a/ask-for-a-refund">refunds</a> or <a href="https://bank.example/a/cards">your bank</a>.</p>
    <h2>Add the card</h2><ol><li>Open <strong>Billing</strong>.</li><li>Choose <code>Add a card</code>.</li></ol>
    <img src="/api/kb/blobs/${picture.id}" alt="The form">
    <aside class="callout callout-warning"><p>Your bank may ask you to confirm.</p></aside>
    <h2>Fees</h2><table><tr><th>Card</th><th>Fee</th></tr><tr><td>Debit</td><td>None</td></tr></table>`,
  );
  ({ secret } = await owner.run('mutation { secret: rotateWidgetIdentitySecret }'));
  await owner.create('ServiceLevel', { name: 'Standard', firstResponseMinutes: 240, resolutionMinutes: 480 });
  await owner.create('SuggestionRule', { route: '/billing/*', articleIds: [card] });
  await owner.run(
    'mutation { updateWidgetSettings(input: { links: [{ label: "Status", url: "https://status.example" }] }) { id } }',
  );
});
afterAll(() => site?.stop());

/** The host's page. `seen` gets the widget's events and any violation of the content policy. */
async function visit(path, query = {}, options = {}) {
  const page = await newPage(site.address, options);
  const seen = [];
  await page.exposeFunction('note', (name) => seen.push(name));
  await page.addInitScript(() => {
    const events = 'open close search article rate answer escalate reply'
      .split(' ')
      .map((name) => `kb-${name}`);
    for (const name of [...events, 'securitypolicyviolation'])
      globalThis.addEventListener(name, () => globalThis.note(name));
  });
  await page.goto(`${path}?${new URLSearchParams({ org: organization.slug, ...query })}`);
  const widget = page.locator('kb-widget');
  const role = (kind) => (name) => widget.getByRole(kind, { name, exact: typeof name === 'string' });
  return {
    page,
    widget,
    seen,
    panel: widget.locator('.panel'),
    button: role('button'),
    link: role('link'),
    heading: role('heading'),
    search: widget.getByRole('searchbox'),
    shows: (text) => widget.locator('.panel > :not(.unseen)').getByText(text).first().waitFor(),
    passesAxe: async () => expect(await seriousAccessibilityProblems(page, 'kb-widget')).toEqual([]),
  };
}

const isFocused = (locator) => locator.evaluate((element) => element.matches(':focus'));
const styleOf = (locator, name) =>
  locator.evaluate((element, key) => globalThis.getComputedStyle(element)[key], name);

it('is browsed, searched and rated by mouse, under hostile CSS and a strict policy, and then offline', async () => {
  const { page, widget, panel, seen, button, link, heading, search, shows, passesAxe } =
    await visit('/billing/cards');
  await button('Help').click();
  await heading('Suggested for you').waitFor();
  expect(await panel.boundingBox()).toEqual({ x: 960, y: 232, width: 380, height: 580 });
  expect(
    await Promise.all(
      ['fontSize', 'fontStyle', 'letterSpacing', 'direction'].map((name) => styleOf(panel, name)),
    ),
  ).toEqual(['14px', 'normal', 'normal', 'ltr']);
  expect(await link('Status').getAttribute('href')).toBe('https://status.example');
  await passesAxe();

  await link('Change your card').click();
  await link('Fees').click();
  expect(await isFocused(heading('Fees'))).toBe(true);
  await expect.poll(() => widget.getByAltText('The form').evaluate((image) => image.naturalWidth)).toBe(1);
  expect(await styleOf(widget.locator('.callout'), 'position')).toBe('relative');
  expect(await link('your bank').evaluate(({ target, rel }) => [target, rel])).toEqual([
    '_blank',
    'noopener noreferrer',
  ]);
  await link('refunds').click();
  await heading('Ask for a refund').waitFor();
  expect(page.url()).toMatch(/\/billing\/cards\?[^#]*$/);
  await button('No').click();
  await shows('Sorry that it did not help');
  await widget.getByLabel('What was missing').fill('Which days?');
  await passesAxe();

  // Leaving sends the vote that was waiting for its comment.
  await button('Back').click();
  await expect
    .poll(() => organization.system.db.articleFeedback.findMany())
    .toMatchObject([{ isHelpful: false, comment: 'Which days?' }]);
  await button('Expand').click();
  await passesAxe();
  await button('Back').click();
  await widget.locator('summary', { hasText: '3 articles' }).click();
  await link('Invoices <img src=x> explained').click();
  await shows('Not finding what you need?');
  await button('Back').click();

  // The first search is held back until the second has been shown.
  let held;
  await page.route(/\/api\/kb\/search.*q=invoice/, (route) => (held = route));
  await search.fill('invoice');
  await expect.poll(() => held).toBeDefined();
  await search.fill('working days');
  await widget.locator('.hit mark').first().waitFor();
  await held.continue().catch(() => {});
  await passesAxe();
  expect(await widget.locator('.hit').allInnerTexts()).toEqual([expect.stringContaining('Ask for a refund')]);
  await search.fill('zeppelin');
  await shows('Not in our articles?');
  await button('Close').click();

  await page.reload();
  await button('Help').waitFor();
  await page.context().setOffline(true);
  await button('Help').click();
  await shows('You are offline');
  expect(await panel.boundingBox()).toMatchObject({ width: 720, height: 800 });
  await search.fill('debit');
  await expect.poll(() => widget.locator('a.row:visible').count()).toBe(1);
  await link('Change your card').click();
  await shows('Your bank may ask you');
  await button('Back').click();
  await search.fill('');
  await button('Shrink').click();
  await passesAxe();
  await page.context().setOffline(false);
  await heading('Browse by topic').waitFor();

  expect([...new Set(seen)].sort()).toEqual(['kb-article', 'kb-close', 'kb-open', 'kb-rate', 'kb-search']);
  const events = await organization.system.db.helpEvent.findMany({ orderBy: { id: 'asc' } });
  expect(events.flatMap(({ source }) => source ?? [])).toEqual(['suggestion', 'link', 'tree']);
  expect(events).toContainEqual(
    expect.objectContaining({ query: 'zeppelin', resultCount: 0, route: '/billing/cards' }),
  );
  expect(new Set(events.map(({ visitId }) => visitId)).size).toBe(1);
});

it("goes by keyboard from a question to a ticket and an agent's live reply, across a reload", async () => {
  const { page, widget, panel, seen, button, link, search, shows, passesAxe } = await visit('/orders', {
    secret: 'x1',
  });
  const { keyboard } = page;
  const own = page.getByLabel('Own field');
  async function tabTo(locator) {
    await locator.waitFor();
    for (let presses = 0; !(await isFocused(locator)); presses++) {
      expect(presses).toBeLessThan(20);
      await keyboard.press('Tab');
    }
  }

  await button('Help').waitFor();
  await own.focus();
  await keyboard.press('Control+/');
  expect(await isFocused(search)).toBe(true);
  await link('Ask for a refund').waitFor();
  await keyboard.press('ArrowDown');
  expect(await isFocused(link('Ask for a refund'))).toBe(true);
  await tabTo(button('Contact support'));
  await keyboard.press('Tab');
  expect(await isFocused(button('Expand'))).toBe(true);
  await keyboard.press('Shift+Tab');
  expect(await isFocused(button('Contact support'))).toBe(true);
  await keyboard.press('Escape');
  expect([await panel.isVisible(), await isFocused(own)]).toEqual([false, true]);

  await keyboard.press('Meta+/');
  await keyboard.insertText('When does a refund reach my bank account?');
  await keyboard.press('Enter');
  // The model has no script, and so fails.
  await shows('Quoted from our articles');
  expect(await widget.locator('.quotation').first().innerText()).toMatch(
    /five working days.*Ask for a refund.*Version 1/s,
  );
  await passesAxe();
  await tabTo(button('Yes'));
  await keyboard.press('Enter');
  await shows('Thank you');
  await keyboard.press('Escape');

  await keyboard.press('Control+/');
  await keyboard.insertText('Can a zeppelin deliver on Sundays?');
  await keyboard.press('Enter');
  await shows('We are not sure');
  await widget.evaluate((element) => element.noteError('Order 7 failed to load'));
  await tabTo(button('Contact support'));
  await keyboard.press('Enter');
  const details = widget.getByLabel('Details for our team');
  expect(await details.inputValue()).toMatch(/\/orders\n.*Asked: Can a zeppelin.*not sure.*Order 7 failed/s);
  for (const text of [
    'Vic Visitor',
    'vic@customer.example',
    'Zeppelin',
    'It is <b>urgent</b>.',
    'Edited by me',
  ]) {
    await keyboard.press('ControlOrMeta+a');
    await keyboard.insertText(text);
    await keyboard.press('Tab');
  }
  await shows('Expected wait: about 4 hours');
  await passesAxe();

  // The ticket is opened, but the answer is lost on its way back.
  await page.route('**/api/kb/tickets?*', async (route) => route.abort('failed', await route.fetch()), {
    times: 1,
  });
  await keyboard.press('Enter');
  await shows('We cannot be reached');
  await keyboard.press('Enter');
  await shows('We have your message');
  const { db } = organization.system;
  const tickets = await db.ticket.findMany({ where: { subject: 'Zeppelin' } });
  expect(tickets).toHaveLength(1);
  const [ticket] = tickets;
  const written = async () => JSON.stringify([await db.ticket.findMany(), await db.message.findMany()]);
  expect(await written()).toContain('Edited by me');
  expect(await written()).not.toContain('Order 7');
  expect(await db.helpEvent.findMany({ where: { kind: 'ESCALATED' } })).toMatchObject([
    { source: 'weak_answer' },
  ]);

  await organization.reply(ticket, 'A private note', { isInternal: true });
  await organization.reply(ticket, `Only on Mondays. See ${desk.address()}/a/change-your-card.`);
  await shows('Only on Mondays');
  await keyboard.insertText('Monday will do');
  await keyboard.press('Enter');
  await widget.getByRole('log').getByText('Monday will do').waitFor();
  expect(await widget.getByRole('log').innerText()).toContain('It is <b>urgent</b>.');
  expect(await panel.innerText()).not.toContain('private');
  await passesAxe();

  // The first attempt to follow the ticket again fails.
  await page.route('**/api/kb/ticket/live?*', (route) => route.abort(), { times: 1 });
  await page.reload();
  await button('Help').waitFor();
  await organization.reply(ticket, 'Booked.');
  await button('Help, 1 new reply').click();
  await shows('Booked.');
  await link(/change-your-card$/).click();
  await shows('Add the card');
  expect(seen).toEqual(expect.arrayContaining(['kb-answer', 'kb-escalate', 'kb-reply']));
  expect(seen).not.toContain('securitypolicyviolation');
});

it("fills a phone's screen in the host's dark theme and language, for a user whom the host signs", async () => {
  const sign = (email, expiry) =>
    new SignJWT({ email })
      .setProtectedHeader({ alg: 'HS256' })
      .setExpirationTime(expiry)
      .sign(Buffer.from(secret));
  const { page, widget, panel, button, heading, shows, passesAxe } = await visit(
    '/',
    {
      script: `data-class="dark" data-locale="fr-BE" data-identity-token="${await sign('ana@customer.example', '-1m')}"`,
    },
    { viewport: { width: 360, height: 740 }, hasTouch: true },
  );
  const setToken = async (email) =>
    widget.evaluate(
      (element, token) => element.setAttribute('identity-token', token),
      await sign(email, '1h'),
    );

  await button('Aide').tap();
  await heading('Populaires').waitFor();
  expect(await panel.boundingBox()).toEqual({ x: 0, y: 0, width: 360, height: 740 });
  expect(await styleOf(panel, 'backgroundColor')).toBe('rgb(27, 29, 39)');
  await passesAxe();

  // The token has expired, so the address is asked for until the host gives a new one.
  await button('Contacter l’assistance').tap();
  await widget.getByLabel('E-mail').waitFor();
  await widget.getByLabel('Objet').fill('Ma carte');
  await widget.getByLabel('Message', { exact: true }).fill('Elle est refusée.');
  await setToken('ana@customer.example');
  expect(await widget.getByLabel('E-mail').isVisible()).toBe(false);
  await button('Envoyer').tap();
  await shows('Message bien reçu');
  await passesAxe();
  await button('Retour').tap();
  await heading('Vos conversations').waitFor();

  await setToken('ben@customer.example');
  await heading('Populaires').waitFor();
  expect(await panel.innerText()).not.toContain('Ma carte');
  await widget.evaluate((element) => element.openArticleBySlug('change-your-card'));
  await shows('Sur cette page');
  await passesAxe();

  const stored = () => page.evaluate(() => Object.keys(localStorage).join());
  await setToken('ana@customer.example');
  await heading('Vos conversations').waitFor();
  await widget.evaluate((element) => element.forget());
  expect([await stored(), await panel.isVisible()]).toEqual([
    expect.stringMatching(/^[^,]*ben@[^,]*$/),
    false,
  ]);
});

it('sits inline where the host puts it, takes no focus, and follows its route and segment', async () => {
  const { page, widget, button, link, heading, shows } = await visit('/', {
    html: '<kb-widget mode="inline"></kb-widget>',
  });
  await heading('Browse by topic').waitFor();
  expect(await page.evaluate(() => globalThis.document.activeElement.tagName)).toBe('BODY');
  expect([await widget.count(), await button('Help').count(), await button('Close').count()]).toEqual([
    1, 0, 0,
  ]);
  expect(await heading('Suggested for you').count()).toBe(0);

  await widget.evaluate((element) => element.setAttribute('route', '/billing'));
  await heading('Suggested for you').waitFor();
  await widget.evaluate((element) => element.openArticleBySlug('never-written'));
  await shows('moved or withdrawn');

  await organization.owner.create('SegmentRule', {
    segment: 'free',
    redirectUrl: 'https://forum.example/',
    requiresIdentity: false,
  });
  await widget.evaluate((element) => (element.setAttribute('segment', 'free'), element.contact()));
  expect(await link('Ask there').getAttribute('href')).toBe('https://forum.example/');
  expect(await button('Send').count()).toBe(0);
});

it('streams a cited answer, and never lets a slow one replace a newer one', async () => {
  const { widget, panel, button, link, heading, search, shows, passesAxe } = await visit('/');
  let release;
  const held = new Promise((resolve) => (release = resolve));
  model.script.push(
    ['Within five days [1]. It is ', held, 'slow [1].'],
    ['Open <b>Billing</b> and add the card [1].'],
  );
  await button('Help').click();
  await search.fill('How many days until a refund?');
  await button(/Get an answer/).click();
  await shows('Within five days');
  await button('Back').click();
  await search.fill('How do I change my card?');
  await button(/Get an answer/).click();
  await heading('Sources').waitFor();
  release();
  await passesAxe();
  expect(await panel.innerText()).toContain('Open <b>Billing</b> and add the card');
  expect(await panel.innerText()).not.toMatch(/five days|slow/);

  await button('No').click();
  await widget.getByLabel('What was missing').fill('There is no such page');
  await button('Send feedback').click();
  await shows('Thank you');
  expect(await organization.system.db.helpAnswer.findMany({ where: { isHelpful: false } })).toMatchObject([
    { question: 'How do I change my card?', comment: 'There is no such page' },
  ]);
  await link('1: Change your card').click();
  expect(await isFocused(heading('Add the card'))).toBe(true);
});

it('is set up in the back office, and opens there without setting off its shortcuts', async () => {
  const page = await openAs(organization.owner, '/widgetSettings');
  expect(await page.getByLabel('Script tag').inputValue()).toContain(
    `/api/kb/widget.js?org=${organization.slug}"`,
  );
  await page.getByRole('button', { name: 'Replace the secret' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Replace the secret' }).click();
  expect(await page.getByRole('textbox', { name: 'Identity secret' }).inputValue()).toMatch(/^\S{32,}$/);
  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByLabel('Label').fill('Uptime');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText('Saved', { exact: true }).waitFor();

  await page.goto('/admin/#/suggestionRules/create');
  await page.getByLabel('Route').fill('/tickets/*');
  await page.getByRole('combobox', { name: 'Articles' }).fill('Ask for');
  await page.getByRole('option', { name: 'Ask for a refund' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('cell', { name: '/tickets/*' }).waitFor();

  const ticket = await organization.openTicket();
  await page.goto(`/admin/#/tickets/${ticket.id}/show`);
  await page.getByText('It is offline.').first().waitFor();
  await page.keyboard.press('Control+/');
  const widget = page.locator('kb-widget');
  await widget.getByRole('heading', { name: 'Suggested for you' }).waitFor();
  await widget.getByRole('link', { name: 'Uptime' }).waitFor();
  await page.keyboard.type('run act');
  expect(await widget.getByRole('searchbox').inputValue()).toBe('run act');
  await page.keyboard.press('Escape');
  expect(await widget.locator('button:visible').count()).toBe(0);
});
