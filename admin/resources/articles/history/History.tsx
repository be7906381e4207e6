import { Button, List, ListItem, ListItemText } from '@mui/material';
import { useState } from 'react';
import { useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../../api/client.ts';
import { graphql } from '../../../api/generated/gql.ts';
import type { ArticleRecordFragment as Article } from '../../../api/generated/graphql.ts';
import { useLiveQuery } from '../../../api/live.ts';
import { ActionButton } from '../../../components/ActionButton.tsx';
import { Moment } from '../../../components/fields.tsx';
import { Pager, usePaging } from '../../../components/paging.tsx';
import { Panel } from '../../../components/ShowPage.tsx';
import { CompareDialog } from './CompareDialog.tsx';

const PER_PAGE = 10;

const VERSIONS = graphql(`
  query ArticleHistory($articleId: ID!, $first: Int!, $offset: Int!) {
    articleVersions(
      filter: { articleId: $articleId }
      sort: { field: NUMBER, direction: DESC }
      first: $first
      offset: $offset
    ) {
      nodes {
        id
        number
        changeSummary
        createdAt
        author {
          id
          name
        }
      }
    }
  }
`);

const RESTORE = graphql(`
  mutation RestoreArticleVersion($id: ID!, $expectedVersion: Int!) {
    restoreArticleVersion(id: $id, expectedVersion: $expectedVersion) {
      id
    }
  }
`);

function Versions({ article }: { article: Article }) {
  const translate = useTranslate();
  const paging = usePaging(PER_PAGE);
  const [compared, compare] = useState<number>();
  const { data } = useLiveQuery(
    VERSIONS,
    { articleId: article.id, ...paging.slice },
    { refreshOn: ['Article'], keepsPrevious: true },
  );

  return (
    <Panel title="resources.articles.history.title">
      <List dense disablePadding>
        {data?.articleVersions?.nodes.map(({ id, number, changeSummary, createdAt, author }) => (
          <ListItem key={id} disableGutters sx={{ gap: 1 }}>
            <ListItemText
              sx={{ overflowWrap: 'anywhere' }}
              primary={[translate('resources.articles.history.version', { number }), changeSummary]
                .filter(Boolean)
                .join(': ')}
              secondary={
                <>
                  {author && `${author.name} · `}
                  <Moment at={createdAt} />
                </>
              }
            />
            {number < article.currentVersion && (
              <ActionButton
                label="resources.articles.history.restore"
                confirm="resources.articles.history.confirmRestore"
                success="resources.articles.history.restored"
                permission="knowledge:write"
                act={() => request(RESTORE, { id, expectedVersion: article.currentVersion })}
              />
            )}
            {article.currentVersion > 1 && (
              <Button size="small" sx={{ flexShrink: 0 }} onClick={() => compare(number)}>
                {translate('resources.articles.history.compare')}
              </Button>
            )}
          </ListItem>
        ))}
      </List>
      <Pager paging={paging} totalCount={article.currentVersion} />
      {compared && <CompareDialog article={article} number={compared} onClose={() => compare(undefined)} />}
    </Panel>
  );
}

export function History() {
  const article = useRecordContext<Article>();
  return article && <Versions key={article.id} article={article} />;
}
