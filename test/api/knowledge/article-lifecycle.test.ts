import { describe, expect, it, onTestFinished } from 'vitest';
import { rateKeyOf, systemCaller } from '../../../platform/access/caller.ts';
import { NEW_ARTICLES } from '../../../subgraphs/knowledge/articles/schema.ts';
import { errorOf } from '../../harness/client.ts';
import { Desk, useDesk } from '../../harness/desk.ts';

const desk = useDesk();

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

const publish = (client, title, more = {}) =>
  client.create('Article', { title, content: { text: 'Some help.' }, status: 'PUBLISHED', ...more });
const read = async (client, { id }, selection) =>
  (await client.run(`query ($id: ID!) { article(id: $id) { ${selection} } }`, { id })).article;
const bySlug = async (client, slug, selection = 'id') =>
  (await client.run(`query ($slug: String!) { articleBySlug(slug: $slug) { ${selection} } }`, { slug }))
    .articleBySlug;
const upload = (client, body, filename = 'picture.png') =>
  client.fetch(`/api/kb/blobs?filename=${filename}`, {
    method: 'POST',
    headers: { 'content-type': 'image/png' },
    body,
  });

const DELETE = 'mutation ($id: ID!) { deleteArticle(id: $id) }';
const RESTORE = 'mutation ($id: ID!) { restoreArticle(id: $id) { slug status translations { id } } }';
const PURGE = 'mutation ($id: ID!) { purgeArticle(id: $id) }';
const BIN = '{ deletedArticles { totalCount nodes { id } } }';
const COMPARE = `query ($id: ID!, $from: Int!) {
  compareArticleVersions(articleId: $id, from: $from) { title { kind text } content { kind text } }
}`;
const RESTORE_VERSION = `mutation ($id: ID!, $expectedVersion: Int) {
  restoreArticleVersion(id: $id, expectedVersion: $expectedVersion) { title currentVersion content { text } }
}`;

describe('versions', () => {
  it('keeps each change of text with its author and summary, and nothing else', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const agent = await addUser('AGENT');
    const article = await publish(owner, 'VPN');
    await agent.update('Article', article.id, { content: { text: 'More help.' }, changeSummary: 'Longer' });
    await owner.update('Article', article.id, { content: { html: '<p>More help.</p>' }, isFeatured: true });

    const history =
      'currentVersion versions { nodes { number changeSummary author { name } content { text } } }';
    expect(await read(owner, article, history)).toEqual({
      currentVersion: 2,
      versions: {
        nodes: [
          {
            number: 2,
            changeSummary: 'Longer',
            author: { name: agent.name },
            content: { text: 'More help.' },
          },
          { number: 1, changeSummary: null, author: { name: owner.name }, content: { text: 'Some help.' } },
        ],
      },
    });
  });

  it('are compared word by word, and restored as a new version', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const { id } = await publish(owner, 'VPN');
    await owner.update('Article', id, { title: 'Office VPN', content: { text: 'More help.' } });

    expect((await owner.run(COMPARE, { id, from: 1 })).compareArticleVersions).toEqual({
      title: [
        { kind: 'ADDED', text: 'Office ' },
        { kind: 'SAME', text: 'VPN' },
      ],
      content: [
        { kind: 'REMOVED', text: 'Some' },
        { kind: 'ADDED', text: 'More' },
        { kind: 'SAME', text: ' help.' },
      ],
    });
    expect(await owner.fail(COMPARE, { id, from: 3 })).toMatchObject({ code: 'NOT_FOUND', paths: ['from'] });

    const [, first] = (await read(owner, { id }, 'versions { nodes { id } }')).versions.nodes;
    expect((await (await addUser('VIEWER')).fail(RESTORE_VERSION, first)).code).toBe('FORBIDDEN');
    expect((await owner.fail(RESTORE_VERSION, { ...first, expectedVersion: 1 })).code).toBe('CONFLICT');
    expect(
      (await owner.run(RESTORE_VERSION, { ...first, expectedVersion: 2 })).restoreArticleVersion,
    ).toEqual({
      title: 'VPN',
      currentVersion: 3,
      content: { text: 'Some help.' },
    });
  });

  it('let one of several editors of a version win, and tell the others who did', async () => {
    const { owner } = await desk.createOrganization();
    const { id } = await publish(owner, 'VPN');
    const save = (title) =>
      owner.request(
        'mutation ($id: ID!, $title: String) { updateArticle(id: $id, input: { title: $title, expectedVersion: 1 }) { title } }',
        { id, title },
      );

    const answers = await Promise.all(['A', 'B', 'C', 'D'].map(save));
    const refusals = answers.flatMap(({ errors = [] }) => errors);
    expect(refusals.map(({ extensions }) => extensions.code)).toEqual(['CONFLICT', 'CONFLICT', 'CONFLICT']);
    expect(refusals[0].message).toContain(`${owner.name} has changed this article`);
    expect(await read(owner, { id }, 'title currentVersion')).toEqual({
      ...answers.find(({ errors }) => !errors).data.updateArticle,
      currentVersion: 2,
    });
  });

  it('show visitors only a summary that was written while they could read the article', async () => {
    const { owner, anonymous } = await desk.createOrganization();
    const article = await publish(owner, 'VPN');
    const lastChange = async () =>
      (await read(anonymous, article, 'lastChange { summary changedAt }')).lastChange;
    expect(await lastChange()).toBeNull();

    await owner.update('Article', article.id, { title: 'VPN 2', changeSummary: 'New app' });
    expect(await lastChange()).toEqual({ summary: 'New app', changedAt: expect.any(String) });

    await owner.update('Article', article.id, { title: 'VPN 3', status: 'DRAFT', changeSummary: 'Private' });
    await owner.update('Article', article.id, { status: 'PUBLISHED' });
    expect(await lastChange()).toEqual({ summary: null, changedAt: expect.any(String) });
  });
});

