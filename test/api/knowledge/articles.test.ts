import { describe, expect, it } from 'vitest';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
const content = { markdown: 'Some **help**.' };

const bySlug = async (client, slug, locale) => {
  const query =
    'query ($slug: String!, $locale: String) { articleBySlug(slug: $slug, locale: $locale) { title } }';
  return (await client.run(query, { slug, locale })).articleBySlug?.title ?? null;
};

describe('articles', () => {
  it("starts as a draft in the organisation's language, with a slug from its title", async () => {
    const { owner } = await desk.createOrganization();
    await owner.run('mutation { updateOrganization(input: { language: "fr" }) { id } }');
    const selection = 'slug status locale publishedAt wordCount content { html } author { name }';

    expect(await owner.create('Article', { title: 'Votre échéance', content }, selection)).toEqual({
      slug: 'votre-echeance',
      status: 'DRAFT',
      locale: 'fr',
      publishedAt: null,
      wordCount: 4,
      content: { html: '<p>Some <strong>help</strong>.</p>' },
      author: { name: owner.name },
    });
  });

  it('numbers the slugs of articles that are created at once under one title', async () => {
    const { owner } = await desk.createOrganization();
    const created = await Promise.all(
      [1, 2, 3].map(() => owner.create('Article', { title: 'VPN', content }, 'slug')),
    );

    expect(created.map(({ slug }) => slug).sort()).toEqual(['vpn', 'vpn-2', 'vpn-3']);
  });

  it('refuses a slug that is taken in the same locale', async () => {
    const { owner } = await desk.createOrganization();
    await owner.create('Article', { title: 'VPN', content });
    const dutch = await owner.create('Article', { title: 'VPN', slug: 'vpn', locale: 'nl', content });
    const taken = { code: 'CONFLICT', paths: ['slug'] };

    expect(await owner.failToCreate('Article', { title: 'Other', slug: 'VPN', content })).toMatchObject(
      taken,
    );
    expect(await owner.failToUpdate('Article', dutch.id, { locale: 'en' })).toMatchObject(taken);
  });

  it('keeps its slug under a new title, until the slug is cleared', async () => {
    const { owner } = await desk.createOrganization();
    const { id } = await owner.create('Article', { title: 'Old', content });

    expect(await owner.update('Article', id, { title: 'New' }, 'slug')).toEqual({ slug: 'old' });
    expect(await owner.update('Article', id, { slug: null }, 'slug')).toEqual({ slug: 'new' });
    expect(await owner.update('Article', id, { slug: '' }, 'slug')).toEqual({ slug: 'new' });
  });

  it('names every wrong field', async () => {
    const { owner } = await desk.createOrganization();

    expect(
      await owner.failToCreate('Article', { title: ' ', slug: 'a/b', content: {}, locale: '??' }),
    ).toMatchObject({
      code: 'BAD_REQUEST',
      paths: ['title', 'slug', 'content', 'locale'],
    });
  });

  it('remembers when it was first published', async () => {
    const { owner } = await desk.createOrganization();
    const { id } = await owner.create('Article', { title: 'VPN', content });
    const first = await owner.update('Article', id, { status: 'PUBLISHED' }, 'publishedAt');
    await owner.update('Article', id, { status: 'ARCHIVED' });

    expect(first.publishedAt).not.toBeNull();
    expect(await owner.update('Article', id, { status: 'PUBLISHED' }, 'publishedAt')).toEqual(first);
  });

  it('is found by slug in the nearest locale', async () => {
    const { owner, anonymous } = await desk.createOrganization();
    for (const locale of ['fr', 'fr-BE', 'en']) {
      await owner.create('Article', { title: locale, slug: 'vpn', locale, content, status: 'PUBLISHED' });
    }
    const found = await Promise.all(
      ['fr-BE', 'fr-CA', 'de', null].map((locale) => bySlug(anonymous, 'VPN', locale)),
    );

    expect(found).toEqual(['fr-BE', 'fr', 'en', 'en']);
    expect(await bySlug(anonymous, 'no/such slug')).toBeNull();
  });

  it('is gone once deleted', async () => {
    const { owner } = await desk.createOrganization();
    const { id } = await owner.create('Article', { title: 'VPN', content });
    await owner.run('mutation ($id: ID!) { deleteArticle(id: $id) }', { id });

    expect(await bySlug(owner, 'vpn')).toBeNull();
  });
});

describe('who sees an article', () => {
  const EVERY_PATH = `query ($id: ID!) {
    article(id: $id) { id }
    articleBySlug(slug: "vpn") { id }
    articles(filter: { q: "vpn" }) { totalCount nodes { id } }
    searchArticles(query: "vpn", statuses: [DRAFT, REVIEW, PUBLISHED, ARCHIVED]) { article { id } }
  }`;
  const nothing = {
    article: null,
    articleBySlug: null,
    articles: { totalCount: 0, nodes: [] },
    searchArticles: [],
  };
  const everywhere = (article) => ({
    article,
    articleBySlug: article,
    articles: { totalCount: 1, nodes: [article] },
    searchArticles: [{ article }],
  });

  it.each(['DRAFT', 'REVIEW', 'ARCHIVED'])('shows one in %s to staff only, by every path', async (status) => {
    const { owner, anonymous, addUser } = await desk.createOrganization();
    const article = await owner.create('Article', { title: 'VPN', content, status });

    expect(await anonymous.run(EVERY_PATH, article)).toEqual(nothing);
    expect(await (await addUser('VIEWER')).run(EVERY_PATH, article)).toEqual(everywhere(article));
  });

  it('shows a published one to its visitors, without its author, and not under another organisation', async () => {
    const { owner, anonymous } = await desk.createOrganization();
    const other = await desk.createOrganization();
    const article = await owner.create('Article', { title: 'VPN', content, status: 'PUBLISHED' });

    expect(await anonymous.run(EVERY_PATH, article)).toEqual(everywhere(article));
    expect(await anonymous.fail('{ articles { nodes { author { id } } } }')).toMatchObject({
      code: 'UNAUTHENTICATED',
    });
    expect(await other.owner.run(EVERY_PATH, article)).toEqual(nothing);
  });
});
