import { enums } from 'virtual:api-shapes';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { ArticleRowFragment, ArticleStatus } from '../../api/generated/graphql.ts';

const SEARCH = graphql(`
  query SearchArticles($query: String!, $statuses: [ArticleStatus!]) {
    searchArticles(query: $query, statuses: $statuses, limit: 50) {
      article {
        ...ArticleRow
      }
    }
  }
`);

/** Ranks as it does for visitors, but over drafts too. */
export async function searchArticles(
  query: string,
  { status }: { status?: ArticleStatus },
): Promise<ArticleRowFragment[]> {
  const statuses = status ? [status] : (enums.ArticleStatus as ArticleStatus[]);
  const { searchArticles: hits } = await request(SEARCH, { query, statuses });
  return hits?.map(({ article }) => article) ?? [];
}
