import { required, TextInput, useNotify } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';

const MARK_REVIEWED = graphql(`
  mutation MarkArticleReviewed($id: ID!) {
    markArticleReviewed(id: $id) {
      id
    }
  }
`);
const FLAG = graphql(`
  mutation FlagArticleOutdated($id: ID!, $note: String!) {
    flagArticleOutdated(id: $id, note: $note) {
      id
    }
  }
`);
const FLAG_MANY = graphql(`
  mutation FlagArticlesOutdated($keyword: String!, $note: String!) {
    flagArticlesOutdated(keyword: $keyword, note: $note) {
      id
    }
  }
`);

export function MarkReviewedButton({ id }: { id: string }) {
  return (
    <ActionButton
      label="articleReview.markReviewed"
      success="articleReview.reviewed"
      permission="knowledge:write"
      act={() => request(MARK_REVIEWED, { id })}
    />
  );
}

export function FlagButton({ id }: { id: string }) {
  return (
    <FormButton<{ note: string }>
      label="articleReview.flag"
      submitLabel="articleReview.flagSubmit"
      success="articleReview.flagged"
      permission="knowledge:write"
      submit={({ note }) => request(FLAG, { id, note })}
    >
      <TextInput source="note" label="articleReview.note" autoFocus validate={required()} />
    </FormButton>
  );
}

export function FlagByKeywordButton() {
  const notify = useNotify();

  async function flag({ keyword, note }: { keyword: string; note: string }) {
    const count = (await request(FLAG_MANY, { keyword, note })).flagArticlesOutdated.length;
    notify(count === 0 ? 'articleReview.noMention' : 'articleReview.flaggedMany', {
      messageArgs: { smart_count: count },
    });
  }

  return (
    <FormButton
      label="articleReview.flagMany"
      submitLabel="articleReview.flagSubmit"
      permission="knowledge:write"
      submit={flag}
    >
      <TextInput
        source="keyword"
        label="articleReview.keyword"
        helperText="articleReview.keywordHint"
        autoFocus
        validate={required()}
      />
      <TextInput source="note" label="articleReview.note" validate={required()} />
    </FormButton>
  );
}
