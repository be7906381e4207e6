import BellIcon from '@mui/icons-material/NotificationsOutlined';
import { Badge, IconButton } from '@mui/material';
import { useNotify, useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';
import { graphql } from '../../api/generated/gql.ts';
import { refresh, useLiveQuery } from '../../api/live.ts';
import { useSubscription } from '../../api/socket.ts';

const UNREAD = graphql(`
  query UnreadNotifications {
    notifications(filter: { isRead: false }) {
      totalCount
    }
  }
`);
const RECEIVED = graphql(`
  subscription NotificationReceived {
    notificationReceived {
      kind
      title
    }
  }
`);

export default function Bell() {
  const translate = useTranslate();
  const notify = useNotify();
  const count =
    useLiveQuery(UNREAD, {}, { refreshOn: ['Notification'] }).data?.notifications?.totalCount ?? 0;

  useSubscription(RECEIVED, {}, ({ notificationReceived: { kind, title } }) => {
    refresh('Notification');
    notify(<>{`${translate(`notifications.${kind}`)}: ${title}`}</>);
  });

  return (
    <IconButton
      component={Link}
      to="/notifications"
      color="inherit"
      aria-label={translate('resources.notifications.unread', { count })}
    >
      <Badge badgeContent={count} color="primary">
        <BellIcon />
      </Badge>
    </IconButton>
  );
}
