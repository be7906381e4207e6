import Icon from '@mui/icons-material/AlarmOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'reminders',
  type: 'Reminder',
  fragment: graphql(`
    fragment ReminderRecord on Reminder {
      id
      note
      status
      dueAt
      ticket {
        id
        number
        subject
      }
      user {
        id
        name
      }
    }
  `),
  label: ({ note, ticket }) => note ?? ticket?.number ?? '',
  permission: 'scheduling:read',
  icon: Icon,
  menu: { group: 'scheduling', position: 1 },
  list: lazy(() => import('./ReminderList.tsx')),
  slots: {
    ticketHeader: { position: 10, component: lazy(() => import('./RemindMe.tsx')) },
    ticketAside: { position: 2, component: lazy(() => import('./TicketReminders.tsx')) },
  },
});
