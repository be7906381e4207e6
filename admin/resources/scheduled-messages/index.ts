import Icon from '@mui/icons-material/ScheduleSendOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'scheduledMessages',
  type: 'ScheduledMessage',
  fragment: graphql(`
    fragment ScheduledMessageRecord on ScheduledMessage {
      id
      status
      error
      sendAt
      isInternal
      close
      cancelOnCustomerReply
      isCancelledByCustomer
      content {
        html
        text
      }
      attachments {
        id
        filename
        size
        url
      }
      ticket {
        id
        number
        subject
      }
      author {
        id
        name
        isActive
      }
    }
  `),
  label: ({ content }) => content.text.slice(0, 80),
  permission: 'support:read',
  icon: Icon,
  menu: { group: 'scheduling', position: 2 },
  list: lazy(() => import('./ScheduledMessageList.tsx')),
  slots: { ticketAside: { position: 1, component: lazy(() => import('./TicketScheduledMessages.tsx')) } },
});
