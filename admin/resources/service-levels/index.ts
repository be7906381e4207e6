import Icon from '@mui/icons-material/AvTimer';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'serviceLevels',
  type: 'ServiceLevel',
  fragment: graphql(`
    fragment ServiceLevelRecord on ServiceLevel {
      id
      name
      isActive
      firstResponseMinutes
      resolutionMinutes
      warningPercent
      priority {
        id
        name
        color
      }
      contract {
        id
        name
      }
      contractType {
        id
        name
      }
      calendar {
        id
        name
      }
    }
  `),
  refreshOn: ['TicketPriority', 'SupportContractType', 'BusinessCalendar'],
  label: ({ name }) => name,
  permission: 'support:read',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 156 },
  list: lazy(() => import('./LevelList.tsx')),
  inputs: lazy(() => import('./LevelInputs.tsx')),
  slots: { ticketAside: { position: 3, component: lazy(() => import('./TicketTargets.tsx')) } },
});
