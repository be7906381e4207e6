import { afterEach, describe, expect, test } from 'vitest';
import { DAY } from '../../../platform/clock.ts';
import { completion, useLanguageModel } from '../../fakes/providers.ts';
import { useDesk } from '../../harness/desk.ts';
import { createHelpdesk } from '../../harness/support.ts';

const model = useLanguageModel();
const desk = useDesk(() => ({ ...model.settings(), RATE_LIMITS: 'on' }));
afterEach(() => desk.clock.reset());

async function editorialDesk() {
  const organization = await createHelpdesk(desk);
  const { owner } = organization;
  return {
    ...organization,
    publish: async (title, input) =>
      (await owner.create('Article', { title, content: { text: 'Text' }, status: 'PUBLISHED', ...input })).id,
    collect: async (name, parentId) => (await owner.create('ArticleCollection', { name, parentId })).id,
  };
}

describe('collections', () => {
  const MOVE = `mutation ($id: ID!, $parentId: ID, $position: Int) {
    moveArticleCollection(id: $id, parentId: $parentId, position: $position) { id }
  }`;
  const MOVE_ARTICLE = `mutation ($id: ID!, $collectionId: ID, $position: Int) {
    moveArticle(id: $id, collectionId: $collectionId, position: $position) { id }
  }`;

  async function outline(client) {
    const { all } = await client.run(
      '{ all: articleCollectionOutline { name articleCount parent { name } articles { nodes { title } } } }',
    );
    return all.map(({ name, parent, articleCount, articles }) =>
      [
        parent ? `${parent.name}/${name}` : name,
        articleCount,
        ...articles.nodes.map(({ title }) => title),
      ].join(' '),
    );
  }

  test('collections and articles go where they are moved', async () => {
    const { owner, collect, publish } = await editorialDesk();
    const [a, b, c] = [await collect('A'), await collect('B'), await collect('C')];
    const x = await publish('x', { collectionId: b });
    await publish('y', { collectionId: b });
    const z = await publish('z');

    await owner.run(MOVE, { id: c, position: 0 });
    await owner.run(MOVE, { id: b, parentId: a });
    await owner.run(MOVE_ARTICLE, { id: x, collectionId: b, position: 99 });
    await owner.run(MOVE_ARTICLE, { id: z, collectionId: b, position: 1 });
    expect(await outline(owner)).toEqual(['C 0', 'A 3', 'A/B 3 y z x']);
  });

  test('no move makes a cycle or a sixth level, even two at once', async () => {
    const { owner, collect } = await editorialDesk();
    const chain = [];
    for (const name of 'ABCDE') chain.push(await collect(name, chain.at(-1)));
    const [left, right] = [await collect('Left'), await collect('Right')];

    for (const parentId of [chain[0], chain[2]]) {
      const refusal = { paths: ['parentId'], message: expect.stringContaining('inside itself') };
      expect(await owner.fail(MOVE, { id: chain[0], parentId })).toMatchObject(refusal);
      expect(await owner.failToUpdate('ArticleCollection', chain[0], { parentId })).toMatchObject(refusal);
    }
    expect((await owner.fail(MOVE, { id: chain[0], parentId: left })).message).toContain('5 levels');
    expect(
      (await owner.failToCreate('ArticleCollection', { name: 'F', parentId: chain[4] })).message,
    ).toContain('5 levels');

    const answers = await Promise.all([
      owner.request(MOVE, { id: left, parentId: right }),
      owner.request(MOVE, { id: right, parentId: left }),
    ]);
    expect(answers.filter(({ errors }) => errors)).toHaveLength(1);
    expect(await outline(owner)).toHaveLength(7);
  });

  test('deleting one moves what it holds up a level, for the search and the bin too', async () => {
    const { owner, collect, publish } = await editorialDesk();
    const top = await collect('Top');
    const middle = await collect('Middle', top);
    await collect('Sibling', top);
    await collect('Low', middle);
    await publish('toner', { collectionId: middle });
    await publish('paper', { collectionId: top });
    const binned = await publish('binned', { collectionId: middle });
    await owner.run('mutation ($id: ID!) { deleteArticle(id: $id) }', { id: binned });
    const search = 'query ($top: ID) { searchArticles(query: "toner", collectionId: $top) { score } }';
    expect((await owner.run(search, { top })).searchArticles).toEqual([]);

    await owner.run('mutation ($id: ID!) { deleteArticleCollection(id: $id) }', { id: middle });
    expect((await owner.run(search, { top })).searchArticles).toHaveLength(1);
    await owner.run('mutation ($id: ID!) { restoreArticle(id: $id) { id } }', { id: binned });
    expect(await outline(owner)).toEqual(['Top 3 paper toner binned', 'Top/Sibling 0', 'Top/Low 0']);
  });

  test('a visitor sees only public articles, and the collections that lead to them', async () => {
    const { anonymous, collect, publish } = await editorialDesk();
    const top = await collect('Top');
    const [open, secret] = [await collect('Open', top), await collect('Secret', top)];
    await collect('Empty');
    await publish('public', { collectionId: open });
    await publish('draft', { collectionId: open, status: 'DRAFT' });
    await publish('staff', { collectionId: secret, visibility: 'STAFF' });
    await publish('unfiled', { visibility: 'STAFF' });

    expect(await outline(anonymous)).toEqual(['Top 1', 'Top/Open 1 public']);
    expect(
      await anonymous.run(
        `query ($top: ID!, $secret: ID!) {
          top: articleCollection(id: $top) { children { name } }
          secret: articleCollection(id: $secret) { name }
          articleCollections { totalCount }
          unfiledArticles { totalCount }
        }`,
        { top, secret },
      ),
    ).toEqual({
      top: { children: [{ name: 'Open' }] },
      secret: null,
      articleCollections: { totalCount: 2 },
      unfiledArticles: { totalCount: 0 },
    });
  });

  test('a name falls back from a region to its language, and a slug is unique', async () => {
    const { owner } = await editorialDesk();
    const input = { name: 'Billing', translations: [{ locale: 'fr', name: 'Facturation' }] };
    const selection = 'slug fr: name(locale: "fr-BE") de: name(locale: "de")';
    expect(await owner.create('ArticleCollection', input, selection)).toEqual({
      slug: 'billing',
      fr: 'Facturation',
      de: 'Billing',
    });
    expect((await owner.create('ArticleCollection', input, 'slug')).slug).toBe('billing-2');
    expect((await owner.failToCreate('ArticleCollection', { name: 'B', slug: 'billing' })).code).toBe(
      'CONFLICT',
    );
  });
});

