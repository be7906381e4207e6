import { DateTimeInput, NullableBooleanInput, TextInput } from 'react-admin';
import { useCan } from '../../../api/session.ts';
import { MomentField, UserField } from '../../../components/fields.tsx';
import { EnumInput, PickInput } from '../../../components/inputs.tsx';
import { Column, ListPage } from '../../../components/ListPage.tsx';
import { DueField, PriorityField, StatusField, SubjectField } from '../fields.tsx';
import { BulkActions } from './BulkActions.tsx';
import { DEFAULT_SORT, QUEUES, useQueue } from './queues.ts';
import { QueueTabs } from './QueueTabs.tsx';

const FILTERS = [
  <PickInput source="customerId" reference="customers" />,
  <PickInput source="contactId" reference="contacts" />,
  <PickInput source="assigneeId" reference="users" />,
  <PickInput source="teamId" reference="teams" />,
  <PickInput source="statusId" reference="ticketStatuses" />,
  <PickInput source="priorityId" reference="ticketPriorities" />,
  <PickInput source="categoryId" reference="ticketCategories" />,
  <PickInput source="subCategoryId" reference="ticketSubCategories" />,
  <PickInput source="serviceLevelId" reference="serviceLevels" />,
  <EnumInput source="origin" type="Origin" />,
  ...['tag', 'number', 'email', 'body'].map((source) => <TextInput source={source} />),
  ...['hasUnreadReplies', 'isClosureRequested', 'isBillable', 'isBilled'].map((source) => (
    <NullableBooleanInput source={source} />
  )),
  <DateTimeInput source="openedSince" />,
  <DateTimeInput source="openedBefore" />,
];

export default function TicketList() {
  const [queue] = useQueue();
  const canWrite = useCan('support:write');

  return (
    <>
      <QueueTabs isInList />
      <ListPage
        filter={QUEUES[queue]}
        filters={FILTERS}
        sort={DEFAULT_SORT}
        queryOptions={{ refetchInterval: 60_000 }}
        table={{ bulkActionButtons: canWrite && <BulkActions /> }}
      >
        <Column source="subject" field={SubjectField} />
        <Column source="status" field={StatusField} />
        <Column source="priority" field={PriorityField} />
        <Column source="assignee" field={UserField} />
        <Column source="dueAt" field={DueField} />
        <Column source="updatedAt" field={MomentField} />
      </ListPage>
    </>
  );
}
