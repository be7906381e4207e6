import Icon from '@mui/icons-material/Inventory2Outlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'items',
  type: 'Item',
  fragment: graphql(`
    fragment ItemRecord on Item {
      id
      name
      code
      barCode
      currency
      sellingPrice
      buyingPrice
      baseQuantity
      isActive
      updatedAt
      family {
        id
        name
      }
      vatRate {
        id
        name
      }
    }
  `),
  refreshOn: ['ItemFamily', 'VatRate'],
  label: (item) => item.name,
  permission: 'billing:read',
  writePermission: 'billing:write',
  importing: { route: 'items', permission: 'billing:write' },
  icon: Icon,
  menu: { group: 'billing', position: 35 },
  list: lazy(() => import('./ItemList.tsx')),
  show: lazy(() => import('./ItemShow.tsx')),
  inputs: lazy(() => import('./ItemInputs.tsx')),
});
