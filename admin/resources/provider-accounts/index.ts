import Icon from '@mui/icons-material/HubOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'providerAccounts',
  type: 'ProviderAccount',
  fragment: graphql(`
    fragment ProviderAccountRecord on ProviderAccount {
      id
      name
      provider
      isTest
      isActive
      collectsAutomatically
      canRefund
      takesSchedules
      savedSecrets
      lastSyncedAt
      lastError
      offers {
        signs
        pays
      }
      twikey {
        templateId
        b2bTemplateId
        identificationTemplateId
        takesLinks
        submitsBatches
      }
      slimPay {
        appName
        creditorReference
        takesVerify
        takesPay
        signsPayMandates
      }
      digiWallet {
        outletId
        takesEMandates
        takesCards
      }
    }
  `),
  label: ({ name }) => name,
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  menu: { group: 'settings', position: 725 },
  list: lazy(() => import('./AccountList.tsx')),
  show: lazy(() => import('./AccountShow.tsx')),
  inputs: lazy(() => import('./AccountInputs.tsx')),
});
