import { NullableBooleanInput, useTranslate, type RaRecord } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { NotificationRecordFragment as Notification } from '../../api/generated/graphql.ts';
import { useCan } from '../../api/session.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { MomentField } from '../../components/fields.tsx';
import { useAction } from '../../components/use-action.ts';
import { pathOfType } from '../../shell/features.ts';

const MARK_READ = graphql(`
  mutation MarkNotificationRead($id: ID!) {
    markNotificationRead(id: $id) {
      id
    }
  }
`);
const MARK_ALL_READ = graphql(`
  mutation MarkAllNotificationsRead {
    markAllNotificationsRead
  }
`);

export default function NotificationList() {
  const translate = useTranslate();
  const canMark = useCan('profile:write');
  const markRead = useAction((id: string) => request(MARK_READ, { id }));

  function open(_id: unknown, _resource: string, record: RaRecord) {
    const { id, readAt, entityType, entityId } = record as Notification;
    if (canMark && !readAt) markRead.mutate(id);
    return pathOfType(entityType, entityId) ?? false;
  }

  return (
    <ListPage
      filters={[
        <NullableBooleanInput
          source="isRead"
          alwaysOn
          nullLabel="resources.notifications.all"
          falseLabel="resources.notifications.unreadOnly"
          trueLabel="resources.notifications.readOnly"
        />,
      ]}
      actions={
        <ActionButton
          label="resources.notifications.markAllRead"
          permission="profile:write"
          act={() => request(MARK_ALL_READ)}
        />
      }
      table={{ rowClick: open, rowSx: ({ readAt }) => ({ '& td': { fontWeight: readAt ? 400 : 650 } }) }}
    >
      <Column<Notification> source="kind" render={({ kind }) => translate(`notifications.${kind}`)} />
      <Column source="title" />
      <Column source="createdAt" field={MomentField} />
    </ListPage>
  );
}
