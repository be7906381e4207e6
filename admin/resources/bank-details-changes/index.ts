import Icon from '@mui/icons-material/HistoryOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'bankDetailsChanges',
  type: 'BankDetailsChange',
  fragment: graphql(`
    fragment BankDetailsChangeRecord on BankDetailsChange {
      id
      createdAt
      author {
        id
        name
      }
      fields {
        field
        before
        after
      }
      paymentPlan {
        id
        billingAccount {
          id
          name
        }
      }
    }
  `),
  refreshOn: ['PaymentPlan'],
  label: ({ paymentPlan }) => paymentPlan.billingAccount.name,
  permission: 'billing:read',
  icon: Icon,
  list: lazy(() => import('./ChangeList.tsx')),
});
