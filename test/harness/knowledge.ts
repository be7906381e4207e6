export const SEARCH = `query (
  $query: String!, $limit: Int, $locale: String, $semanticWeight: Float, $similarityThreshold: Float
) {
  searchArticles(
    query: $query, limit: $limit, locale: $locale, semanticWeight: $semanticWeight, similarityThreshold: $similarityThreshold
  ) { score article { title } }
}`;

/** An organisation that has published each `[title, text, locale]`. */
export async function helpCentreOf(desk, ...articles) {
  const organization = await desk.createOrganization();
  const { owner, anonymous } = organization;
  const ids = [];
  for (const [title, text, locale] of articles) {
    ids.push((await owner.create('Article', { title, content: { text }, locale, status: 'PUBLISHED' })).id);
  }
  const hits = async (query, options) => (await anonymous.run(SEARCH, { query, ...options })).searchArticles;
  const titles = async (query, options) => (await hits(query, options)).map(({ article }) => article.title);
  return { ...organization, ids, hits, titles };
}
