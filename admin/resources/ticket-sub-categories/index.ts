import Icon from '@mui/icons-material/SubdirectoryArrowRight';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'ticketSubCategories',
  type: 'TicketSubCategory',
  fragment: graphql(`
    fragment TicketSubCategoryRecord on TicketSubCategory {
      id
      name
      position
      isDefault
      category {
        id
        name
      }
      priority {
        id
        name
      }
    }
  `),
  refreshOn: ['TicketCategory', 'TicketPriority'],
  label: ({ name }) => name,
  permission: 'support:read',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 150 },
  list: lazy(() => import('./TicketSubCategoryList.tsx')),
  inputs: lazy(() => import('./TicketSubCategoryInputs.tsx')),
});
