import Icon from '@mui/icons-material/FolderSharedOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'billingAccounts',
  type: 'BillingAccount',
  fragment: graphql(`
    fragment BillingAccountRecord on BillingAccount {
      id
      name
      currency
      createdAt
      vatPosition
      exemptionReason
      priceList {
        id
        name
      }
      paymentPlan {
        id
        paymentMethod {
          id
          name
          kind
        }
        depositMethod
        delayInDays
        endOfMonth
        iban
        bic
        mandateReference
        signatureDate
        paymentEmail
        customerReference
        note
      }
      customer {
        id
        name
      }
    }
  `),
  refreshOn: ['Customer', 'PriceList', 'PaymentPlan', 'PaymentMethod'],
  label: (account) => account.name,
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  menu: { group: 'billing', position: 30 },
  list: lazy(() => import('./BillingAccountList.tsx')),
  show: lazy(() => import('./BillingAccountShow.tsx')),
  inputs: lazy(() => import('./BillingAccountInputs.tsx')),
  slots: { customerBilling: { position: 10, component: lazy(() => import('./CustomerAccounts.tsx')) } },
});
