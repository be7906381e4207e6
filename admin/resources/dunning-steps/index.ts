import Icon from '@mui/icons-material/NotificationImportantOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'dunningSteps',
  type: 'DunningStep',
  fragment: graphql(`
    fragment DunningStepRecord on DunningStep {
      id
      daysAfterDue
      action
      text
      feeAmount
      isActive
    }
  `),
  label: ({ daysAfterDue }) => `+${daysAfterDue}`,
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  menu: { group: 'settings', position: 740 },
  list: lazy(() => import('./StepList.tsx')),
  inputs: lazy(() => import('./StepInputs.tsx')),
  slots: { invoicePanel: { position: 30, component: lazy(() => import('./InvoiceDunning.tsx')) } },
});
