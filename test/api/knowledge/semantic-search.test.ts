import { describe, expect, it } from 'vitest';
import { useEmbeddings } from '../../fakes/providers.ts';
import { useDesk } from '../../harness/desk.ts';
import { helpCentreOf } from '../../harness/knowledge.ts';

const provider = useEmbeddings([
  ['car', 'automobile', 'vehicle'],
  ['invoice', 'bill'],
]);
const desk = useDesk(() => provider.settings());

const pendingFor = async (client) =>
  (await client.run('{ pendingArticleIndexCount }')).pendingArticleIndexCount;
const embedded = () => provider.requests.flatMap(({ body }) => JSON.parse(body).input);

async function garage() {
  const centre = await helpCentreOf(
    desk,
    ['Parking', 'Leave your car here'],
    ['Paying', 'Your invoice is here'],
  );
  await desk.runJobs();
  return centre;
}

describe('search by meaning', () => {
  it('finds an article that shares no word with the query, and nothing for an unrelated one', async () => {
    const { titles } = await garage();

    expect(await titles('my automobile')).toEqual(['Parking']);
    expect(await titles('my automobile', { semanticWeight: 0 })).toEqual([]);
    expect(await titles('my giraffe')).toEqual([]);
  });

  it('weighs meaning against words as the organisation has set', async () => {
    const { owner, hits } = await garage();
    const scores = async () =>
      (await hits('paying automobile')).map(({ article, score }) => [article.title, score]);

    expect(await scores()).toEqual([
      ['Paying', 0.7],
      ['Parking', 0.3],
    ]);
    await owner.run('mutation { updateKnowledgeSettings(input: { semanticWeight: 0.75 }) { id } }');
    expect(await scores()).toEqual([
      ['Parking', 0.75],
      ['Paying', 0.25],
    ]);
  });

  it('embeds each section of a published article, and forgets what it used to say', async () => {
    const { owner, ids, titles } = await garage();
    await owner.create('Article', { title: 'Unsent', content: { text: 'A draft' } });
    await owner.update('Article', ids[0], {
      content: { markdown: 'Bikes only.\n\n## Cost\n\nIt is on the bill.' },
    });
    expect(await titles('my automobile')).toEqual([]);
    await desk.runJobs();

    expect(embedded()).toEqual(
      expect.arrayContaining(['Parking. Bikes only.', 'Parking. Cost. It is on the bill.']),
    );
    expect(embedded().join()).not.toContain('Unsent');
  });

  it('embeds a restored version, a translation and an article that is back from the bin', async () => {
    const { owner, ids, titles } = await garage();
    const [id] = ids;
    const found = async (options) => {
      await desk.runJobs();
      return titles('my automobile', options);
    };
    await owner.update('Article', id, { content: { text: 'Bikes only' } });
    expect(await found()).toEqual([]);

    const { articleVersions } = await owner.run(
      'query ($id: ID!) { articleVersions(filter: { articleId: $id }, sort: { field: NUMBER }) { nodes { id } } }',
      { id },
    );
    await owner.run(
      'mutation ($id: ID!) { restoreArticleVersion(id: $id) { id } }',
      articleVersions.nodes[0],
    );
    expect(await found()).toEqual(['Parking']);

    await owner.run('mutation ($id: ID!) { deleteArticle(id: $id) }', { id });
    await owner.run('mutation ($id: ID!) { restoreArticle(id: $id) { id } }', { id });
    expect(await found()).toEqual(['Parking']);

    const translation = { title: 'Parkeren', content: { text: 'Uw vehicle' }, locale: 'nl' };
    await owner.create('Article', { ...translation, translationOfId: id, status: 'PUBLISHED' });
    expect(await found({ locale: 'nl' })).toContain('Parkeren');
  });

  it('shows a visitor no staff-only article, neither as a hit nor in the count of pending ones', async () => {
    const { owner, anonymous, titles } = await garage();
    const answered = {};
    provider.script.push(() => new Promise((resolve) => (answered.resolve = resolve)));
    await owner.create('Article', {
      title: 'Fleet',
      content: { text: 'vehicle' },
      status: 'PUBLISHED',
      visibility: 'STAFF',
    });
    await expect.poll(() => provider.script).toEqual([]);

    expect([await pendingFor(owner), await pendingFor(anonymous)]).toEqual([1, 0]);
    answered.resolve();
    await desk.runJobs();
    expect([await pendingFor(owner), await titles('my automobile')]).toEqual([0, ['Parking']]);
  });

  it('goes by words while the provider stalls or fails, and soon stops waiting for it', async () => {
    const { titles } = await garage();
    provider.script.push(
      () => new Promise((resolve) => setTimeout(resolve, 1700)),
      () => [429, {}],
      () => [200, { data: [] }],
    );

    for (const day of ['Monday', 'Tuesday', 'Friday', 'Sunday'])
      expect(await titles(`paying ${day}`)).toEqual(['Paying']);
    expect(embedded()).not.toContain('paying Sunday');
    desk.clock.advance(31_000);
    expect(await titles('which vehicle')).toEqual(['Parking']);
  });
});

describe('a change of model', () => {
  it('makes the vectors again, and the built-in model embeds English articles only', async () => {
    const { owner, system, titles } = await helpCentreOf(
      desk,
      ['Password reset', 'Choose a new password if you forgot it.'],
      ['Opening hours', 'We are open on weekdays.'],
      ['Mot de passe', 'Choisissez-en un autre.', 'fr'],
    );
    await desk.runJobs();
    await desk.services.database.pool.query(
      `update knowledge.articles set status = 'DRAFT' where organization_id <> $1`,
      [system.organizationId],
    );
    await desk.restart({
      EMBEDDINGS_URL: '',
      EMBEDDINGS_MODEL: '',
      EMBEDDINGS_API_KEY: '',
      BUILT_IN_EMBEDDINGS: 'on',
    });
    await expect.poll(() => pendingFor(owner), { timeout: 60_000 }).toBe(0);

    const { rows } = await desk.services.database.pool.query(
      `select locale from knowledge.articles a join knowledge.article_embeddings e on e.article_id = a.id where dimensions = 512`,
    );
    expect(rows).toEqual([{ locale: 'en' }, { locale: 'en' }]);
    await expect.poll(() => titles('lost my account login credentials')).toEqual(['Password reset']);
  });
});
