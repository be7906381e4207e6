import Icon from '@mui/icons-material/PlayCircleOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { formatDate } from '../../components/format.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'billingRuns',
  type: 'BillingRun',
  fragment: graphql(`
    fragment BillingRunRecord on BillingRun {
      id
      upTo
      mode
      status
      accountCount
      checkedCount
      billedCount
      problemCount
      createdAt
      finishedAt
      totals {
        amount
        currency
      }
      billingAccount {
        id
        name
      }
    }
  `),
  label: (run) => formatDate(run.upTo),
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  menu: { group: 'billing', position: 29 },
  list: lazy(() => import('./RunList.tsx')),
  show: lazy(() => import('./RunShow.tsx')),
  create: lazy(() => import('./RunCreate.tsx')),
  edit: false,
});
