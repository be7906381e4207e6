import Icon from '@mui/icons-material/ShoppingCartOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'sales',
  type: 'Sale',
  fragment: graphql(`
    fragment SaleRecord on Sale {
      id
      description
      label
      type
      quantity
      baseQuantity
      discountPercent
      discountAmount
      vatRate
      vatCategory
      net
      vat
      gross
      buyingPrice
      creditableNet
      meter
      periodStart
      periodEnd
      unitPriceBeforeDiscount {
        net
        vat
        gross
      }
      unitPriceAfterDiscount {
        net
        vat
        gross
      }
      item {
        id
        name
      }
      family {
        id
        name
      }
      ticket {
        id
        number
        subject
      }
      contract {
        id
        name
      }
      invoice {
        id
        number
        kind
        currency
        issuedOn
        customer {
          id
          name
        }
      }
    }
  `),
  refreshOn: ['Invoice', 'Customer'],
  label: (sale) => sale.description,
  permission: 'billing:read',
  icon: Icon,
  list: lazy(() => import('./SaleList.tsx')),
});
