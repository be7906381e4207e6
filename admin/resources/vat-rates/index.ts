import Icon from '@mui/icons-material/PercentOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'vatRates',
  type: 'VatRate',
  fragment: graphql(`
    fragment VatRateRecord on VatRate {
      id
      name
      rate
      category
      exemptionReason
    }
  `),
  label: (rate) => rate.name,
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  menu: { group: 'settings', position: 710 },
  list: lazy(() => import('./VatRateList.tsx')),
  inputs: lazy(() => import('./VatRateInputs.tsx')),
});
