import Icon from '@mui/icons-material/SpeedOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'usageRecords',
  type: 'UsageRecord',
  fragment: graphql(`
    fragment UsageRecordRecord on UsageRecord {
      id
      description
      quantity
      unitPrice
      vatRate
      currency
      usedOn
      meter
      item {
        id
        name
      }
      billingAccount {
        id
        name
      }
      line {
        id
        proforma {
          id
          invoice {
            id
            number
          }
        }
      }
    }
  `),
  refreshOn: ['Proforma', 'BillingAccount'],
  label: (record) => record.description,
  permission: 'billing:read',
  writePermission: 'billing:write',
  importing: { route: 'usage-records', permission: 'billing:write' },
  icon: Icon,
  menu: { group: 'billing', position: 27 },
  list: lazy(() => import('./UsageList.tsx')),
  inputs: lazy(() => import('./UsageInputs.tsx')),
  slots: { customerRecurring: { position: 46, component: lazy(() => import('./CustomerUsage.tsx')) } },
});
