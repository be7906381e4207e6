export default {
  resources: {
    ledgerEntries: {
      name: 'Écriture |||| Grand livre',
      empty:
        'Chaque facture, avoir, paiement et annulation ajoute une écriture ici. Aucune n’est jamais modifiée.',
      fields: {
        bookedOn: 'Date',
        billingAccount: 'Compte',
        billingAccountId: 'Compte de facturation',
        kind: 'Type',
        source: 'Fiche',
        amount: 'Variation de la dette',
      },
    },
  },
  enums: {
    LedgerEntryKind: {
      INVOICE: 'Facture',
      CREDIT_NOTE: 'Avoir',
      PAYMENT: 'Paiement',
      PAYMENT_REVERSAL: 'Paiement annulé',
      REFUND: 'Remboursement',
      REFUND_REVERSAL: 'Remboursement en échec',
    },
  },
};
