import Icon from '@mui/icons-material/GroupsOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'teams',
  type: 'Team',
  fragment: graphql(`
    fragment TeamRecord on Team {
      id
      name
      description
      assignment
      maxOpenTickets
      members {
        id
        name
      }
      openTickets: tickets(filter: { isOpen: true }) {
        totalCount
      }
    }
  `),
  refreshOn: ['User', 'Ticket'],
  label: ({ name }) => name,
  permission: 'support:read',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 110 },
  list: lazy(() => import('./TeamList.tsx')),
  inputs: lazy(() => import('./TeamInputs.tsx')),
});
