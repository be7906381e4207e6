import Icon from '@mui/icons-material/LowPriorityOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'ticketPriorities',
  type: 'TicketPriority',
  fragment: graphql(`
    fragment TicketPriorityRecord on TicketPriority {
      id
      name
      color
      position
      isDefault
    }
  `),
  label: ({ name }) => name,
  permission: 'support:read',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 130 },
  list: lazy(() => import('./TicketPriorityList.tsx')),
  inputs: lazy(() => import('./TicketPriorityInputs.tsx')),
});
