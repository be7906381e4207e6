import Icon from '@mui/icons-material/OutboxOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'outgoingMails',
  type: 'OutgoingMail',
  fragment: graphql(`
    fragment OutgoingMailRecord on OutgoingMail {
      id
      subject
      recipients
      status
      isWaitingForTransport
      deliveryState
      deliveries {
        address
        state
        events {
          kind
          source
          reason
          occurredAt
        }
      }
      cc
      attempts
      internetMessageId
      lastError
      sentAt
      createdAt
      text
    }
  `),
  listFragment: graphql(`
    fragment OutgoingMailRow on OutgoingMail {
      id
      subject
      recipients
      deliveryState
      isWaitingForTransport
      createdAt
    }
  `),
  refreshOn: ['Mailbox'],
  label: (mail) => mail.subject,
  permission: 'directory:read',
  icon: Icon,
  menu: { group: 'settings', position: 800 },
  list: lazy(() => import('./OutgoingMailList.tsx')),
  show: lazy(() => import('./OutgoingMailShow.tsx')),
});
