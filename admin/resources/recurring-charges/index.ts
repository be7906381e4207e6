import Icon from '@mui/icons-material/EventRepeatOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'recurringCharges',
  type: 'RecurringCharge',
  fragment: graphql(`
    fragment RecurringChargeRecord on RecurringCharge {
      id
      description
      quantity
      unitPrice
      vatRate
      discountPercent
      currency
      frequency
      timing
      startsOn
      billingDay
      endsOn
      status
      monthlyAmount
      billedUntil
      nextBillingOn
      suspensions {
        startsOn
        endsOn
      }
      item {
        id
        name
      }
      billingAccount {
        id
        name
      }
    }
  `),
  refreshOn: ['Proforma', 'BillingAccount', 'Item', 'ItemPrice'],
  label: (charge) => charge.description,
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  menu: { group: 'billing', position: 26 },
  list: lazy(() => import('./ChargeList.tsx')),
  show: lazy(() => import('./ChargeShow.tsx')),
  inputs: lazy(() => import('./ChargeInputs.tsx')),
  slots: { customerRecurring: { position: 45, component: lazy(() => import('./CustomerCharges.tsx')) } },
});
