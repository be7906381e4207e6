import Icon from '@mui/icons-material/SellOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'priceLists',
  type: 'PriceList',
  fragment: graphql(`
    fragment PriceListRecord on PriceList {
      id
      name
      currency
    }
  `),
  label: (list) => list.name,
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  list: lazy(() => import('./PriceListList.tsx')),
  show: lazy(() => import('./PriceListShow.tsx')),
  inputs: lazy(() => import('./PriceListInputs.tsx')),
});
