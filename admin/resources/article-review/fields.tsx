import { Box, Stack } from '@mui/material';
import { useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import type { ArticleFreshnessFragment as Article } from '../../api/generated/graphql.ts';
import { Badge } from '../../components/fields.tsx';

graphql(`
  fragment ArticleFreshness on Article {
    id
    title
    viewCount
    reviewedAt
    reviewDueAt
    reviewReasons
    outdatedNotes
    helpfulCount
    unhelpfulCount
    owner {
      id
      name
    }
  }
`);

export const REFRESH_ON = ['Article', 'ArticleFeedback', 'KnowledgeSettings', 'User'];

export function Reasons({ article }: { article: Article }) {
  const translate = useTranslate();
  return (
    <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 0.5, '&:empty': { display: 'none' } }}>
      {article.reviewReasons?.map((reason) => (
        <Badge key={reason} tone="warning" label={translate(`enums.ArticleReviewReason.${reason}`)} />
      ))}
      {article.outdatedNotes?.map((note) => (
        <Box key={note} dir="auto" sx={{ width: '100%', color: 'text.secondary', overflowWrap: 'anywhere' }}>
          “{note}”
        </Box>
      ))}
    </Stack>
  );
}

export function Votes({ article }: { article: Article }) {
  const translate = useTranslate();
  const helpful = article.helpfulCount ?? 0;
  const votes = helpful + (article.unhelpfulCount ?? 0);
  return votes === 0 ? null : translate('articleReview.votes', { helpful, votes });
}
