import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk({ PUBLIC_URL: 'https://desk.example', RATE_LIMITS: 'on' });

async function helpCentre(values) {
  const organization = await desk.createOrganization(values);
  const { owner, slug } = organization;
  const request = (path, init) =>
    desk.anonymous.fetch(`${path}${path.includes('?') ? '&' : '?'}org=${slug}`, {
      redirect: 'manual',
      ...init,
    });

  async function open(path, init) {
    const response = await request(path, init);
    const html = await response.text();
    const { document } = parseHTML(html);
    const all = (selector) => [...document.querySelectorAll(selector)];
    return {
      status: response.status,
      headers: response.headers,
      html,
      texts: (selector) => all(selector).map((element) => element.textContent.trim()),
      values: (selector, name) => all(selector).map((element) => element.getAttribute(name)),
    };
  }
  return {
    ...organization,
    open,
    post: (path, fields) => open(path, { method: 'POST', body: new URLSearchParams(fields) }),
    publish: (title, input) =>
      owner.create(
        'Article',
        { title, content: { text: 'Some text.' }, status: 'PUBLISHED', ...input },
        'id slug url',
      ),
    configure: (input) =>
      owner.run(
        'mutation ($input: UpdateKnowledgeSettingsInput!) { updateKnowledgeSettings(input: $input) { color } }',
        { input },
      ),
  };
}

describe('pages', () => {
  it('lead from the home page through nested collections to an article and its neighbours', async () => {
    const { owner, open, publish, slug } = await helpCentre({ name: 'Acme' });
    const billing = await owner.create('ArticleCollection', { name: 'Billing' });
    const cards = await owner.create('ArticleCollection', { name: 'Cards', parentId: billing.id });
    await publish('Add a card', { collectionId: cards.id, isFeatured: true });
    const refunds = await publish('Refunds');
    await publish('Remove a card', { collectionId: cards.id, relatedArticleIds: [refunds.id] });

    const home = await open('/help');
    expect(home.texts('title')).toEqual(['Acme · Help centre']);
    expect(home.texts('.cards small')).toEqual(['2 articles']);
    expect(home.values('.cards a', 'href')).toEqual([`/help/c/billing?org=${slug}`]);
    expect(home.texts('.rows strong')).toEqual(['Add a card', 'Refunds']);
    expect((await open('/help/c/billing')).texts('.cards strong')).toEqual(['Cards']);
    expect((await open('/help/c/cards')).texts('.rows strong')).toEqual(['Add a card', 'Remove a card']);

    const article = await open('/a/remove-a-card');
    expect(article.texts('.crumbs a')).toEqual(['Help centre', 'Billing', 'Cards']);
    expect(article.texts('.afterword strong')).toEqual(['Refunds']);
    expect((await open('/a/add-a-card')).texts('.afterword strong')).toEqual(['Remove a card']);
  });

  it("show an article's contents, review date and last change, and count the view", async () => {
    const { owner, open, publish, slug } = await helpCentre();
    desk.clock.set('2031-03-04T12:00:00Z');
    const { id } = await publish('Set up');
    desk.clock.set('2031-03-09T12:00:00Z');
    const markdown = '# Start\n\n[Next](/a/next#top)\n\n### Start\n\n# Q & A';
    await owner.update('Article', id, { content: { markdown }, changeSummary: 'Added steps' });
    desk.clock.reset();

    const page = await open('/a/set-up');
    expect(page.texts('h1')).toEqual(['Set up']);
    expect(page.texts('.contents a')).toEqual(['Start', 'Start', 'Q & A']);
    expect(page.values('.contents a', 'href')).toEqual(['#start', '#start-2', '#q-a']);
    expect(page.values('.kb-body [id]', 'id')).toEqual(['start', 'start-2', 'q-a']);
    expect(page.values('.kb-body a', 'href')).toEqual([`/a/next?org=${slug}#top`]);
    expect(page.texts('.facts time')).toEqual(['Last reviewed 4 March 2031', 'Changed 9 March 2031']);
    expect(page.texts('.change bdi')).toEqual(['Added steps']);

    const views = async () =>
      (await owner.run('query ($id: ID!) { article(id: $id) { viewCount } }', { id })).article.viewCount;
    await expect.poll(views, { timeout: 10_000 }).toBe(1);
  });

  it('highlight what a search found, and explain a search that finds nothing or is too long', async () => {
    const { open, publish } = await helpCentre();
    await publish('Reset your password', { content: { text: 'Choose a new password.' } });

    expect((await open('/help/search?q=passowrd')).texts('.hits mark')).toEqual(['password', 'password']);
    expect((await open('/help/suggestions?q=rese')).html).toContain('<mark>Reset</mark>');
    expect((await open('/help/search?q=zebra%00')).texts('h1')).toEqual(['Nothing found for “zebra”']);
    const long = await open(`/help/search?q=${'a'.repeat(2001)}`);
    expect([long.status, ...long.texts('[role=alert]')]).toEqual([
      400,
      'A search can have at most 2000 characters.',
    ]);
  });

  it('answer an odd address with a page that says so', async () => {
    const { open } = await helpCentre();
    for (const path of [
      '/a/',
      '/a/%00',
      `/a/${'x'.repeat(999)}`,
      '/help/c/%00',
      '/help/x',
      '/help/articles?page=2',
    ]) {
      const page = await open(path);
      expect([path, page.status, ...page.texts('h1')]).toEqual([path, 404, 'We cannot find that page']);
    }
    expect(
      (await open('/help?locale=%00&locale=x', { headers: { 'accept-language': '*;q=x,,' } })).status,
    ).toBe(200);
  });
});

