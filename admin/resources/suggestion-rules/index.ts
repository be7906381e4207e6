import Icon from '@mui/icons-material/SignpostOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'suggestionRules',
  type: 'SuggestionRule',
  fragment: graphql(`
    fragment SuggestionRuleRecord on SuggestionRule {
      id
      route
      segment
      articles {
        id
        title
        status
        visibility
      }
    }
  `),
  refreshOn: ['Article'],
  label: ({ route, segment }) => [route, segment].filter(Boolean).join(' · '),
  permission: 'knowledge:read',
  writePermission: 'knowledge:write',
  icon: Icon,
  menu: { group: 'knowledge', position: 55 },
  list: lazy(() => import('./RuleList.tsx')),
  inputs: lazy(() => import('./RuleInputs.tsx')),
});
