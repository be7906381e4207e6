import Icon from '@mui/icons-material/FlagOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'ticketStatuses',
  type: 'TicketStatus',
  fragment: graphql(`
    fragment TicketStatusRecord on TicketStatus {
      id
      name
      color
      position
      trigger
    }
  `),
  label: ({ name }) => name,
  permission: 'support:read',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 120 },
  list: lazy(() => import('./TicketStatusList.tsx')),
  inputs: lazy(() => import('./TicketStatusInputs.tsx')),
});
