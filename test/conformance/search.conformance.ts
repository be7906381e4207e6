import { expect, it } from 'vitest';
import { useDesk } from '../harness/desk.ts';
import { readJsonLines } from './files.ts';

const desk = useDesk({ BUILT_IN_EMBEDDINGS: 'on' });

const SEARCH = `query ($query: String!, $semanticWeight: Float) {
  searchArticles(query: $query, limit: 5, semanticWeight: $semanticWeight) { article { slug } }
}`;

/** The least share of questions, in percent, whose right article is within the first so many hits. */
const TARGETS = { 3: 88, 5: 93 };

it("finds the right article for customers' questions", async () => {
  const { owner, anonymous } = await desk.createOrganization();
  for (const { slug, title, body } of readJsonLines('search/articles.jsonl')) {
    await owner.create('Article', { slug, title, content: { text: body }, status: 'PUBLISHED' });
  }
  await expect
    .poll(() => owner.run('{ pendingArticleIndexCount }'), { interval: 2000, timeout: 800_000 })
    .toEqual({ pendingArticleIndexCount: 0 });

  async function percentWithin(semanticWeight) {
    const positions = [];
    for (const { query, relevant } of readJsonLines('search/queries.jsonl')) {
      const { searchArticles } = await anonymous.run(SEARCH, { query, semanticWeight });
      positions.push(searchArticles.findIndex(({ article }) => relevant.includes(article.slug)));
    }
    return (first) =>
      (100 * positions.filter((place) => place >= 0 && place < first).length) / positions.length;
  }

  const [blended, byWords] = [await percentWithin(undefined), await percentWithin(0)];
  for (const first of [1, 3, 5]) {
    console.log(
      `Search: right article within the first ${first}: ${blended(first)}% (words alone ${byWords(first)}%)`,
    );
    expect.soft(blended(first)).toBeGreaterThanOrEqual(TARGETS[first] ?? 0);
  }
}, 900_000);
