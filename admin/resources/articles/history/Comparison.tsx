import { Alert, alpha, Box, Skeleton, Typography, type Theme } from '@mui/material';
import { useTranslate } from 'react-admin';
import { graphql } from '../../../api/generated/gql.ts';
import { useLiveQuery } from '../../../api/live.ts';

const COMPARE = graphql(`
  query CompareArticleVersions($articleId: ID!, $from: Int!, $to: Int!) {
    compareArticleVersions(articleId: $articleId, from: $from, to: $to) {
      title {
        kind
        text
      }
      excerpt {
        kind
        text
      }
      content {
        kind
        text
      }
    }
  }
`);

const TAGS = { SAME: 'span', ADDED: 'ins', REMOVED: 'del' } as const;

const STYLES = {
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
  '& ins': { bgcolor: ({ palette }: Theme) => alpha(palette.success.main, 0.2) },
  '& del': { bgcolor: ({ palette }: Theme) => alpha(palette.error.main, 0.16) },
} as const;

export interface Compared {
  articleId: string;
  from: number;
  to: number;
}

/** The later text, with what was added underlined and what was removed struck through. */
export function Comparison({ articleId, from, to }: Compared) {
  const translate = useTranslate();
  const { data, error } = useLiveQuery(COMPARE, { articleId, from, to }, { refreshOn: [] });
  const comparison = data?.compareArticleVersions;
  if (error) return <Alert severity="error">{translate(error.message, { _: error.message })}</Alert>;
  if (!comparison) return <Skeleton height={80} />;

  const { title, excerpt, content } = comparison;
  const isSame = from !== to && [...title, ...excerpt, ...content].every(({ kind }) => kind === 'SAME');
  const marked = (parts: typeof title) =>
    parts.map(({ kind, text }, index) => (
      <Box key={index} component={TAGS[kind]}>
        {text}
      </Box>
    ));

  return (
    <Box dir="auto" sx={STYLES}>
      {isSame && (
        <Alert severity="info" sx={{ mb: 1 }}>
          {translate('resources.articles.history.sameWords')}
        </Alert>
      )}
      <Typography variant="h6" component="p">
        {marked(title)}
      </Typography>
      <Typography color="textSecondary" sx={{ mb: 1.5 }}>
        {marked(excerpt)}
      </Typography>
      <Typography variant="body2" sx={{ lineHeight: 1.6 }}>
        {marked(content)}
      </Typography>
    </Box>
  );
}
