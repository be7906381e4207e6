export default {
  pages: { billingSettings: { name: 'Billing settings' } },
  resources: {
    billingSettings: {
      introduction: 'Each invoice copies these details when it is issued, and keeps them as they were.',
      ibanHint: 'The account that customers pay into.',
      fields: {
        legalName: 'Legal name',
        vatNumber: 'VAT number',
        iban: 'IBAN',
        sepaCreditorId: 'SEPA creditor identifier',
        defaultVatRate: 'Default VAT rate (%)',
        defaultDelayInDays: 'Days to pay',
      },
    },
  },
};