describe('old slugs', () => {
  it('all lead straight to the article, even when it goes back to one', async () => {
    const { owner, anonymous } = await desk.createOrganization();
    const { id } = await publish(owner, 'One');
    for (const slug of ['two', 'three', 'one']) {
      await owner.update('Article', id, { slug });
      for (const asked of ['one', 'two'])
        expect(await bySlug(anonymous, asked, 'id slug')).toEqual({ id, slug });
    }
  });

  it('pass to another article that takes one, but only once visitors can read that', async () => {
    const { owner, anonymous } = await desk.createOrganization();
    const first = await publish(owner, 'VPN');
    await owner.update('Article', first.id, { slug: 'old-vpn' });
    const second = await publish(owner, 'VPN', { status: 'DRAFT' });
    expect(await bySlug(anonymous, 'vpn')).toEqual(first);

    await owner.update('Article', second.id, { slug: 'draft' });
    expect(await bySlug(anonymous, 'vpn')).toEqual(first);

    await owner.update('Article', second.id, { slug: 'vpn', status: 'PUBLISHED' });
    expect(await bySlug(anonymous, 'vpn')).toEqual(second);
    await owner.update('Article', second.id, { slug: 'new-vpn' });
    expect(await bySlug(anonymous, 'vpn')).toEqual(second);
  });

  it('are not taken from a public article by one for staff', async () => {
    const { owner, anonymous } = await desk.createOrganization();
    const first = await publish(owner, 'VPN');
    await owner.update('Article', first.id, { slug: 'office-vpn' });
    const internal = await publish(owner, 'VPN', { visibility: 'STAFF' });
    await owner.update('Article', internal.id, { slug: 'vpn-runbook' });

    expect(await bySlug(anonymous, 'vpn')).toEqual(first);
  });
});