describe('feedback and the review queue', () => {
  async function queue(client, filter) {
    const { articleReviewQueue } = await client.run(
      'query ($filter: ArticleReviewQueueFilter) { articleReviewQueue(filter: $filter) { nodes { title reviewReasons } } }',
      { filter },
    );
    return articleReviewQueue.nodes.map(({ title, reviewReasons }) => `${title} ${reviewReasons}`).sort();
  }

  // One test casts every vote, because the limit is on the address that all tests share.
  test('votes count until the next review, name a signed-in reader, and stop at ten a minute', async () => {
    const { owner, agent, anonymous, publish, act } = await editorialDesk();
    const articleId = await publish('VPN');
    const hidden = await publish('Codes', { visibility: 'STAFF' });
    const vote = (client, isHelpful, comment) =>
      client.create('ArticleFeedback', { articleId, isHelpful, comment });
    const counts = async () =>
      (
        await owner.run(
          'query ($articleId: ID!) { article(id: $articleId) { helpfulCount unhelpfulCount helpfulRate } }',
          { articleId },
        )
      ).article;

    await vote(agent, true);
    const early = await vote(anonymous, false, '<b>Unclear</b>');
    expect(await queue(owner)).toEqual([]);
    const spam = await vote(anonymous, false);
    expect(await queue(owner, { reason: 'UNHELPFUL' })).toEqual(['VPN UNHELPFUL']);
    await act('deleteArticleFeedback', spam, '');
    expect(await counts()).toEqual({ helpfulCount: 1, unhelpfulCount: 1, helpfulRate: 0.5 });

    const list = '{ articleFeedbacks { nodes { comment user { id } } } }';
    expect((await owner.run(list)).articleFeedbacks.nodes).toEqual([
      { comment: '<b>Unclear</b>', user: null },
      { comment: null, user: { id: agent.id } },
    ]);
    for (const query of [
      list,
      '{ articles { nodes { feedback { totalCount } } } }',
      '{ articles { nodes { outdatedNotes } } }',
    ])
      expect((await anonymous.fail(query)).code).toBe('UNAUTHENTICATED');
    const refusal = (input) =>
      anonymous.failToCreate('ArticleFeedback', { articleId, isHelpful: true, ...input });
    expect((await refusal({ articleId: hidden })).code).toBe('NOT_FOUND');

    await act('markArticleReviewed', { id: articleId });
    await Promise.all(Array.from({ length: 6 }, () => vote(anonymous, false)));
    await act('deleteArticleFeedback', early, '');
    expect(await refusal()).toMatchObject({
      code: 'TOO_MANY_REQUESTS',
      retryAfterSeconds: expect.any(Number),
    });
    expect(await counts()).toEqual({ helpfulCount: 0, unhelpfulCount: 6, helpfulRate: 0 });
  });

  test('a published article is due 90 days after its review, or as the settings say', async () => {
    const { owner, agent, publish, act } = await editorialDesk();
    const id = await publish('Old');
    await publish('Theirs', { ownerId: agent.id });
    await publish('Draft', { status: 'DRAFT' });

    desk.clock.advance(89 * DAY);
    expect(await queue(owner)).toEqual([]);
    desk.clock.advance(2 * DAY);
    expect(await queue(owner)).toEqual(['Old OVERDUE', 'Theirs OVERDUE']);
    expect(await queue(owner, { ownerId: agent.id })).toEqual(['Theirs OVERDUE']);
    expect(await queue(owner, { q: 'THEIRS' })).toEqual(['Theirs OVERDUE']);
    expect(await queue(owner, { ids: [id] })).toEqual(['Old OVERDUE']);
    await act('markArticleReviewed', { id });
    expect(await queue(owner)).toEqual(['Theirs OVERDUE']);
    await owner.run('mutation { updateKnowledgeSettings(input: { reviewAfterDays: 100 }) { id } }');
    expect(await queue(owner)).toEqual([]);
  });

  test('a flag, by id or by a whole keyword, holds until a review', async () => {
    const { owner, publish, act } = await editorialDesk();
    const id = await publish('Lesson');
    await publish('Sign-in', { content: { text: 'Use SSO.' } });

    const byKeyword =
      'mutation { flagArticlesOutdated(keyword: "sso", note: "Gone") { title outdatedNotes } }';
    await owner.run(byKeyword);
    expect((await owner.run(byKeyword)).flagArticlesOutdated).toEqual([
      { title: 'Sign-in', outdatedNotes: ['Gone'] },
    ]);
    await owner.run('mutation ($id: ID!) { flagArticleOutdated(id: $id, note: "Old picture") { id } }', {
      id,
    });
    expect(await queue(owner)).toEqual(['Lesson FLAGGED', 'Sign-in FLAGGED']);
    await act('markArticleReviewed', { id });
    expect(await queue(owner)).toEqual(['Sign-in FLAGGED']);
  });

  test('a translation is behind from a change of its original until its own', async () => {
    const { owner, publish } = await editorialDesk();
    const original = await publish('Prices');
    const french = await publish('Tarifs', { locale: 'fr', translationOfId: original });
    expect(await queue(owner)).toEqual([]);

    await owner.update('Article', original, { content: { text: 'Higher' } });
    expect(await queue(owner)).toEqual(['Tarifs TRANSLATION_BEHIND']);
    await owner.update('Article', french, { content: { text: 'Plus chers' } });
    expect(await queue(owner)).toEqual([]);
  });
});

