import Icon from '@mui/icons-material/EditNoteOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'proformas',
  type: 'Proforma',
  fragment: graphql(`
    fragment ProformaRecord on Proforma {
      id
      reference
      note
      currency
      updatedAt
      lines {
        id
        description
        quantity
        unitPrice
        baseQuantity
        discountPercent
        discountAmount
        vatRate
        vatCategory
        net
        label
        exemptionReason
        meter
        periodStart
        periodEnd
        ticket {
          id
          number
          subject
        }
        contract {
          id
          name
        }
        hasOwnPrice
        hasOwnVat
        item {
          id
          name
        }
      }
      totals {
        ...TotalsSummary
      }
      customer {
        id
        name
      }
      billingAccount {
        id
        name
        vatPosition
        priceList {
          id
          name
        }
      }
      invoice {
        id
        number
      }
    }
  `),
  listFragment: graphql(`
    fragment ProformaRow on Proforma {
      id
      reference
      currency
      updatedAt
      totals {
        gross
      }
      customer {
        id
        name
      }
      billingAccount {
        id
        name
      }
      invoice {
        id
        number
      }
    }
  `),
  refreshOn: ['Customer', 'BillingAccount'],
  label: ({ billingAccount, reference }) => [billingAccount.name, reference].filter(Boolean).join(' · '),
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  menu: { group: 'billing', position: 20 },
  list: lazy(() => import('./ProformaList.tsx')),
  show: lazy(() => import('./ProformaShow.tsx')),
  inputs: lazy(() => import('./ProformaInputs.tsx')),
  edit: false,
  slots: { customerBilling: { position: 40, component: lazy(() => import('./CustomerProformas.tsx')) } },
});
