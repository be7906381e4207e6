import {
  Alert,
  Card,
  FormControlLabel,
  Stack,
  Switch,
  Tab,
  Tabs,
  TextField,
  Typography,
} from '@mui/material';
import { useState } from 'react';
import { Title, useStore, useTranslate } from 'react-admin';
import { enums } from 'virtual:api-shapes';
import { graphql } from '../../api/generated/gql.ts';
import type { ArticleReviewReason } from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useSession } from '../../api/session.ts';
import { Pager, usePaging } from '../../components/paging.tsx';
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
  const [q, setQuery] = useState('');
  const paging = usePaging(PER_PAGE);
  const { reason, isMine = false } = view;
  const { data, error } = useLiveQuery(
    QUEUE,
    {
      filter: { q, reason, ownerId: isMine ? me.id : undefined },
      ...paging.slice,
    },
    { refreshOn: REFRESH_ON, keepsPrevious: true },
  );
  const queue = data?.articleReviewQueue;

  function show(changes: View) {
    setView({ ...view, ...changes });
    paging.setPage(1);
  }

  function search(words: string) {
    setQuery(words);
    paging.setPage(1);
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
        <TextField
          type="search"
          size="small"
          margin="none"
          placeholder={translate('fields.q')}
          value={q}
          onChange={(event) => search(event.target.value)}
          slotProps={{ htmlInput: { 'aria-label': translate('fields.q'), maxLength: 200 } }}
          sx={{ width: 180 }}
        />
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
              {translate(isMine || reason || q ? 'articleReview.noMatch' : 'articleReview.empty')}
            </Typography>
          )}
        </Card>
      )}
      {queue && <Pager paging={paging} totalCount={queue.totalCount} sx={{ mt: 2 }} />}
    </>
  );
}
