import Icon from '@mui/icons-material/PaymentsOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { formatDate } from '../../components/format.ts';
import { defineResource } from '../../shell/define.ts';
import { formatAmount } from '../invoices/figures.ts';

export default defineResource({
  name: 'payments',
  type: 'Payment',
  fragment: graphql(`
    fragment PaymentRecord on Payment {
      id
      amount
      unallocatedAmount
      refundedAmount
      currency
      receivedOn
      reference
      note
      reversedOn
      reversalReason
      createdAt
      paymentMethod {
        id
        name
      }
      billingAccount {
        id
        name
      }
      customer {
        id
        name
      }
    }
  `),
  refreshOn: ['Customer', 'BillingAccount', 'PaymentMethod'],
  label: ({ amount, currency, receivedOn }) =>
    `${formatAmount(amount, currency)} · ${formatDate(receivedOn)}`,
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  menu: { group: 'billing', position: 25 },
  list: lazy(() => import('./PaymentList.tsx')),
  show: lazy(() => import('./PaymentShow.tsx')),
  inputs: lazy(() => import('./PaymentInputs.tsx')),
  create: false,
  isDeletable: false,
  slots: { customerBilling: { position: 35, component: lazy(() => import('./CustomerPayments.tsx')) } },
});
