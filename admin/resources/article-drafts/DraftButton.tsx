import { Alert } from '@mui/material';
import { required, TextInput, useRedirect, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { LanguageInput } from '../../components/inputs.tsx';

const CAN_GENERATE = graphql(`
  query CanGenerateArticleDraft {
    canGenerateArticleDraft
  }
`);
const GENERATE = graphql(`
  mutation GenerateArticleDraft($prompt: String, $ticketId: ID, $locale: String) {
    generateArticleDraft(prompt: $prompt, ticketId: $ticketId, locale: $locale) {
      title
      excerpt
      content {
        html
      }
    }
  }
`);
const SAVE = graphql(`
  mutation SaveArticleDraft($input: CreateArticleInput!) {
    createArticle(input: $input) {
      id
    }
  }
`);

function NoModelWarning() {
  const translate = useTranslate();
  const { data } = useLiveQuery(CAN_GENERATE, {}, { refreshOn: [] });
  if (data?.canGenerateArticleDraft !== false) return null;
  return (
    <Alert severity="warning" sx={{ mb: 1 }}>
      {translate('articleDrafts.noModel')}
    </Alert>
  );
}

/** Saves what the model wrote as a draft, and opens it in the editor. */
export default function DraftButton({ ticketId }: { ticketId?: string }) {
  const redirect = useRedirect();

  async function write({ prompt, locale }: { prompt?: string | null; locale?: string | null }) {
    const { generateArticleDraft: draft } = await request(GENERATE, { prompt, ticketId, locale });
    const { createArticle } = await request(SAVE, {
      input: { ...draft, locale: locale ?? undefined, status: 'DRAFT' },
    });
    redirect('edit', 'articles', createArticle.id);
  }

  return (
    <FormButton
      label={ticketId ? 'articleDrafts.fromTicket' : 'articleDrafts.fromPrompt'}
      submitLabel="articleDrafts.submit"
      success="articleDrafts.saved"
      permission="knowledge:write"
      submit={write}
    >
      <NoModelWarning />
      <TextInput
        source="prompt"
        label="articleDrafts.prompt"
        helperText={ticketId ? 'articleDrafts.ticketHint' : 'articleDrafts.promptHint'}
        validate={ticketId ? undefined : required()}
        autoFocus
        multiline
        minRows={3}
      />
      <LanguageInput source="locale" label="fields.language" helperText="articleDrafts.languageHint" />
    </FormButton>
  );
}
