export default {
  resources: {
    usageRecords: {
      name: 'Usage record |||| Usage',
      empty:
        'Record what an account has used, such as calls or storage. The billing run adds it up by month and meter.',
      unbilled: 'Unbilled usage',
      meterHint: 'A phone line or a device. Each meter gets lines of its own.',
      isFrozen:
        'This usage is billed, and can no longer change. Remove its proforma line, or record a negative quantity.',
      fields: {
        billingAccount: 'Account',
        billingAccountId: 'Billing account',
        itemId: 'Item',
        quantity: 'Quantity',
        unitPrice: 'Unit price',
        vatRate: 'VAT (%)',
        usedOn: 'Day',
        meter: 'Meter',
        line: 'Billed on',
        isBilled: 'Billed',
        from: 'From',
        until: 'Until',
      },
    },
  },
};
