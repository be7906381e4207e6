export default {
  resources: {
    bankTransactions: {
      name: 'Opération bancaire |||| Banque',
      empty:
        'Importez un fichier camt.053, camt.054 ou pain.002 de votre banque. Ce qui cite une facture ou un prélèvement est comptabilisé aussitôt, et le reste attend ici.',
      import: 'Importer un fichier bancaire',
      counts: 'Nouveaux : %{created}. Mis à jour : %{updated}. Ignorés : %{skipped}.',
      match: 'Rapprocher',
      matchHint: 'Indiquez l’un des trois.',
      wasMatched: 'Rapproché',
      ignore: 'Ignorer',
      reopen: 'Annuler',
      reopenHint:
        'L’opération redevient à rapprocher. Si le rapprochement a créé un paiement, celui-ci est annulé.',
      suggestion: 'Payer %{number} · %{customer} · %{open}',
      fields: {
        bookedOn: 'Comptabilisé',
        counterpartyName: 'Contrepartie',
        remittance: 'Texte',
        amount: 'Montant',
        status: 'Statut',
        isCredit: 'Encaissement',
        invoiceId: 'Une facture',
        billingAccountId: 'Un compte de facturation',
        paymentId: 'Un paiement déjà enregistré',
      },
    },
  },
  enums: {
    BankTransactionStatus: {
      NEW: 'Rapprochement en cours',
      UNMATCHED: 'À rapprocher',
      MATCHED: 'Rapproché',
      IGNORED: 'Ignoré',
    },
  },
};
