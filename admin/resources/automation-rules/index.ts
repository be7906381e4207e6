import Icon from '@mui/icons-material/BoltOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'automationRules',
  type: 'AutomationRule',
  fragment: graphql(`
    fragment AutomationRuleRecord on AutomationRule {
      id
      name
      event
      isEnabled
      position
      lastError
      lastErrorAt
      conditions {
        isNegated
        subjectContains
        textContains
        hasTag
        contactDomain
        origin
        customerId
        teamId
        assigneeId
        statusId
        priorityId
        categoryId
        subCategoryId
        isOpen
        isAssigned
        hasTeam
        isBillable
      }
      actions {
        statusId
        priorityId
        categoryId
        subCategoryId
        teamId
        assigneeId
        addTag
        removeTag
        isBillable
        resolveWithinMinutes
        replyTemplateId
        noteTemplateId
        notifyUserId
        notifyTeamId
        command
      }
    }
  `),
  label: ({ name }) => name,
  permission: 'support:read',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 170 },
  list: lazy(() => import('./RuleList.tsx')),
  inputs: lazy(() => import('./RuleInputs.tsx')),
});
