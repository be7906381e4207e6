import Icon from '@mui/icons-material/SellOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'itemPrices',
  type: 'ItemPrice',
  fragment: graphql(`
    fragment ItemPriceRecord on ItemPrice {
      id
      sellingPrice
      item {
        id
        name
        sellingPrice
        currency
        baseQuantity
      }
      priceList {
        id
        name
        currency
      }
    }
  `),
  refreshOn: ['Item', 'PriceList'],
  label: ({ item, priceList }) => `${item.name} · ${priceList.name}`,
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  list: lazy(() => import('./PriceTable.tsx')),
});
