import { Stack } from '@mui/material';
import { required } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type {
  ScheduledMessageRecordFragment as Message,
  UpdateScheduledMessageInput as Changes,
} from '../../api/generated/graphql.ts';
import { toChanges, type Values } from '../../api/inputs.ts';
import { useCan, useSession } from '../../api/session.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { EditorWithFiles } from '../attachments/EditorWithFiles.tsx';
import { TimingInputs } from './TimingInputs.tsx';

const SEND_NOW = graphql(`
  mutation SendScheduledMessageNow($id: ID!) {
    sendScheduledMessageNow(id: $id) {
      id
    }
  }
`);
const UPDATE = graphql(`
  mutation EditScheduledMessage($id: ID!, $input: UpdateScheduledMessageInput!) {
    updateScheduledMessage(id: $id, input: $input) {
      id
    }
  }
`);
const CANCEL = graphql(`
  mutation CancelScheduledMessage($id: ID!) {
    cancelScheduledMessage(id: $id) {
      id
    }
  }
`);

function EditButton({ message }: { message: Message }) {
  const { id, status, ticket, content, sendAt, close, cancelOnCustomerReply } = message;
  const before = { content: { html: content.html }, sendAt, close, cancelOnCustomerReply };
  const attachments = message.attachments.filter((file) => file !== null);

  // The files are always named, which drops one that has been deleted since.
  const save = (values: Values) =>
    request(UPDATE, { id, input: toChanges<Changes>('UpdateScheduledMessageInput', values, before) });

  return (
    <FormButton
      label={status === 'FAILED' ? 'resources.scheduledMessages.reschedule' : 'ra.action.edit'}
      title="resources.scheduledMessages.edit"
      defaultValues={{ ...before, attachments, attachmentIds: attachments.map((file) => file.id) }}
      submit={save}
    >
      {!ticket && (
        <PickInput
          source="ticketId"
          reference="tickets"
          label="resources.scheduledMessages.fields.ticket"
          validate={required()}
        />
      )}
      <EditorWithFiles
        source="content"
        label="resources.scheduledMessages.fields.content"
        minHeight={90}
        validate={required()}
      />
      <TimingInputs />
    </FormButton>
  );
}

export function MessageActions({ message }: { message: Message }) {
  const { id, status, author, ticket } = message;
  const { me } = useSession();
  const isOwn = useCan('support:write') && author?.id === me.id;
  const mayClearAway = useCan('scheduling:manage') && author?.isActive === false;
  if (status === 'SENT' || status === 'CANCELLED' || !(isOwn || mayClearAway)) return null;

  return (
    <Stack
      direction="row"
      sx={{ ml: -0.5, '& > button, & > span > button': { minWidth: 0, px: 0.75, whiteSpace: 'nowrap' } }}
    >
      {isOwn && ticket && (
        <ActionButton
          label="resources.scheduledMessages.sendNow"
          success="resources.scheduledMessages.wasSent"
          act={() => request(SEND_NOW, { id })}
        />
      )}
      {isOwn && <EditButton message={message} />}
      <ActionButton
        label="resources.scheduledMessages.cancel"
        success="resources.scheduledMessages.wasCancelled"
        act={() => request(CANCEL, { id })}
      />
    </Stack>
  );
}
