import Icon from '@mui/icons-material/SavingsOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'paymentAttempts',
  type: 'PaymentAttempt',
  fragment: graphql(`
    fragment PaymentAttemptRecord on PaymentAttempt {
      id
      status
      amount
      currency
      collectOn
      endToEndId
      reason
      mayRetry
      notifiedAt
      invoice {
        id
        number
        customer {
          id
          name
        }
      }
    }
  `),
  refreshOn: ['CollectionRun'],
  label: ({ invoice, endToEndId }) => invoice?.number ?? endToEndId,
  permission: 'billing:read',
  icon: Icon,
  list: lazy(() => import('./AttemptList.tsx')),
});
