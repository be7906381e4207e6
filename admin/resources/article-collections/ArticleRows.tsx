import ArticleIcon from '@mui/icons-material/ArticleOutlined';
import { Box, Typography } from '@mui/material';
import { RecordContextProvider, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { Badge, EnumField, RecordLink } from '../../components/fields.tsx';
import { Pager, usePaging } from '../../components/paging.tsx';
import { MoveButtons } from './MoveButtons.tsx';
import { PLAIN_LIST, TreeRow } from './TreeRow.tsx';

const PER_PAGE = 50;

graphql(`
  fragment ArticlesInTree on ArticleConnection {
    totalCount
    nodes {
      id
      title
      status
      locale
    }
  }
`);
const FILED = graphql(`
  query FiledArticles($id: ID!, $first: Int, $offset: Int) {
    articles(filter: { collectionId: $id }, sort: { field: POSITION }, first: $first, offset: $offset) {
      ...ArticlesInTree
    }
  }
`);
const UNFILED = graphql(`
  query UnfiledArticles($first: Int, $offset: Int) {
    articles: unfiledArticles(first: $first, offset: $offset) {
      ...ArticlesInTree
    }
  }
`);
const MOVE = graphql(`
  mutation MoveArticle($id: ID!, $collectionId: ID, $position: Int) {
    moveArticle(id: $id, collectionId: $collectionId, position: $position) {
      id
    }
  }
`);

/** The articles that are directly in a collection, or in none. */
export function ArticleRows({ collectionId, depth }: { collectionId: string | null; depth: number }) {
  const translate = useTranslate();
  const paging = usePaging(PER_PAGE);
  const articles = useLiveQuery(
    collectionId ? FILED : UNFILED,
    { id: collectionId ?? '', ...paging.slice },
    { refreshOn: ['Article', 'ArticleCollection'], keepsPrevious: true },
  ).data?.articles;
  if (!articles) return null;

  return (
    <>
      <Box component="ul" sx={PLAIN_LIST}>
        {articles.nodes.map((article, index) => (
          <li key={article.id}>
            <TreeRow
              depth={depth}
              buttons={
                <MoveButtons
                  name={article.title}
                  parentId={collectionId}
                  index={paging.slice.offset + index}
                  count={articles.totalCount}
                  move={(to, position) => request(MOVE, { id: article.id, collectionId: to, position })}
                />
              }
            >
              <ArticleIcon fontSize="small" color="action" sx={{ ml: 0.5 }} />
              <RecordLink resource="articles" record={article} />
              <Badge label={article.locale} />
              {article.status !== 'PUBLISHED' && (
                <RecordContextProvider value={article}>
                  <EnumField source="status" type="ArticleStatus" tones={{ REVIEW: 'warning' }} />
                </RecordContextProvider>
              )}
            </TreeRow>
          </li>
        ))}
      </Box>
      {articles.totalCount === 0 && (
        <TreeRow depth={depth}>
          <Typography variant="body2" color="textSecondary" sx={{ ml: 0.5 }}>
            {translate('resources.articleCollections.noArticles')}
          </Typography>
        </TreeRow>
      )}
      {(articles.totalCount > PER_PAGE || paging.page > 1) && (
        <TreeRow depth={depth}>
          <Pager paging={paging} totalCount={articles.totalCount} />
        </TreeRow>
      )}
    </>
  );
}
