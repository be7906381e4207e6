import { BooleanInput, NullableBooleanInput, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { ArticleFeedbackRecordFragment as Feedback } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { LinkField, MomentField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { Verdict } from './Verdict.tsx';

const DELETE = graphql(`
  mutation DeleteArticleFeedback($id: ID!) {
    deleteArticleFeedback(id: $id)
  }
`);

const filters = [
  <NullableBooleanInput
    source="isHelpful"
    trueLabel="resources.articleFeedbacks.helpful"
    falseLabel="resources.articleFeedbacks.unhelpful"
    alwaysOn
  />,
  <PickInput source="articleId" reference="articles" />,
  <BooleanInput source="hasComment" defaultValue />,
];

export default function FeedbackList() {
  const translate = useTranslate();
  return (
    <ListPage filters={filters}>
      <Column source="article">
        <LinkField source="article" resource="articles" />
      </Column>
      <Column<Feedback> source="isHelpful" render={({ isHelpful }) => <Verdict isHelpful={isHelpful} />} />
      <Column source="comment" sx={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere', width: '30%' }} />
      <Column<Feedback>
        source="user"
        sx={{ whiteSpace: 'nowrap' }}
        render={({ user }) => user?.name ?? translate('resources.articleFeedbacks.visitor')}
      />
      <Column source="version" />
      <Column source="createdAt">
        <MomentField source="createdAt" />
      </Column>
      <Column<Feedback>
        align="right"
        render={({ id }) => (
          <ActionButton
            label="ra.action.delete"
            color="error"
            permission="knowledge:write"
            confirm="resources.articleFeedbacks.deleteHint"
            success="ra.notification.deleted"
            act={() => request(DELETE, { id })}
          />
        )}
      />
    </ListPage>
  );
}
