export default {
  resources: {
    paymentMethods: {
      name: 'Payment method |||| Payment methods',
      empty: 'Add the ways in which your customers pay.',
      fields: { kind: 'Kind' },
    },
  },
  enums: {
    PaymentMethodKind: {
      BANK_TRANSFER: 'Bank transfer',
      SEPA_DIRECT_DEBIT: 'SEPA direct debit',
      CARD: 'Card',
    },
  },
};
