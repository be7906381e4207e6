export default {
  resources: {
    paymentMethods: {
      name: 'Mode de paiement |||| Modes de paiement',
      empty: 'Ajoutez les moyens par lesquels vos clients paient.',
      fields: {
        kind: 'Type',
      },
    },
  },
  enums: {
    PaymentMethodKind: {
      BANK_TRANSFER: 'Virement',
      SEPA_DIRECT_DEBIT: 'Prélèvement SEPA',
      CARD: 'Carte',
    },
  },
};
