import Icon from '@mui/icons-material/CreditCardOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'paymentMethods',
  type: 'PaymentMethod',
  fragment: graphql(`
    fragment PaymentMethodRecord on PaymentMethod {
      id
      name
      kind
    }
  `),
  label: (method) => method.name,
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  menu: { group: 'settings', position: 720 },
  list: lazy(() => import('./PaymentMethodList.tsx')),
  inputs: lazy(() => import('./PaymentMethodInputs.tsx')),
});
