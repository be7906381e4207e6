import Icon from '@mui/icons-material/HandshakeOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'supportContracts',
  type: 'SupportContract',
  fragment: graphql(`
    fragment SupportContractRecord on SupportContract {
      id
      name
      status
      signedOn
      startsOn
      endsOn
      remainingPoints
      overdrawnPoints
      totalPoints
      usedPoints
      initialPoints
      originalPoints
      isOverdrawn
      isLow
      alertPoints
      alertAddresses
      lastAlertedAt
      renewalPoints
      renewalMonths
      lastRenewedAt
      pointsAddedSinceRenewal
      customer {
        id
        name
      }
      type {
        id
        name
      }
    }
  `),
  refreshOn: ['Customer', 'SupportContractType', 'SupportContractShare'],
  label: (contract) => contract.name,
  permission: 'support:read',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'support', position: 40 },
  list: lazy(() => import('./ContractList.tsx')),
  show: lazy(() => import('./ContractShow.tsx')),
  inputs: lazy(() => import('./ContractInputs.tsx')),
  slots: {
    customerSupport: { position: 15, component: lazy(() => import('./CustomerContracts.tsx')) },
    ticketAside: { position: 10, component: lazy(() => import('./TicketContract.tsx')) },
  },
});
