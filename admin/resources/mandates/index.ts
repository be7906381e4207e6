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
      kind
      provider
      isTest
      isScheduled
      reference
      iban
      bic
      signedOn
      signUrl
      reason
      holderName
      holderEmail
      holderAddress {
        street
        postalCode
        city
        countryCode
      }
      billingAccount {
        id
        name
      }
      providerAccount {
        id
        name
      }
    }
  `),
  label: ({ reference }) => reference,
  permission: 'billing:read',
  importing: { route: 'mandates', permission: 'billing:write' },
  icon: Icon,
  menu: { group: 'billing', position: 33 },
  list: lazy(() => import('./MandateList.tsx')),
  show: lazy(() => import('./MandateShow.tsx')),
  slots: { customerBilling: { position: 36, component: lazy(() => import('./RelatedMandates.tsx')) } },
});
