import {
  Alert,
  Card,
  FormControlLabel,
  Pagination,
  Stack,
  Switch,
  Tab,
  Tabs,
  Typography,
} from '@mui/material';
import { useState } from 'react';
import { Title, useStore, useTranslate } from 'react-admin';
import { enums } from 'virtual:api-shapes';
import { graphql } from '../../api/generated/gql.ts';
import type { ArticleReviewReason } from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useSession } from '../../api/session.ts';
import { FlagByKeywordButton } from './buttons.tsx';
import { REFRESH_ON } from './fields.tsx';
import { QueueTable } from './QueueTable.tsx';

const PER_PAGE = 25;

const QUEUE = graphql(`
  query ArticleReviewQueue($filter: ArticleReviewQueueFilter, $first: Int, $offset: Int) {
    articleReviewQueue(filter: $filter, first: $first, offset: $offset) {
      totalCount
      nodes {
        ...ArticleFreshness
      }
    }
  }
`);

interface View {
  reason?: ArticleReviewReason;
  isMine?: boolean;
}

const EVERYTHING: View = {};

export default function ReviewQueue() {
  const translate = useTranslate();
  const { me } = useSession();
  const [view, setView] = useStore('articleReviewQueue.view', EVERYTHING);
  const [page, setPage] = useState(1);
  const { reason, isMine = false } = view;
  const { data, error } = useLiveQuery(
    QUEUE,
    {
      filter: { reason, ownerId: isMine ? me.id : undefined },
      first: PER_PAGE,
      offset: (page - 1) * PER_PAGE,
    },
    { refreshOn: REFRESH_ON, keepsPrevious: true },
  );
  const queue = data?.articleReviewQueue;
  const pages = Math.max(1, Math.ceil((queue?.totalCount ?? 0) / PER_PAGE));
  // Reviewing the last article of the last page takes that page away.
  if (queue && page > pages) setPage(pages);

  function show(changes: View) {
    setView({ ...view, ...changes });
    setPage(1);
  }

  return (
    <>
      <Title title="pages.articleReviewQueue.name" />
      <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', columnGap: 2, my: 1 }}>
        <Tabs
          variant="scrollable"
          value={reason ?? ''}
          onChange={(_, value: ArticleReviewReason | '') => show({ reason: value || undefined })}
          sx={{ mr: 'auto' }}
        >
          <Tab value="" label={translate('articleReview.all')} />
          {enums.ArticleReviewReason?.map((value) => (
            <Tab key={value} value={value} label={translate(`enums.ArticleReviewReason.${value}`)} />
          ))}
        </Tabs>
        <FormControlLabel
          label={translate('articleReview.mine')}
          slotProps={{ typography: { variant: 'body2' } }}
          control={<Switch size="small" checked={isMine} onChange={() => show({ isMine: !isMine })} />}
        />
        <FlagByKeywordButton />
      </Stack>
      {error && <Alert severity="error">{error.message}</Alert>}
      {queue && (
        <Card>
          {queue.totalCount > 0 ? (
            <QueueTable articles={queue.nodes} />
          ) : (
            <Typography color="textSecondary" sx={{ p: 8, textAlign: 'center' }}>
              {translate(isMine || reason ? 'articleReview.noMatch' : 'articleReview.empty')}
            </Typography>
          )}
        </Card>
      )}
      {pages > 1 && (
        <Pagination count={pages} page={page} onChange={(_, next) => setPage(next)} sx={{ mt: 2 }} />
      )}
    </>
  );
}
