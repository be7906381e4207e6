import Icon from '@mui/icons-material/ReceiptLongOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

graphql(`
  fragment SheetParty on InvoiceParty {
    name
    vatNumber
    iban
    address {
      street
      postalCode
      city
      countryCode
    }
  }
`);

graphql(`
  fragment TotalsSummary on Totals {
    net
    vat
    gross
    vatBreakdown {
      vatCategory
      vatRate
      net
      vat
    }
  }
`);

export default defineResource({
  name: 'invoices',
  type: 'Invoice',
  fragment: graphql(`
    fragment InvoiceRecord on Invoice {
      id
      number
      kind
      status
      openAmount
      paymentReference
      issuedOn
      dueOn
      nextDueOn
      currency
      reference
      note
      createdAt
      vatNotes {
        vatCategory
        text
      }
      paymentTerms {
        method
        mandateReference
        debtorIban
        creditorId
      }
      creditedInvoice {
        id
        number
      }
      creditNotes {
        id
        number
        createdAt
        issuedOn
        note
        totals {
          gross
        }
      }
      proforma {
        id
      }
      seller {
        ...SheetParty
        footer
      }
      buyer {
        ...SheetParty
      }
      sales {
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
        creditableNet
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
      }
    }
  `),
  listFragment: graphql(`
    fragment InvoiceRow on Invoice {
      id
      number
      kind
      status
      openAmount
      issuedOn
      dueOn
      currency
      reference
      totals {
        gross
      }
      customer {
        id
        name
      }
    }
  `),
  refreshOn: ['Customer', 'BillingAccount'],
  label: (invoice) => invoice.number,
  permission: 'billing:read',
  icon: Icon,
  menu: { group: 'billing', position: 10 },
  list: lazy(() => import('./InvoiceList.tsx')),
  show: lazy(() => import('./InvoiceShow.tsx')),
  slots: {
    customerPanel: { position: 30, component: lazy(() => import('./CustomerInvoices.tsx')) },
    ticketAside: { position: 60, component: lazy(() => import('./TicketInvoices.tsx')) },
    customerSummary: { position: 10, component: lazy(() => import('./CustomerBalance.tsx')) },
  },
});
