import { NullableBooleanInput } from 'react-admin';
import type { ReminderRecordFragment as Reminder } from '../../api/generated/graphql.ts';
import { InstantField, LinkField, UserField } from '../../components/fields.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { ReminderActions } from './ReminderActions.tsx';
import { ReminderStatus } from './ReminderStatus.tsx';

const FILTERS = [
  <NullableBooleanInput key="isUpcoming" source="isUpcoming" alwaysOn />,
  <NullableBooleanInput key="isMine" source="isMine" alwaysOn />,
  <EnumInput key="status" source="status" type="ReminderStatus" />,
  <PickInput key="userId" source="userId" reference="users" />,
];

export default function ReminderList() {
  return (
    <ListPage filters={FILTERS} filterDefaultValues={{ isUpcoming: true }}>
      <Column source="dueAt" field={InstantField} sx={{ whiteSpace: 'nowrap' }} />
      <Column source="ticket">
        <LinkField source="ticket" resource="tickets" />
      </Column>
      <Column source="note" sx={{ maxWidth: 320, overflowWrap: 'anywhere' }} />
      <Column source="user" field={UserField} />
      <Column source="status">
        <ReminderStatus />
      </Column>
      <Column<Reminder> render={(reminder) => <ReminderActions reminder={reminder} />} />
    </ListPage>
  );
}
