import Icon from '@mui/icons-material/AltRoute';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'segmentRules',
  type: 'SegmentRule',
  fragment: graphql(`
    fragment SegmentRuleRecord on SegmentRule {
      id
      segment
      redirectUrl
      requiresIdentity
      priority {
        id
        name
        color
      }
      team {
        id
        name
      }
    }
  `),
  refreshOn: ['TicketPriority', 'Team'],
  label: ({ segment }) => segment ?? '*',
  permission: 'support:read',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 158 },
  list: lazy(() => import('./SegmentRuleList.tsx')),
  inputs: lazy(() => import('./SegmentRuleInputs.tsx')),
});
