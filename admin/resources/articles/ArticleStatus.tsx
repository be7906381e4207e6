import { useRecordContext } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { ArticleRowFragment as Article, ArticleStatus } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { EnumField } from '../../components/fields.tsx';

const SET_STATUS = graphql(`
  mutation SetArticleStatus($id: ID!, $status: ArticleStatus!) {
    updateArticle(id: $id, input: { status: $status }) {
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
  return (
    <EnumField source="status" type="ArticleStatus" tones={{ PUBLISHED: 'success', REVIEW: 'warning' }} />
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
      success={`resources.articles.${success}`}
      permission="knowledge:write"
      variant={to === 'PUBLISHED' ? 'contained' : 'text'}
      act={() => request(SET_STATUS, { id: article.id, status: to })}
    />
  ));
}
