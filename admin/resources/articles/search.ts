import { enums } from 'virtual:api-shapes';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { ArticleRowFragment, ArticleStatus } from '../../api/generated/graphql.ts';
import { toInput, withReferenceIds, type Values } from '../../api/inputs.ts';

const SEARCH = graphql(`
  query SearchArticles($query: String!, $statuses: [ArticleStatus!]) {
    searchArticles(query: $query, statuses: $statuses, limit: 50) {
      article {
        ...ArticleRow
      }
    }
  }
`);

/** Ranks as it does for visitors, but over drafts too. The other filters narrow its hits. */
export async function searchArticles(
  query: string,
  { status, ...filter }: Values & { status?: ArticleStatus },
): Promise<ArticleRowFragment[]> {
  const statuses = status ? [status] : (enums.ArticleStatus as ArticleStatus[]);
  const { searchArticles: hits } = await request(SEARCH, { query, statuses });
  const wanted = Object.entries(toInput('ArticleFilter', filter)).filter(([, value]) => value !== null);
  const passes = (article: Values) => wanted.every(([field, value]) => article[field] === value);
  return hits?.map(({ article }) => withReferenceIds(article)).filter(passes) ?? [];
}
