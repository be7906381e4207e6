import { Box, Stack, Typography } from '@mui/material';
import { Link, useGetList, useRecordContext, useTranslate } from 'react-admin';
import type { ArticleFeedbackRecordFragment as Feedback } from '../../api/generated/graphql.ts';
import { Moment } from '../../components/fields.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { Verdict } from './Verdict.tsx';

export default function ArticleComments() {
  const translate = useTranslate();
  const articleId = useRecordContext()?.id;
  const { data = [] } = useGetList<Feedback>('articleFeedbacks', {
    filter: { articleId, hasComment: true },
    pagination: { page: 1, perPage: 3 },
  });
  if (data.length === 0) return null;

  const all = `/articleFeedbacks?filter=${encodeURIComponent(JSON.stringify({ articleId }))}`;
  return (
    <Panel
      title="resources.articleFeedbacks.comments"
      actions={
        <Link to={all} variant="body2">
          {translate('common.viewAll')}
        </Link>
      }
    >
      <Stack sx={{ gap: 1.5 }}>
        {data.map(({ id, isHelpful, comment, createdAt }) => (
          <div key={id}>
            <Verdict isHelpful={isHelpful} />
            <Typography variant="caption" color="textSecondary" sx={{ ml: 1 }}>
              <Moment at={createdAt} />
            </Typography>
            <Box dir="auto" sx={{ mt: 0.5, whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
              {comment}
            </Box>
          </div>
        ))}
      </Stack>
    </Panel>
  );
}
