import Icon from '@mui/icons-material/ChecklistOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'billingRunResults',
  type: 'BillingRunResult',
  fragment: graphql(`
    fragment BillingRunResultRecord on BillingRunResult {
      id
      currency
      gross
      problems
      customer {
        id
        name
      }
      billingAccount {
        id
        name
      }
      proforma {
        id
        invoice {
          id
          number
        }
      }
    }
  `),
  refreshOn: ['BillingRun', 'Proforma'],
  label: ({ billingAccount, customer }) => (billingAccount ?? customer)?.name ?? '',
  permission: 'billing:read',
  icon: Icon,
  list: lazy(() => import('./ResultList.tsx')),
});
