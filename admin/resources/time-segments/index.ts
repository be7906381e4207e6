import Icon from '@mui/icons-material/TimerOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { formatMinutes } from '../../components/format.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'timeSegments',
  type: 'TimeSegment',
  fragment: graphql(`
    fragment TimeSegmentRecord on TimeSegment {
      id
      minutes
      chargedMinutes
      points
      description
      workedOn
      startedAt
      isChargeable
      ticket {
        id
        number
        subject
        customer {
          id
          name
        }
      }
      user {
        id
        name
      }
      contract {
        id
        name
      }
    }
  `),
  refreshOn: ['Ticket'],
  label: ({ minutes, ticket }) => `${formatMinutes(minutes)} · ${ticket.number}`,
  permission: 'support:read',
  writePermission: 'support:write',
  icon: Icon,
  menu: { group: 'support', position: 30 },
  list: lazy(() => import('./SegmentList.tsx')),
  inputs: lazy(() => import('./SegmentInputs.tsx')),
  slots: {
    topBar: { position: 5, component: lazy(() => import('./RunningTimer.tsx')) },
    ticketHeader: { position: 20, component: lazy(() => import('./TimerButton.tsx')) },
    ticketAside: { position: 20, component: lazy(() => import('./TicketTime.tsx')) },
  },
});
