import { Stack } from '@mui/material';
import { useFieldValue, useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { ArticleRecordFragment as Article, ArticleStatus } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Badge, EnumField } from '../../components/fields.tsx';

const SET_STATUS = graphql(`
  mutation SetArticleStatus($id: ID!, $status: ArticleStatus!, $expectedVersion: Int!) {
    updateArticle(id: $id, input: { status: $status, expectedVersion: $expectedVersion }) {
      id
    }
  }
`);

const STEPS: { to: ArticleStatus; from: ArticleStatus[]; label: string; success: string }[] = [
  { to: 'REVIEW', from: ['DRAFT'], label: 'askForReview', success: 'sentToReview' },
  { to: 'PUBLISHED', from: ['DRAFT', 'REVIEW', 'ARCHIVED'], label: 'publish', success: 'published' },
  { to: 'ARCHIVED', from: ['PUBLISHED'], label: 'archive', success: 'archived' },
];

export function StatusBadge() {
  const translate = useTranslate();
  const isForStaff = useFieldValue({ source: 'visibility' }) === 'STAFF';
  const isFeatured = useFieldValue({ source: 'isFeatured' }) === true;
  return (
    <Stack direction="row" sx={{ gap: 0.5, flexWrap: 'wrap' }}>
      <EnumField source="status" type="ArticleStatus" tones={{ PUBLISHED: 'success', REVIEW: 'warning' }} />
      {isForStaff && <Badge label={translate('enums.ArticleVisibility.STAFF')} tone="info" />}
      {isFeatured && <Badge label={translate('resources.articles.fields.isFeatured')} tone="primary" />}
    </Stack>
  );
}

/** The usual next steps. The form can set any status. */
export function StatusButtons() {
  const article = useRecordContext<Article>();
  if (!article) return null;

  return STEPS.filter(({ from }) => from.includes(article.status)).map(({ to, label, success }) => (
    <ActionButton
      key={to}
      label={`resources.articles.${label}`}
      success={`resources.articles.${to === 'PUBLISHED' && article.visibility === 'STAFF' ? 'publishedForStaff' : success}`}
      permission="knowledge:write"
      variant={to === 'PUBLISHED' ? 'contained' : 'text'}
      act={() => request(SET_STATUS, { id: article.id, status: to, expectedVersion: article.currentVersion })}
    />
  ));
}
