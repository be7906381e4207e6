export default {
  pages: { billingSettings: { name: 'Billing settings' } },
  resources: {
    billingSettings: {
      introduction: 'Each invoice copies these details when it is issued, and keeps them as they were.',
      ibanHint: 'The account that customers pay into.',
      footerHint: 'Printed on every invoice: terms, late-payment penalties, share capital.',
      creditHint: "A new invoice is paid from its account's unused payments and credit notes.",
      fields: {
        legalName: 'Legal name',
        vatNumber: 'VAT number',
        iban: 'IBAN',
        bic: 'BIC',
        registrationNumber: 'Company number',
        email: 'Mail address',
        phone: 'Phone',
        invoiceFooter: 'Small print',
        appliesCreditAutomatically: 'Use credit automatically',
        sepaCreditorId: 'SEPA creditor identifier',
        defaultVatRate: 'Default VAT rate (%)',
        preNotificationDays: 'Days of notice for a direct debit',
        defaultDelayInDays: 'Days to pay',
      },
    },
  },
};
