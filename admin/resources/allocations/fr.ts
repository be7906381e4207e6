export default {
  resources: {
    allocations: {
      name: 'Imputation |||| Imputations',
      empty: 'Une imputation affecte un paiement ou un avoir à une facture.',
      allocate: 'Imputer',
      useCredit: 'Utiliser le crédit',
      amountHint: 'Le maximum possible, si le champ est vide.',
      isGone: 'Ce que vous avez choisi vient d’être soldé. Choisissez à nouveau.',
      openInvoice: '%{number} : %{open} à payer, échéance le %{date}',
      unusedCredit: '%{number} : reste %{left}',
      unusedPayment: 'Paiement du %{date} : reste %{left}',
      paymentOf: 'Paiement du %{date}',
      reverse: 'Annuler',
      reverseWarning:
        'La facture sera de nouveau due pour ce montant, et l’argent restera en crédit sur le compte.',
      reversed: 'Annulé',
      reversal: 'Annulation',
      fields: {
        bookedOn: 'Date',
        source: 'Payé par',
        invoice: 'Facture',
        invoiceId: 'Facture',
        amount: 'Montant',
      },
    },
  },
};