describe('translations', () => {
  it('are joined by name or by a shared slug, one for each locale, and can be parted', async () => {
    const { owner, anonymous } = await desk.createOrganization();
    const english = await publish(owner, 'Invoices');
    const french = await publish(owner, 'Factures', { locale: 'fr', translationOfId: english.id });
    const dutch = await publish(owner, 'Facturen', { locale: 'nl', slug: 'invoices' });
    const translationsOf = async (article) =>
      (await read(anonymous, article, 'translations { id }')).translations;
    expect(await translationsOf(french)).toEqual([english, dutch]);

    const again = { title: 'Notes', content: { text: 'Texte' }, locale: 'fr', translationOfId: dutch.id };
    expect(await owner.failToCreate('Article', again)).toMatchObject({ code: 'CONFLICT', paths: ['locale'] });

    await owner.update('Article', french.id, { translationOfId: null });
    expect(await translationsOf(english)).toEqual([dutch]);
    expect(await translationsOf(french)).toEqual([]);
  });

  it('are not parted by a change to a locale that one of them has', async () => {
    const { owner } = await desk.createOrganization();
    const english = await publish(owner, 'Invoices');
    const french = await publish(owner, 'Factures', { locale: 'fr', translationOfId: english.id });

    expect(await owner.failToUpdate('Article', french.id, { locale: 'en' })).toMatchObject({
      code: 'CONFLICT',
      paths: ['locale'],
    });
  });
});

describe('the bin', () => {
  it('gives an article back with its history and the links to it', async () => {
    const { owner } = await desk.createOrganization();
    const article = await publish(owner, 'VPN');
    const other = await publish(owner, 'Wi-Fi', { relatedArticleIds: [article.id] });
    await owner.run(DELETE, article);
    expect((await owner.run(BIN)).deletedArticles).toEqual({ totalCount: 1, nodes: [article] });
    expect((await owner.failToUpdate('Article', article.id, { title: 'New' })).code).toBe('NOT_FOUND');

    await owner.run(RESTORE, article);
    expect(await read(owner, other, 'relatedArticles { slug status versions { totalCount } }')).toEqual({
      relatedArticles: [{ slug: 'vpn', status: 'PUBLISHED', versions: { totalCount: 1 } }],
    });
  });

  it('leaves a slug and a place among translations with the article that has taken them', async () => {
    const { owner } = await desk.createOrganization();
    const first = await publish(owner, 'VPN');
    const french = await publish(owner, 'Le VPN', { locale: 'fr', translationOfId: first.id });
    await owner.run(DELETE, first);
    const second = await publish(owner, 'VPN', { translationOfId: french.id });

    expect((await owner.run(RESTORE, first)).restoreArticle).toMatchObject({
      slug: 'vpn-2',
      translations: [],
    });
    expect(await bySlug(owner, 'vpn', 'id translations { id }')).toEqual({
      ...second,
      translations: [french],
    });
  });

  it('is narrowed by words and by ids', async () => {
    const { owner } = await desk.createOrganization();
    const [vpn, wifi] = [await publish(owner, 'Accès VPN'), await publish(owner, 'Wi-Fi')];
    const live = await publish(owner, 'VPN keys');
    for (const article of [vpn, wifi]) await owner.run(DELETE, article);
    const listed = async (filter) =>
      (
        await owner.run(
          'query ($filter: DeletedArticleFilter) { deletedArticles(filter: $filter) { nodes { id } } }',
          { filter },
        )
      ).deletedArticles.nodes;

    expect(await listed({ q: 'vpn acces' })).toEqual([vpn]);
    expect(await listed({ ids: [wifi.id, live.id] })).toEqual([wifi]);
  });

  it('purges only what is in it, versions included', async () => {
    const { owner, system } = await desk.createOrganization();
    const article = await publish(owner, 'VPN');
    for (const mutation of [PURGE, RESTORE])
      expect(await owner.fail(mutation, article)).toMatchObject({
        code: 'CONFLICT',
        message: 'This article is not in the bin.',
      });

    await owner.run(DELETE, article);
    await owner.run(PURGE, article);
    expect((await owner.fail(RESTORE, article)).code).toBe('NOT_FOUND');
    expect(await system.db.articleVersion.count()).toBe(0);
  });
});

