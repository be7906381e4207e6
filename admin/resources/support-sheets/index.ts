import Icon from '@mui/icons-material/StickyNote2Outlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'supportSheets',
  type: 'SupportSheet',
  fragment: graphql(`
    fragment SupportSheetRecord on SupportSheet {
      id
      title
      updatedAt
      content {
        html
        text
      }
      customer {
        id
        name
      }
    }
  `),
  refreshOn: ['Customer'],
  label: ({ title }) => title,
  permission: 'support:read',
  writePermission: 'support:write',
  icon: Icon,
  menu: { group: 'support', position: 48 },
  list: lazy(() => import('./SheetList.tsx')),
  show: lazy(() => import('./SheetShow.tsx')),
  inputs: lazy(() => import('./SheetInputs.tsx')),
  slots: {
    customerSupport: { position: 15, component: lazy(() => import('./CustomerSheets.tsx')) },
    ticketAside: { position: 40, component: lazy(() => import('./TicketSheets.tsx')) },
  },
});
