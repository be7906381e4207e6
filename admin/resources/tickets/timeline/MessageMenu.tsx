import { useState } from 'react';
import { required, TextInput, useTranslate } from 'react-admin';
import { useNavigate } from 'react-router-dom';
import { request } from '../../../api/client.ts';
import { graphql } from '../../../api/generated/gql.ts';
import type {
  TimelineMessageFragment as Message,
  UpdateMessageInput,
} from '../../../api/generated/graphql.ts';
import { useSession } from '../../../api/session.ts';
import { FormDialog } from '../../../components/FormDialog.tsx';
import { MoreMenu } from '../../../components/MoreMenu.tsx';
import { RichTextInput } from '../../../components/RichTextInput.tsx';
import { answerInThread } from '../composer/answer-in-thread.ts';

const EDIT = graphql(`
  mutation EditMessage($id: ID!, $input: UpdateMessageInput!) {
    updateMessage(id: $id, input: $input) {
      id
    }
  }
`);
const DELETE = graphql(`
  mutation DeleteMessage($id: ID!) {
    deleteMessage(id: $id)
  }
`);
const SPLIT = graphql(`
  mutation SplitMessage($id: ID!, $subject: String!) {
    splitMessage(id: $id, subject: $subject) {
      id
    }
  }
`);

export function MessageMenu({ message }: { message: Message }) {
  const translate = useTranslate();
  const navigate = useNavigate();
  const { id, author, isInternal, content } = message;
  const isOwn = useSession().me.id === author?.id;
  const [dialog, setDialog] = useState<'edit' | 'delete' | 'split'>();
  const item = (name: NonNullable<typeof dialog>) => ({
    label: `tickets.timeline.${name}`,
    onClick: () => setDialog(name),
  });
  const frame = { title: `tickets.timeline.${dialog}`, onClose: () => setDialog(undefined) };

  return (
    <>
      <MoreMenu
        label="tickets.timeline.actions"
        items={[
          { label: 'tickets.timeline.answer', onClick: () => answerInThread(message) },
          isOwn && item('edit'),
          isOwn && item('delete'),
          !isInternal && item('split'),
        ]}
      />
      {dialog === 'edit' && (
        <FormDialog<UpdateMessageInput>
          {...frame}
          defaultValues={{ content }}
          submit={(input) => request(EDIT, { id, input })}
        >
          <RichTextInput source="content" helperText="tickets.timeline.editHint" validate={required()} />
        </FormDialog>
      )}
      {dialog === 'delete' && (
        <FormDialog {...frame} submitLabel="ra.action.delete" submit={() => request(DELETE, { id })}>
          {translate('tickets.timeline.deleteWarning')}
        </FormDialog>
      )}
      {dialog === 'split' && (
        <FormDialog<{ subject: string }>
          {...frame}
          submitLabel="ra.action.confirm"
          submit={async ({ subject }) =>
            navigate(`/tickets/${(await request(SPLIT, { id, subject })).splitMessage.id}/show`)
          }
        >
          <TextInput source="subject" autoFocus validate={required()} />
        </FormDialog>
      )}
    </>
  );
}
