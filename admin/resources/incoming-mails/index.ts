import Icon from '@mui/icons-material/MoveToInboxOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'incomingMails',
  type: 'IncomingMail',
  listFragment: graphql(`
    fragment IncomingMailRow on IncomingMail {
      id
      createdAt
      kind
      status
      queueReason
      subject
      senderName
      senderAddress
      ticket {
        id
        number
        subject
      }
    }
  `),
  fragment: graphql(`
    fragment IncomingMailRecord on IncomingMail {
      ...IncomingMailRow
      parseError
      rawUrl
      internetMessageId
      recipients
      cc
      body {
        html
      }
      quotation {
        html
      }
      attachments {
        ...AttachmentRecord
      }
      suggestedCustomer {
        id
        name
      }
      causedBy {
        id
        subject
      }
    }
  `),
  label: (mail) => mail.subject || (mail.senderAddress ?? ''),
  permission: 'support:read',
  writePermission: 'support:write',
  icon: Icon,
  menu: { group: 'support', position: 20 },
  list: lazy(() => import('./IncomingMailList.tsx')),
  show: lazy(() => import('./IncomingMailShow.tsx')),
  slots: { ticketAside: { position: 0, component: lazy(() => import('./WaitingReplies.tsx')) } },
});
