import Icon from '@mui/icons-material/NotificationsOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'notifications',
  type: 'Notification',
  fragment: graphql(`
    fragment NotificationRecord on Notification {
      id
      kind
      title
      entityType
      entityId
      readAt
      createdAt
    }
  `),
  label: (notification) => notification.title,
  permission: 'directory:read',
  icon: Icon,
  list: lazy(() => import('./NotificationList.tsx')),
  slots: { topBar: { position: 90, component: lazy(() => import('./Bell.tsx')) } },
});
