import { withConnection } from '../../platform/database/held-connection.ts';
import { addArticles, writer } from './articles.ts';
import { summarize, timed } from './statistics.ts';

export const title =
  'word search through the gateway, with snippets, beside bare PostgreSQL full-text ranking';

const ROUNDS = 100;
const SEARCH = `query ($query: String!) {
  searchArticles(query: $query) { score snippet { html } article { title slug } }
}`;
const FULL_TEXT = `select slug from full_text, to_tsquery('english', $1) query
  where words @@ query order by ts_rank(words, query) desc limit 10`;

async function measureAt(size, startServer) {
  const { connection, megabytes, run } = await startServer();
  const text = writer(7);
  const queries = {
    'half typed': () => `${text.term()} ${text.term().slice(0, 3)}`,
    misspelt: () => `${text.term()} ${text.term().replace(/^(.)(.)(.)/, '$1$3$2')}?`,
    question: () => `${text.words(20)}?`,
    '2,000 characters': () => text.words(500).slice(0, 2000),
  };
  await run(SEARCH, { query: 'warm up' });
  await addArticles(connection, text, 0, size);
  const megabytesBefore = megabytes();
  const firstMs = Math.round(await timed(() => run(SEARCH, { query: text.term() })));
  const addedMegabytes = megabytes() - megabytesBefore;

  return withConnection(connection, async (client) => {
    await client.query(`create temp table full_text as
      select slug, setweight(to_tsvector('english', title), 'A') || to_tsvector('english', content) as words
      from knowledge.articles; create index on full_text using gin (words); analyze full_text`);
    const rows = [];
    for (const [kind, next] of Object.entries(queries)) {
      const [ours, bare] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        const query = next();
        ours.push(await timed(() => run(SEARCH, { query })));
        // It takes seconds on long queries, so it gets fewer rounds.
        if (round % 10 === 0)
          bare.push(await timed(() => client.query(FULL_TEXT, [query.match(/\w+/g).join('|')])));
      }
      rows.push({
        articles: size,
        query: kind,
        'p50 ms': summarize(ours).p50,
        'p95 ms': summarize(ours).p95,
        'PostgreSQL p50 / ours': Number((summarize(bare).p50 / summarize(ours).p50).toFixed(1)),
        'first search ms': firstMs,
        'added MB': addedMegabytes,
      });
    }
    return rows;
  });
}

export default async function measure({ startServer }) {
  return [...(await measureAt(1000, startServer)), ...(await measureAt(10_000, startServer))];
}
