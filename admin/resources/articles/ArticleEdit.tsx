import { useState } from 'react';
import {
  DeleteButton,
  Edit,
  SaveButton,
  SimpleForm,
  Toolbar,
  useEditContext,
  useRedirect,
} from 'react-admin';
import { dataProvider } from '../../api/data-provider.ts';
import type { ArticleRecordFragment as Article } from '../../api/generated/graphql.ts';
import { refresh } from '../../api/live.ts';
import { useSubmit } from '../../components/use-action.ts';
import { ArticleInputs, FORM_WIDTH } from './ArticleInputs.tsx';
import { ConflictNotice } from './history/ConflictNotice.tsx';

const toolbar = (
  <Toolbar sx={{ gap: 1 }}>
    <SaveButton sx={{ mr: 'auto' }} />
    <DeleteButton mutationMode="pessimistic" confirmContent="resources.articles.confirmDelete" />
  </Toolbar>
);

/** Unlike other forms, it takes no live updates: its text must stay that of the version that it names. */
function ArticleForm({ latest }: { latest: Article }) {
  const redirect = useRedirect();
  const [opened] = useState({ ...latest, translationOfId: latest.translations[0]?.id ?? null });
  const [expectedVersion, setExpectedVersion] = useState(opened.currentVersion);

  const save = useSubmit(async (values) => {
    const { id } = opened;
    await dataProvider
      .update('articles', { id, data: { ...values, expectedVersion }, previousData: opened })
      // After a conflict, this brings the other version even if its event was missed.
      .finally(() => refresh('Article'));
    redirect('show', 'articles', id);
  }, 'ra.notification.updated');

  return (
    <SimpleForm record={opened} onSubmit={save} warnWhenUnsavedChanges toolbar={toolbar}>
      {latest.currentVersion > expectedVersion && (
        <ConflictNotice
          articleId={latest.id}
          from={expectedVersion}
          to={latest.currentVersion}
          onAccept={() => setExpectedVersion(latest.currentVersion)}
        />
      )}
      <ArticleInputs />
    </SimpleForm>
  );
}

/** Waits for the server, since a cached record may be an old version. */
function FreshForm() {
  const { record, isFetching } = useEditContext<Article>();
  const [freshId, setFreshId] = useState<string>();
  if (record && !isFetching && freshId !== record.id) setFreshId(record.id);
  return record && record.id === freshId && <ArticleForm key={record.id} latest={record} />;
}

export default function ArticleEdit() {
  // A refetch that fails must not close the form, as it does by default.
  return (
    <Edit actions={false} sx={FORM_WIDTH} redirectOnError={false}>
      <FreshForm />
    </Edit>
  );
}
