import Icon from '@mui/icons-material/CategoryOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'ticketCategories',
  type: 'TicketCategory',
  fragment: graphql(`
    fragment TicketCategoryRecord on TicketCategory {
      id
      name
      position
      isDefault
      subCategories {
        totalCount
      }
    }
  `),
  refreshOn: ['TicketSubCategory'],
  label: ({ name }) => name,
  permission: 'support:read',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 140 },
  list: lazy(() => import('./TicketCategoryList.tsx')),
  inputs: lazy(() => import('./TicketCategoryInputs.tsx')),
});
