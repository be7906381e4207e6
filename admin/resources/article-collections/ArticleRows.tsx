import ArticleIcon from '@mui/icons-material/ArticleOutlined';
import { Box, Pagination, Typography } from '@mui/material';
import { useState } from 'react';
import { RecordContextProvider, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { Badge, EnumField, RecordLink } from '../../components/fields.tsx';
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
  const [page, setPage] = useState(1);
  const offset = (page - 1) * PER_PAGE;
  const articles = useLiveQuery(
    collectionId ? FILED : UNFILED,
    { id: collectionId ?? '', first: PER_PAGE, offset },
    { refreshOn: ['Article', 'ArticleCollection'], keepsPrevious: true },
  ).data?.articles;
  if (!articles) return null;
  const pages = Math.max(page, Math.ceil(articles.totalCount / PER_PAGE));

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
                  index={offset + index}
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
      {pages > 1 && (
        <TreeRow depth={depth}>
          <Pagination size="small" count={pages} page={page} onChange={(_, next) => setPage(next)} />
        </TreeRow>
      )}
    </>
  );
}