describe('what visitors must not see', () => {
  it('is on no page, even for staff, and goes from each as soon as it is withdrawn', async () => {
    const { owner, open, post, publish } = await helpCentre();
    const vault = await owner.create('ArticleCollection', { name: 'Secret shelf' });
    const hidden = [];
    for (const title of ['draft', 'staff', 'archived', 'deleted'])
      hidden.push(await publish(`Secret plan ${title}`, { collectionId: vault.id, isFeatured: true }));
    const shown = await publish('Open plan', { relatedArticleIds: hidden.map(({ id }) => id) });
    await publish('Secret plan traduit', { locale: 'fr', translationOfId: shown.id, status: 'REVIEW' });
    const paths = [
      '/help',
      '/help/articles',
      '/help/search?q=plan',
      '/help/suggestions?q=plan',
      '/a/open-plan',
      '/sitemap.xml',
    ];
    for (const path of paths) expect((await open(path)).html).toMatch(/secret/i);

    await owner.update('Article', hidden[0].id, { status: 'DRAFT', slug: 'secret-moved' });
    await owner.update('Article', hidden[1].id, { visibility: 'STAFF' });
    await owner.update('Article', hidden[2].id, { status: 'ARCHIVED' });
    await owner.run('mutation ($id: ID!) { deleteArticle(id: $id) }', { id: hidden[3].id });

    const asStaff = { headers: { authorization: owner.authorization } };
    for (const path of paths) {
      const { html } = await open(path, asStaff);
      expect(html).toContain('open-plan');
      expect(html).not.toMatch(/secret|français/i);
    }
    const missing = await open('/a/never-written');
    for (const path of [...hidden.map(({ slug }) => `/a/${slug}`), '/a/secret-moved', '/help/c/secret-shelf'])
      expect(await open(path, asStaff)).toMatchObject({ status: 404, html: missing.html });
    expect((await post(`/a/${hidden[1].slug}`, { helpful: 'yes' })).status).toBe(404);
  });

  it('includes markup: hostile text stays text, under a strict content policy', async () => {
    const hostile = `"'></title></script></textarea><img src=x onerror=alert(1)> $& &amp;`;
    const { owner, open, publish } = await helpCentre({ name: hostile });
    const shelf = await owner.create('ArticleCollection', {
      name: hostile,
      slug: 'shelf',
      description: hostile,
    });
    const heading = { type: 'heading', attrs: { level: 2 }, content: [{ type: 'text', text: hostile }] };
    const { id } = await publish(hostile, {
      slug: 'odd',
      excerpt: hostile,
      collectionId: shelf.id,
      isFeatured: true,
    });
    await owner.update('Article', id, {
      content: { json: { type: 'doc', content: [heading, heading] } },
      changeSummary: hostile,
    });

    for (const path of [
      '/help',
      '/help/c/shelf',
      '/a/odd',
      `/help/search?q=${encodeURIComponent(hostile)}`,
    ]) {
      const page = await open(path);
      expect(page.html).not.toContain('<img');
      expect(page.texts('main :is(h1, h2, strong)')).toContain(hostile);
      expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'none'(?!.*unsafe)/);
    }
    const article = await open('/a/odd');
    expect(article.texts('.contents a')).toEqual([hostile, hostile]);
    expect(JSON.parse(article.texts('[type="application/ld+json"]')[0]).headline).toBe(hostile);
    expect((await open('/help/suggestions?q=onerror')).html).toContain('&lt;img');
  });
});

