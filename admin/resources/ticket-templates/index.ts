import Icon from '@mui/icons-material/PostAddOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'ticketTemplates',
  type: 'TicketTemplate',
  fragment: graphql(`
    fragment TicketTemplateRecord on TicketTemplate {
      id
      name
      subject
      tags
      body {
        html
      }
      team {
        id
        name
      }
      priority {
        id
      }
      category {
        id
      }
    }
  `),
  refreshOn: ['Team'],
  label: ({ name }) => name,
  permission: 'support:read',
  writePermission: 'support:write',
  icon: Icon,
  menu: { group: 'settings', position: 165 },
  list: lazy(() => import('./TicketTemplateList.tsx')),
  inputs: lazy(() => import('./TicketTemplateInputs.tsx')),
});
