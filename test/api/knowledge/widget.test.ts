import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { useDesk } from '../../harness/desk.ts';
import { createHelpdesk } from '../../harness/support.ts';

const desk = useDesk();
const ORIGIN = { origin: 'https://host.example' };

async function createCentre() {
  const organization = await desk.createOrganization();
  const { owner, slug } = organization;
  // A key is sent too: these routes must ignore it.
  const call = (name, query = {}) =>
    owner.fetch(`/api/kb/${name}?${new URLSearchParams({ org: slug, ...query })}`, { headers: ORIGIN });
  return {
    ...organization,
    call,
    get: async (name, query) => (await call(name, query)).json(),
    publish: async (title, values) =>
      (
        await owner.create('Article', {
          title,
          content: { text: 'About a refund.' },
          status: 'PUBLISHED',
          ...values,
        })
      ).id,
  };
}

const titlesOf = (articles) => articles.map(({ title }) => title);

it('serves a script of at most 25 kB gzipped, and lets any origin read everything', async () => {
  const { call, publish, owner } = await createCentre();
  await publish('Refunds');
  await owner.run('mutation { updateKnowledgeSettings(input: { color: "#aa1155" }) { id } }');
  const script = await desk.anonymous.fetch('/api/kb/widget.js');
  const etag = script.headers.get('etag');

  expect(script.headers.get('content-encoding')).toBe('gzip');
  expect(gzipSync(await script.text()).length).toBeLessThanOrEqual(25_000);
  expect(
    (await desk.anonymous.fetch('/api/kb/widget.js', { headers: { 'if-none-match': etag } })).status,
  ).toBe(304);
  expect(await (await call('widget.css')).text()).toMatch(/--kb-site-color:#aa1155.*\.kb-body \.callout/s);
  for (const name of ['widget.js', 'widget.css', 'folders', 'search', 'article', 'home']) {
    const { status, headers } = await call(name, { q: 'refund', slug: 'refunds' });
    expect([name, status, headers.get('access-control-allow-origin')]).toEqual([name, 200, '*']);
  }
});

it('gives the tree, hits and an article, and nothing that is not published and public', async () => {
  const { get, call, publish, owner, slug } = await createCentre();
  const outer = await owner.create('ArticleCollection', { name: 'Money' });
  const inner = await owner.create('ArticleCollection', { name: 'Cards', parentId: outer.id });
  const hidden = [
    await publish('Draft', { status: 'DRAFT', collectionId: inner.id }),
    await publish('Internal', { visibility: 'STAFF', collectionId: inner.id }),
  ];
  const loose = await publish('Loose', { content: { text: 'Other things.' } });
  const id = await publish('Refund <b>now</b>', {
    slug: 'refund',
    collectionId: inner.id,
    keywords: ['money back'],
    relatedArticleIds: [...hidden, loose],
    content: { html: '<h2>Steps</h2><p>See <a href="/a/loose">this</a>.</p>' },
  });
  await (await createCentre()).publish('Refund of another organisation');

  expect(await get('folders')).toMatchObject({
    folders: [
      { name: 'Money', articleCount: 1, folders: [{ name: 'Cards', articles: [{ slug: 'refund' }] }] },
    ],
    articles: [{ title: 'Loose' }],
  });
  expect((await get('search', { q: 'refund' })).hits).toMatchObject([
    {
      highlightedTitle: [
        { text: 'Refund', isMatch: true },
        { text: ' <b>now</b>', isMatch: false },
      ],
    },
  ]);
  expect(await get('article', { slug: 'Refund' })).toMatchObject({
    id,
    keywords: ['money back'],
    html: expect.stringContaining(`<h2 id="steps">Steps</h2><p>See <a href="/a/loose?org=${slug}"`),
    contents: [{ id: 'steps', text: 'Steps' }],
    related: [{ title: 'Loose' }],
  });
  for (const name of ['draft', 'internal', 'none'])
    expect((await call('article', { slug: name })).status).toBe(404);

  await owner.update('Article', id, { status: 'ARCHIVED' });
  expect((await call('article', { slug: 'refund' })).status).toBe(404);
  expect((await get('folders')).folders).toEqual([]);
});

it('names what is wrong with a request', async () => {
  const { call } = await createCentre();
  for (const [name, query, path] of [
    ['article', {}, 'slug'],
    ['search', { q: 'x'.repeat(2001) }, 'q'],
    ['home', { route: '/\0' }, 'route'],
  ]) {
    const response = await call(name, query);
    expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([400, '*']);
    expect((await response.json()).errors[0].extensions.fields).toMatchObject([{ path }]);
  }
  expect((await call('folders', { org: 'nobody' })).ok).toBe(false);
});

it("suggests by the closest route, then by segment, in the reader's language", async () => {
  const { get, publish, owner } = await createCentre();
  const [settings, billing, trial, draft] = [
    await publish('Settings'),
    await publish('Billing', { isFeatured: true }),
    await publish('Trial'),
    await publish('Draft', { status: 'DRAFT' }),
  ];
  await publish('Facturation', { locale: 'fr', translationOfId: billing });
  await owner.create('SuggestionRule', { segment: 'Trial', articleIds: [trial, billing] });
  await owner.create('SuggestionRule', { route: '/settings/*', articleIds: [settings] });
  const rule = await owner.create('SuggestionRule', {
    route: '/settings/billing',
    articleIds: [draft, billing],
  });
  const suggested = async (query) => titlesOf((await get('home', query)).suggested);

  expect(await suggested({ route: '/settings/billing', segment: 'trial' })).toEqual([
    'Billing',
    'Settings',
    'Trial',
  ]);
  expect(await suggested({ route: '/settings/billing', locale: 'fr-BE' })).toEqual([
    'Facturation',
    'Settings',
  ]);
  expect(await suggested({ route: '/settings/team', segment: 'paid' })).toEqual(['Settings']);
  expect(await get('home', { route: '/' })).toMatchObject({ suggested: [], popular: [{ title: 'Billing' }] });
  expect((await get('home', { segment: 'trial' })).popular).toEqual([]);

  await owner.update('SuggestionRule', rule.id, { articleIds: [trial] });
  await owner.run('mutation ($id: ID!) { deleteArticle(id: $id) }', { id: settings });
  expect(await suggested({ route: '/settings/billing' })).toEqual(['Trial']);
});

it('refuses a rule that could not be meant', async () => {
  const { publish, owner } = await createCentre();
  const articleIds = [await publish('Billing')];
  const refusal = async (values) =>
    JSON.stringify(await owner.failToCreate('SuggestionRule', { articleIds, ...values }));
  const { id } = await owner.create('SuggestionRule', { segment: 'trial', articleIds });

  expect(await refusal({})).toContain('Give a route, a segment or both');
  expect(await refusal({ route: 'https://host.example/a' })).toContain('starts with a slash');
  expect(await refusal({ route: '/bill*' })).toContain('a whole part');
  expect(await refusal({ route: '/', articleIds: [] })).toContain('at least one article');
  expect(await refusal({ route: '/', articleIds: [id] })).toContain('NOT_FOUND');
  expect(JSON.stringify(await owner.failToUpdate('SuggestionRule', id, { segment: null }))).toContain(
    'Give a route',
  );
});

it('records a vote with its event, and neither for a hidden article or a false identity', async () => {
  const { publish, anonymous, system } = await createCentre();
  const [articleId, draft] = [await publish('Billing'), await publish('Draft', { status: 'DRAFT' })];
  const vote = async (values) =>
    (await anonymous.post('/api/kb/feedback', { articleId, isHelpful: false, ...values }, ORIGIN)).status;

  expect(await vote({ articleId: draft })).toBe(404);
  expect(await vote({ visitor: { identityToken: 'made.up.token' } })).toBe(401);
  expect(await vote({ comment: 'Too short', visitor: { visitId: 'v1' } })).toBe(204);
  expect(await system.db.articleFeedback.findMany()).toMatchObject([
    { isHelpful: false, comment: 'Too short' },
  ]);
  expect(await system.db.helpEvent.findMany()).toMatchObject([
    { kind: 'HELPFUL_RATED', articleId, isHelpful: false, visitId: 'v1' },
  ]);
});

it('lets those who write articles change no setting, nor make the secret that signs visitors in', async () => {
  const { agent, owner } = await createHelpdesk(desk);
  await agent.create('Article', { title: 'VPN', content: { text: 'Text' } });

  for (const mutation of [
    'rotateWidgetIdentitySecret',
    'updateWidgetSettings(input: { dailyTokenBudget: 1 }) { id }',
    'updateKnowledgeSettings(input: { isIndexable: false }) { id }',
  ])
    expect((await agent.fail(`mutation { ${mutation} }`)).code).toBe('FORBIDDEN');
  expect(await owner.run('{ widgetSettings { hasIdentitySecret } }')).toEqual({
    widgetSettings: { hasIdentitySecret: false },
  });
});
