export default {
  resources: {
    customers: {
      name: 'Customer |||| Customers',
      empty: 'Add the companies and people that you serve. Tickets and invoices hang from them.',
      details: 'Details',
      mailDomainsHint: 'The domains that its people write from. Press Enter after each.',
      tabs: {
        label: 'About this customer',
        overview: 'Overview',
        support: 'Contracts',
        billing: 'Payments and accounts',
        recurring: 'Subscriptions',
        history: 'History',
      },
      history: {
        title: 'Latest events',
        changes: 'Changes to this record',
        ticket: 'Ticket opened',
        invoice: 'Invoice issued',
        creditNote: 'Credit note issued',
        payment: 'Payment received',
      },
      fields: { vatNumber: 'VAT number', mailDomains: 'Mail domains', postalAddress: 'Address' },
    },
  },
};