describe('drafts', () => {
  const GENERATE = `mutation ($prompt: String, $ticketId: ID) {
    draft: generateArticleDraft(prompt: $prompt, ticketId: $ticketId) { title excerpt content { html } }
  }`;
  const prompt = 'How to change the toner';
  const article =
    (markdown = 'Open the **lid**.') =>
    () =>
      completion(`Here it is:\n\`\`\`json\n${JSON.stringify({ title: 'Toner', markdown })}\n\`\`\``);

  test('a draft has no script or picture, is asked for again after nonsense, and is not saved', async () => {
    const { owner } = await editorialDesk();
    model.script.push(
      () => completion('Sorry!'),
      article('Open it.\n\n![](https://elsewhere.example/a.png)\n\n<script>alert(1)</script>'),
    );
    const { draft } = await owner.run(GENERATE, { prompt });

    expect(draft).toMatchObject({ title: 'Toner', excerpt: null });
    expect(draft.content.html).toContain('<p>Open it.</p>');
    expect(draft.content.html).not.toMatch(/<script|elsewhere/);
    expect((await owner.run('{ articles { totalCount } }')).articles.totalCount).toBe(0);
  });

  test("the model gets a ticket's public messages, and neither its notes nor another organisation's", async () => {
    const { owner, openTicket, reply } = await editorialDesk();
    const ticket = await openTicket();
    await reply(ticket, 'Restart it.');
    await reply(ticket, 'The PIN is 1234.', { kind: 'NOTE' });
    model.script.push(article());
    await owner.run(GENERATE, { ticketId: ticket.id });

    expect(JSON.parse(JSON.parse(model.requests[0].body).messages.at(-1).content).ticket).toEqual({
      subject: 'Printer',
      request: 'It is offline.',
      messages: [{ from: 'staff', text: 'Restart it.' }],
    });
    const stranger = (await desk.createOrganization()).owner;
    expect((await stranger.fail(GENERATE, { ticketId: ticket.id })).code).toBe('NOT_FOUND');
  });

  test('each refusal names its cause', async () => {
    const { owner, addUser } = await editorialDesk();
    for (const given of [{}, { prompt: ' too short ' }])
      expect((await owner.fail(GENERATE, given)).paths).toEqual(['prompt']);
    expect((await (await addUser('VIEWER')).fail(GENERATE, { prompt })).code).toBe('FORBIDDEN');
    expect(model.requests).toEqual([]);

    model.script.push(article(''), article(''), ...Array.from({ length: 19 }, () => article()));
    expect((await owner.fail(GENERATE, { prompt })).message).toContain('did not answer with an article');
    await Promise.all(Array.from({ length: 19 }, () => owner.run(GENERATE, { prompt })));
    expect((await owner.fail(GENERATE, { prompt })).code).toBe('TOO_MANY_REQUESTS');

    await desk.restart({ LLM_URL: '', LLM_MODEL: '', LLM_API_KEY: '' });
    expect(await owner.run('{ canGenerateArticleDraft }')).toEqual({ canGenerateArticleDraft: false });
    expect((await owner.fail(GENERATE, { prompt })).message).toContain('LLM_URL and LLM_MODEL');
  });
});
