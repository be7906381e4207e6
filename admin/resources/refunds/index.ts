import Icon from '@mui/icons-material/UndoOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';
import { formatAmount } from '../invoices/figures.ts';

export default defineResource({
  name: 'refunds',
  type: 'Refund',
  fragment: graphql(`
    fragment RefundRecord on Refund {
      id
      status
      amount
      currency
      reason
      iban
      message
      externalId
      createdAt
      providerAccount {
        id
        name
      }
      payment {
        id
        amount
        currency
        receivedOn
        billingAccount {
          id
          name
        }
      }
    }
  `),
  label: ({ amount, currency }) => formatAmount(amount, currency),
  permission: 'billing:read',
  icon: Icon,
  list: lazy(() => import('./RefundList.tsx')),
  show: lazy(() => import('./RefundShow.tsx')),
});
