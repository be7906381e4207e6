export default {
  resources: {
    billingRunResults: {
      name: 'Résultat de facturation |||| Résultats de facturation',
      empty: 'Ce que les cycles de facturation ont produit apparaît ici.',
      billed: 'Facturé',
      withProblems: 'Avec des problèmes',
      discarded: 'Abandonné',
      fields: {
        billingAccount: 'Compte',
        proforma: 'Document',
        gross: 'Total TVA comprise',
      },
    },
  },
};
