import Icon from '@mui/icons-material/DrawOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'mandates',
  type: 'Mandate',
  fragment: graphql(`
    fragment MandateRecord on Mandate {
      id
      status
      reference
      iban
      signedOn
      reason
      billingAccount {
        id
        name
      }
    }
  `),
  label: ({ reference }) => reference,
  permission: 'billing:read',
  icon: Icon,
  list: lazy(() => import('./MandateList.tsx')),
});