describe('reading', () => {
  it("counts visitors' views without waiting for a write", async () => {
    const { owner, anonymous, system } = await desk.createOrganization();
    const article = await publish(owner, 'VPN');
    const { updatedAt } = await read(owner, article, 'updatedAt');
    await bySlug(owner, 'vpn');

    // The row is held throughout, so a read that wrote to it would never answer.
    await system.transaction(async ({ db }) => {
      await db.article.update({ where: article, data: { updatedAt } });
      for (let view = 0; view < 3; view++) expect(await bySlug(anonymous, 'vpn')).toEqual(article);
    });
    await expect
      .poll(() => read(owner, article, 'viewCount updatedAt'), { timeout: 15_000 })
      .toEqual({ viewCount: 3, updatedAt });
  });

  it('comes from a cache that a change drops in every process, and writing is rate limited', async () => {
    const { owner, slug, id } = await desk.createOrganization();
    const other = await new Desk().start({ DATABASE_URL: desk.environment.DATABASE_URL, RATE_LIMITS: 'on' });
    onTestFinished(() => other.stop());
    const visitor = other.client({ headers: { 'x-organization': slug } });
    const article = await publish(owner, 'VPN');
    const fetchesOfText = async () =>
      (await other.statementsDuring(() => bySlug(visitor, 'vpn'))).filter((text) =>
        text.includes('"content"'),
      );
    expect(await fetchesOfText()).not.toEqual([]);
    expect(await fetchesOfText()).toEqual([]);

    await owner.update('Article', article.id, { title: 'Office VPN' });
    expect(await bySlug(visitor, 'vpn', 'title')).toEqual({ title: 'Office VPN' });
    await owner.update('Article', article.id, { visibility: 'STAFF' });
    expect(await bySlug(visitor, 'vpn')).toBeNull();

    const writer = other.client({ headers: { authorization: owner.authorization } });
    for (let made = 1; made < NEW_ARTICLES.count; made++)
      await other.services.rateLimiter.consume(NEW_ARTICLES, rateKeyOf(systemCaller(id, owner.id)));
    await publish(writer, 'The last one');
    expect(
      await writer.failToCreate('Article', { title: 'One more', content: { text: 'Text' } }),
    ).toMatchObject({
      code: 'TOO_MANY_REQUESTS',
      retryAfterSeconds: expect.any(Number),
    });
  });
});

describe('files', () => {
  it('are served by what they hold, whole or in part', async () => {
    const { owner } = await desk.createOrganization();
    const { url } = await (await upload(owner, PNG, 'page.html')).json();

    const whole = await owner.fetch(url);
    expect(whole.headers.get('content-type')).toBe('image/png');
    expect(whole.headers.get('cache-control')).toBe('private, no-cache');
    expect(Buffer.from(await whole.arrayBuffer())).toEqual(PNG);
    const part = await owner.fetch(url, { headers: { range: 'bytes=1-3' } });
    expect([part.status, await part.text()]).toEqual([206, 'PNG']);
    expect((await owner.fetch(url, { headers: { range: 'bytes=900-' } })).status).toBe(416);
    expect((await owner.fetch(url, { headers: { 'if-none-match': whole.headers.get('etag') } })).status).toBe(
      304,
    );
  });

  it('must be pictures or videos, from someone who may write', async () => {
    const { owner, anonymous, addUser } = await desk.createOrganization();
    expect(await errorOf(await upload(owner, '<svg onload="alert(1)"/>'))).toMatchObject({
      status: 400,
      message: expect.stringContaining('PNG, JPEG'),
    });
    expect((await upload(anonymous, PNG)).status).toBe(401);
    expect((await upload(await addUser('VIEWER'), PNG)).status).toBe(403);
  });

  it("are public only while one of their own organisation's public articles shows them", async () => {
    const { owner } = await desk.createOrganization();
    const stranger = (await desk.createOrganization()).owner;
    const { url } = await (await upload(owner, PNG)).json();
    const content = { markdown: `![Lid](${url})` };
    await publish(stranger, 'Borrowed', { content });
    expect((await desk.anonymous.fetch(url)).status).toBe(404);
    expect((await stranger.fetch(url)).status).toBe(404);

    const { id } = await publish(owner, 'Toner', { content });
    expect((await desk.anonymous.fetch(url)).status).toBe(200);
    await owner.update('Article', id, { content: { text: 'No picture.' } });
    expect((await desk.anonymous.fetch(url)).status).toBe(404);
  });
});

