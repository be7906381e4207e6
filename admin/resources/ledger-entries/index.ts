import Icon from '@mui/icons-material/MenuBookOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';
import { formatAmount } from '../invoices/figures.ts';

export default defineResource({
  name: 'ledgerEntries',
  type: 'LedgerEntry',
  fragment: graphql(`
    fragment LedgerEntryRecord on LedgerEntry {
      id
      kind
      amount
      currency
      bookedOn
      customer {
        id
        name
      }
      billingAccount {
        id
        name
      }
      invoice {
        id
        number
      }
      payment {
        id
        amount
        currency
        receivedOn
      }
    }
  `),
  refreshOn: ['Customer', 'BillingAccount'],
  label: ({ amount, currency }) => formatAmount(amount, currency),
  permission: 'billing:read',
  icon: Icon,
  list: lazy(() => import('./LedgerList.tsx')),
});
