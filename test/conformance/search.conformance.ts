import { expect, it } from 'vitest';
import { useDesk } from '../harness/desk.ts';
import { readJsonLines } from './files.ts';

const desk = useDesk();

const SEARCH = 'query ($query: String!) { searchArticles(query: $query, limit: 5) { article { slug } } }';

/** What plain BM25 with stemming and stop words reaches on these questions, in whole percent. */
const BASELINE = { 1: 60, 3: 84, 5: 88 };
/** One question is more than a point, so two sound rankers differ by a few. */
const TOLERANCE = 3;

it("finds the right article for customers' questions about as often as plain BM25", async () => {
  const { owner, anonymous } = await desk.createOrganization();
  for (const { slug, title, body } of readJsonLines('search/articles.jsonl')) {
    await owner.create('Article', { slug, title, content: { text: body }, status: 'PUBLISHED' });
  }

  const positions = [];
  for (const { query, relevant } of readJsonLines('search/queries.jsonl')) {
    const { searchArticles } = await anonymous.run(SEARCH, { query });
    positions.push(searchArticles.findIndex(({ article }) => relevant.includes(article.slug)));
  }

  for (const [first, baseline] of Object.entries(BASELINE)) {
    const found = positions.filter((position) => position >= 0 && position < Number(first)).length;
    const percent = Math.round((100 * found) / positions.length);
    console.log(
      `Search: right article within the first ${first}: ${found} of ${positions.length} (${percent}%, baseline ${baseline}%)`,
    );
    expect.soft(percent).toBeGreaterThanOrEqual(baseline - TOLERANCE);
  }
}, 300_000);
