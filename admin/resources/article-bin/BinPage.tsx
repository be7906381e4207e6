import { Alert, Box, Button, List, ListItem, ListItemText, Pagination, Typography } from '@mui/material';
import { useState } from 'react';
import { Title, useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Moment } from '../../components/fields.tsx';
import { languageName } from '../../components/format.ts';
import { Panel } from '../../components/ShowPage.tsx';

const PER_PAGE = 25;

const BIN = graphql(`
  query ArticleBin($first: Int!, $offset: Int!) {
    deletedArticles(first: $first, offset: $offset) {
      totalCount
      nodes {
        id
        title
        locale
        status
        deletedAt
      }
    }
  }
`);

const RESTORE = graphql(`
  mutation RestoreArticle($id: ID!) {
    restoreArticle(id: $id) {
      id
    }
  }
`);

const PURGE = graphql(`
  mutation PurgeArticle($id: ID!) {
    purgeArticle(id: $id)
  }
`);

export default function BinPage() {
  const translate = useTranslate();
  const [page, setPage] = useState(1);
  const { data, error } = useLiveQuery(
    BIN,
    { first: PER_PAGE, offset: (page - 1) * PER_PAGE },
    { refreshOn: ['Article'], keepsPrevious: true },
  );
  const bin = data?.deletedArticles;
  const pages = Math.max(1, Math.ceil((bin?.totalCount ?? 0) / PER_PAGE));
  if (bin && page > pages) setPage(pages);

  const back = (
    <Button size="small" component={Link} to="/articles">
      {translate('resources.articles.name', { smart_count: 2 })}
    </Button>
  );

  return (
    <Box sx={{ maxWidth: 820, mt: 2 }}>
      <Title title="pages.article-bin.name" />
      <Panel title="pages.article-bin.heading" actions={back}>
        {error && <Alert severity="error">{translate(error.message, { _: error.message })}</Alert>}
        {bin?.totalCount === 0 && (
          <Typography variant="body2" color="textSecondary">
            {translate('pages.article-bin.empty')}
          </Typography>
        )}
        <List dense disablePadding>
          {bin?.nodes.map(({ id, title, locale, status, deletedAt }) => (
            <ListItem key={id} disableGutters sx={{ gap: 1, flexWrap: 'wrap' }}>
              <ListItemText
                sx={{ flexBasis: 240, overflowWrap: 'anywhere' }}
                primary={title}
                secondary={
                  <>
                    {translate(`enums.ArticleStatus.${status}`)} · {languageName(locale)} ·{' '}
                    {translate('pages.article-bin.deleted')} {deletedAt && <Moment at={deletedAt} />}
                  </>
                }
              />
              <ActionButton
                label="pages.article-bin.restore"
                success="pages.article-bin.restored"
                permission="knowledge:write"
                act={() => request(RESTORE, { id })}
              />
              <ActionButton
                label="pages.article-bin.purge"
                confirm="pages.article-bin.confirmPurge"
                success="pages.article-bin.purged"
                permission="knowledge:write"
                color="error"
                act={() => request(PURGE, { id })}
              />
            </ListItem>
          ))}
        </List>
        {pages > 1 && <Pagination size="small" count={pages} page={page} onChange={(_, to) => setPage(to)} />}
      </Panel>
    </Box>
  );
}
