import Icon from '@mui/icons-material/SavingsOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { formatDate } from '../../components/format.ts';
import { defineResource } from '../../shell/define.ts';
import { formatAmount } from '../invoices/figures.ts';

export default defineResource({
  name: 'paymentAttempts',
  type: 'PaymentAttempt',
  fragment: graphql(`
    fragment PaymentAttemptRecord on PaymentAttempt {
      id
      status
      kind
      provider
      isTest
      amount
      currency
      collectOn
      endToEndId
      externalId
      url
      reason
      canRetry
      notifiedAt
      invoice {
        id
        number
      }
      billingAccount {
        id
        name
      }
      providerAccount {
        id
        name
      }
      mandate {
        id
        reference
        kind
      }
      payment {
        id
        amount
        currency
        receivedOn
      }
      collectionRun {
        id
        createdAt
      }
    }
  `),
  refreshOn: ['CollectionRun'],
  label: ({ amount, currency, collectOn }) => `${formatAmount(amount, currency)} · ${formatDate(collectOn)}`,
  permission: 'billing:read',
  icon: Icon,
  list: lazy(() => import('./AttemptList.tsx')),
  show: lazy(() => import('./AttemptShow.tsx')),
  slots: { invoicePanel: { position: 5, component: lazy(() => import('./InvoiceAttempts.tsx')) } },
});
