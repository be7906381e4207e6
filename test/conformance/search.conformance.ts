import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, it } from 'vitest';
import { useDesk } from '../harness/desk.ts';
import { readJsonLines } from './files.ts';

const desk = useDesk({ BUILT_IN_EMBEDDINGS: 'on' });

const SEARCH = `query ($query: String!, $semanticWeight: Float) {
  searchArticles(query: $query, limit: 5, semanticWeight: $semanticWeight) { article { slug } }
}`;

/** The least share of questions, in percent, whose right article is within the first so many hits. */
const TARGETS = { 3: 88, 5: 93 };

const ASK = `mutation ($question: String!) {
  askHelpQuestion(input: { question: $question }) { confidence citations { slug } }
}`;

let owner, anonymous;
const ids = new Map();

beforeAll(async () => {
  ({ owner, anonymous } = await desk.createOrganization());
  for (const { slug, title, body } of readJsonLines('search/articles.jsonl')) {
    const { id } = await owner.create('Article', {
      slug,
      title,
      content: { text: body },
      status: 'PUBLISHED',
    });
    ids.set(slug, id);
  }
  while ((await owner.run('{ pendingArticleIndexCount }')).pendingArticleIndexCount > 0) await sleep(2000);
}, 900_000);

it("finds the right article for customers' questions", async () => {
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
});

it('cites a right article, and is unsure more often without one', async () => {
  const { widgetSettings } = await owner.run('{ widgetSettings { minConfidence } }');
  await owner.run('mutation { updateWidgetSettings(input: { minConfidence: 0 }) { minConfidence } }');
  const ask = async (question) => (await anonymous.run(ASK, { question })).askHelpQuestion;

  const trials = [];
  for (const { query, relevant } of readJsonLines('search/queries.jsonl')) {
    // Articles for staff keep their embeddings, and are no source for answers.
    const show = (visibility) =>
      Promise.all(relevant.map((slug) => owner.update('Article', ids.get(slug), { visibility })));
    const { confidence, citations } = await ask(query);
    await show('STAFF');
    const without = await ask(query);
    await show('PUBLIC');
    expect(without.citations.filter(({ slug }) => relevant.includes(slug))).toEqual([]);
    trials.push({
      confidence,
      isRight: citations.some(({ slug }) => relevant.includes(slug)),
      without: without.confidence,
    });
  }

  const percent = (isCounted) => (100 * trials.filter(isCounted).length) / trials.length;
  for (const least of [0.2, widgetSettings.minConfidence, 0.45]) {
    const right = percent(({ confidence, isRight }) => confidence >= least && isRight);
    const unsure = percent(({ confidence }) => confidence < least);
    const abstains = percent(({ without }) => without < least);
    console.log(
      `Answers at minConfidence ${least}: ${right}% cite a right article, ${100 - right - unsure}% cite only others, ` +
        `${unsure}% are unsure; with the right articles withdrawn, ${abstains}% are unsure`,
    );
    expect.soft(abstains).toBeGreaterThan(unsure);
  }
}, 300_000);
