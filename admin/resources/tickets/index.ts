import Icon from '@mui/icons-material/ConfirmationNumberOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'tickets',
  type: 'Ticket',
  listFragment: graphql(`
    fragment TicketRow on Ticket {
      id
      number
      subject
      tags
      isOpen
      isOverdue
      hasUnreadReplies
      messageCount
      openedAt
      updatedAt
      expectedResolutionAt
      dueAt
      isAtRisk
      firstResponseTarget {
        dueAt
        reachedAt
      }
      closureRequestedAt
      closureDueAt
      closureWarnings
      customer {
        id
        name
      }
      team {
        id
        name
      }
      assignee {
        id
        name
      }
      status {
        id
        name
        color
      }
      priority {
        id
        name
        color
      }
    }
  `),
  fragment: graphql(`
    fragment TicketRecord on Ticket {
      ...TicketRow
      origin
      isBillable
      isBilled
      assignedAt
      firstResponseAt
      closedAt
      body {
        html
      }
      incomingMail {
        ...MailSource
      }
      attachments {
        ...AttachmentRecord
      }
      contact {
        id
        name
        email
        phone
      }
      contacts {
        id
        name
        email
        phone
      }
      visitors {
        id
        name
        email
        isEmailConfirmed
        confirmationSentAt
        isSigned
        externalId
        segment
        isSegmentSigned
        route
        locale
        seesReplies
        isOpener
        contact {
          id
        }
      }
      openedBy {
        id
        name
        avatarUrl
      }
      assignedBy {
        id
        name
      }
      category {
        id
        name
      }
      subCategory {
        id
        name
      }
      contract {
        id
      }
      mergedInto {
        id
        number
        subject
      }
    }
  `),
  refreshOn: [
    'Customer',
    'Contact',
    'User',
    'Team',
    'TicketStatus',
    'TicketPriority',
    'TicketCategory',
    'TicketSubCategory',
    'Attachment',
    'TicketVisitor',
  ],
  label: ({ number, subject }) => `${number} ${subject}`,
  permission: 'support:read',
  writePermission: 'support:write',
  isDeletable: false,
  importing: { route: 'tickets', permission: 'support:manage' },
  icon: Icon,
  menu: { group: 'support', position: 10 },
  list: lazy(() => import('./queues/TicketList.tsx')),
  show: lazy(() => import('./workspace/Workspace.tsx')),
  create: lazy(() => import('./TicketCreate.tsx')),
  inputs: lazy(() => import('./TicketInputs.tsx')),
  slots: {
    home: { position: 10, component: lazy(() => import('./MyTickets.tsx')) },
    customerPanel: { position: 5, component: lazy(() => import('./CustomerTickets.tsx')) },
    ticketAside: { position: 80, component: lazy(() => import('./workspace/RecentTickets.tsx')) },
  },
});
