export default {
  pages: {
    statement: {
      name: 'Relevé de compte',
    },
  },
  statement: {
    noCustomer: 'Ouvrez un relevé depuis la page d’un client.',
    from: 'Du',
    to: 'Jusqu’au',
    print: 'Imprimer',
    opening: 'Solde initial',
    closing: 'Solde final',
    columns: {
      date: 'Date',
      what: 'Quoi',
      amount: 'Montant',
      balance: 'Solde',
    },
    kinds: {
      INVOICE: 'Facture',
      CREDIT_NOTE: 'Avoir',
      PAYMENT: 'Paiement',
      PAYMENT_REVERSAL: 'Paiement annulé',
      REFUND: 'Remboursement',
      REFUND_REVERSAL: 'Remboursement en échec',
    },
  },
};
