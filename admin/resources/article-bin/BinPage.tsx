import { Alert, Box, Button, List, ListItem, ListItemText, Typography } from '@mui/material';
import { Title, useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Moment } from '../../components/fields.tsx';
import { languageName } from '../../components/format.ts';
import { Pager, usePaging } from '../../components/paging.tsx';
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
  const paging = usePaging(PER_PAGE);
  const { data, error } = useLiveQuery(BIN, paging.slice, { refreshOn: ['Article'], keepsPrevious: true });
  const bin = data?.deletedArticles;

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
        {bin && <Pager paging={paging} totalCount={bin.totalCount} />}
      </Panel>
    </Box>
  );
}
