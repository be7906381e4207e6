import Icon from '@mui/icons-material/AccountBalanceOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';
import { formatAmount } from '../invoices/figures.ts';

export default defineResource({
  name: 'bankEntries',
  type: 'BankEntry',
  fragment: graphql(`
    fragment BankEntryRecord on BankEntry {
      id
      amount
      currency
      bookedOn
      account
      statementId
      description
    }
  `),
  refreshOn: ['BankTransaction'],
  label: ({ amount, currency }) => formatAmount(amount, currency),
  permission: 'billing:write',
  icon: Icon,
  list: lazy(() => import('./EntryList.tsx')),
});