describe('addresses', () => {
  it('redirect for good from every former slug', async () => {
    const { owner, open, publish, slug } = await helpCentre();
    const { id } = await publish('First');
    await owner.update('Article', id, { slug: 'second' });
    await owner.update('Article', id, { slug: 'третий' });

    for (const path of ['/a/first', '/a/Second/']) {
      const { status, headers } = await open(path);
      expect([status, headers.get('location')]).toEqual([
        301,
        `/a/${encodeURIComponent('третий')}?org=${slug}`,
      ]);
    }
    expect((await open('/a/третий')).texts('h1')).toEqual(['First']);
  });

  it('name each translation for readers and search engines', async () => {
    const { open, publish, slug } = await helpCentre();
    const english = await publish('Pay', { slug: 'pay' });
    const french = await publish('Payer', { slug: 'pay', locale: 'fr' });
    const inFrench = { headers: { 'accept-language': 'fr-BE,en;q=0.5' } };

    const page = await open('/a/pay', inFrench);
    expect([...page.texts('h1'), ...page.values('html', 'lang')]).toEqual(['Payer', 'fr']);
    expect(page.values('[rel=canonical]', 'href')).toEqual([
      `https://desk.example/a/pay?org=${slug}&locale=fr`,
    ]);
    expect(page.values('[rel=alternate]', 'hreflang')).toEqual(['en', 'fr', 'x-default']);
    expect(page.values('[rel=alternate]', 'href')).toEqual([english.url, french.url, english.url]);
    expect(page.texts('.languages a')).toEqual(['English', 'Français']);
    expect(page.values('.languages a', 'href')[0]).toBe(`/a/pay?org=${slug}&locale=en`);
    expect((await open('/a/pay?locale=en', inFrench)).texts('h1')).toEqual(['Pay']);
    expect((await open('/sitemap.xml')).texts('loc').slice(2)).toEqual([english.url, french.url]);
  });

  it('leave the sitemap and ask not to be listed when indexing is off', async () => {
    const { open, publish, configure, slug } = await helpCentre();
    await publish('Pay');
    expect((await open('/robots.txt')).html).toContain(
      `Sitemap: https://desk.example/sitemap.xml?org=${slug}`,
    );
    expect((await open('/a/pay')).headers.get('x-robots-tag')).toBeNull();

    await configure({ isIndexable: false });
    expect((await open('/robots.txt')).html).not.toContain('Sitemap');
    expect((await open('/sitemap.xml')).html).not.toContain('<loc>');
    expect((await open('/a/pay')).headers.get('x-robots-tag')).toBe('noindex');
  });

  it('tell organisations apart by host name or ?org=, and explain when neither is given', async () => {
    const [one, other] = [await helpCentre(), await helpCentre()];
    await one.publish('Ours', { slug: 'terms' });
    await other.publish('Theirs', { slug: 'terms' });
    await one.owner.run('mutation { updateOrganization(input: { hostname: "help.one.example" }) { id } }');

    const hosted = await new Promise((resolve) =>
      get(`${desk.address()}/a/terms`, { headers: { host: 'help.one.example' } }, resolve),
    ).then(text);
    expect(hosted).toContain('<h1>Ours</h1>');
    expect(hosted).toContain('<link rel="canonical" href="https://help.one.example/a/terms">');
    expect((await other.open('/a/terms')).texts('h1')).toEqual(['Theirs']);

    for (const [path, status, heading] of [
      ['/help', 400, 'Which help centre do you need?'],
      ['/help?org=nobody', 404, 'There is no such help centre'],
    ]) {
      const response = await desk.anonymous.fetch(path);
      expect([response.status, await response.text()]).toEqual([
        status,
        expect.stringContaining(`<h1>${heading}</h1>`),
      ]);
    }
    expect(await (await desk.anonymous.fetch('/robots.txt')).text()).toContain('Disallow: /admin');
  });
});

it('records a vote, and keeps the comment of one that it refuses', async () => {
  const { post, publish, system, slug } = await helpCentre();
  await publish('Pay');
  const sent = await post('/a/pay', { helpful: 'no', comment: 'Too\r\nshort' });
  expect([sent.status, sent.headers.get('location')]).toEqual([
    303,
    `/a/pay?org=${slug}&rated=1#page_feedback`,
  ]);

  const long = await post('/a/pay', { helpful: 'yes', comment: 'x'.repeat(2001) });
  expect([long.status, ...long.texts('textarea')]).toEqual([400, 'x'.repeat(2001)]);
  expect((await post('/a/pay', { helpful: 'maybe' })).texts('[role=alert]')[0]).toContain(
    'Choose Yes or No.',
  );
  expect(await system.db.articleFeedback.findMany()).toMatchObject([
    { isHelpful: false, comment: 'Too\nshort' },
  ]);

  for (let vote = 2; vote <= 10; vote++) await post('/a/pay', { helpful: 'yes' });
  const late = await post('/a/pay', { helpful: 'yes', comment: 'Kept' });
  expect([late.status, ...late.texts('textarea')]).toEqual([429, 'Kept']);
  expect(Number(late.headers.get('retry-after'))).toBeGreaterThan(0);
});
