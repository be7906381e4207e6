export default {
  resources: {
    customers: {
      name: 'Customer |||| Customers',
      empty: 'Add the companies and people that you serve. Tickets and invoices hang from them.',
      details: 'Details',
      mailDomainsHint: 'The domains that its people write from. Press Enter after each.',
      fields: { vatNumber: 'VAT number', mailDomains: 'Mail domains', postalAddress: 'Address' },
    },
  },
};
