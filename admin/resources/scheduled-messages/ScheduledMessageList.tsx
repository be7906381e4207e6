import { NullableBooleanInput, useRecordContext } from 'react-admin';
import type { ScheduledMessageRecordFragment as Message } from '../../api/generated/graphql.ts';
import { InstantField, LinkField, UserField } from '../../components/fields.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { RichTextView } from '../../components/RichTextView.tsx';
import { MessageStatus, MessageSummary } from './fields.tsx';
import { MessageActions } from './MessageActions.tsx';

const FILTERS = [
  <NullableBooleanInput key="isOutstanding" source="isOutstanding" alwaysOn />,
  <NullableBooleanInput key="isMine" source="isMine" alwaysOn />,
  <EnumInput key="status" source="status" type="ScheduledMessageStatus" />,
  <PickInput key="authorId" source="authorId" reference="users" />,
];

function WholeText() {
  return <RichTextView html={useRecordContext<Message>()?.content.html ?? ''} />;
}

export default function ScheduledMessageList() {
  return (
    <ListPage filters={FILTERS} filterDefaultValues={{ isOutstanding: true }} table={{ expand: WholeText }}>
      <Column source="sendAt" field={InstantField} sx={{ whiteSpace: 'nowrap' }} />
      <Column source="ticket">
        <LinkField source="ticket" resource="tickets" />
      </Column>
      <Column<Message> source="content" render={(message) => <MessageSummary message={message} />} />
      <Column source="author" field={UserField} />
      <Column source="status">
        <MessageStatus />
      </Column>
      <Column<Message> render={(message) => <MessageActions message={message} />} />
    </ListPage>
  );
}