describe('a visitor', () => {
  const EVERY_PATH = `query ($id: ID!) {
    article(id: $id) { id }
    bySlug: articleBySlug(slug: "secret") { id }
    byOldSlug: articleBySlug(slug: "old-secret") { id }
    byIds: articles(filter: { ids: [$id] }) { totalCount }
    byWord: articles(filter: { q: "secret" }) { totalCount }
    featured: articles(filter: { isFeatured: true }) { totalCount }
    searchArticles(query: "secret", locale: "fr", statuses: [DRAFT, REVIEW, PUBLISHED, ARCHIVED]) { article { id } }
    articles { totalCount }
    open: articleBySlug(slug: "open") { relatedArticles { id } translations { id } }
  }`;
  const found = (article) => {
    const all = article ? [article] : [];
    const counted = { totalCount: all.length };
    return {
      article,
      bySlug: article,
      byOldSlug: article,
      byIds: counted,
      byWord: counted,
      featured: counted,
      searchArticles: all.map(() => ({ article })),
      articles: { totalCount: all.length + 1 },
      open: { relatedArticles: all, translations: all },
    };
  };

  it.each([
    ['a draft', { status: 'DRAFT' }],
    ['in review', { status: 'REVIEW' }],
    ['archived', { status: 'ARCHIVED' }],
    ['for staff', { visibility: 'STAFF' }],
    ['deleted', null],
  ])('loses every path to an article as soon as it is %s', async (_, change) => {
    const { owner, anonymous } = await desk.createOrganization();
    const { url } = await (await upload(owner, PNG)).json();
    const secret = await publish(owner, 'Secret', {
      slug: 'old-secret',
      locale: 'fr',
      isFeatured: true,
      content: { markdown: `![Plan](${url})` },
    });
    await owner.update('Article', secret.id, { slug: 'secret' });
    await publish(owner, 'Open', { relatedArticleIds: [secret.id], translationOfId: secret.id });
    expect(await anonymous.run(EVERY_PATH, secret)).toEqual(found(secret));
    const picture = await anonymous.fetch(url);
    expect(picture.status).toBe(200);

    await (change ? owner.update('Article', secret.id, change) : owner.run(DELETE, secret));
    expect(await anonymous.run(EVERY_PATH, secret)).toEqual(found(null));
    const headers = { 'if-none-match': picture.headers.get('etag') };
    expect((await anonymous.fetch(url, { headers })).status).toBe(404);
  });

  it('is refused the history, the people and the bin, even of a public article', async () => {
    const { owner, anonymous } = await desk.createOrganization();
    const { id } = await publish(owner, 'VPN');
    const [version] = (await read(owner, { id }, 'versions { nodes { id } }')).versions.nodes;

    for (const field of [
      `article(id: "${id}") { versions { totalCount } }`,
      `article(id: "${id}") { owner { id } }`,
      `articles(filter: { ownerId: "${owner.id}" }) { totalCount }`,
      `articleVersion(id: "${version.id}") { title }`,
      'articleVersions { totalCount }',
      `compareArticleVersions(articleId: "${id}", from: 1) { title { text } }`,
      'deletedArticles { totalCount }',
    ]) {
      expect((await anonymous.fail(`{ ${field} }`)).code, field).toBe('UNAUTHENTICATED');
    }
  });
});
