import Icon from '@mui/icons-material/AccountBalanceOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';
import { formatAmount } from '../invoices/figures.ts';

export default defineResource({
  name: 'bankTransactions',
  type: 'BankTransaction',
  fragment: graphql(`
    fragment BankTransactionRecord on BankTransaction {
      id
      status
      amount
      currency
      bookedOn
      counterpartyName
      counterpartyIban
      remittance
      payment {
        id
        amount
        currency
        receivedOn
      }
      paymentAttempt {
        invoice {
          id
          number
        }
      }
      suggestions {
        id
        number
        openAmount
        customer {
          name
        }
      }
    }
  `),
  label: ({ amount, currency }) => formatAmount(amount, currency),
  permission: 'billing:write',
  icon: Icon,
  menu: { group: 'billing', position: 32 },
  list: lazy(() => import('./TransactionList.tsx')),
});
