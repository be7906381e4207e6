export default {
  resources: {
    vatRates: {
      name: 'Taux de TVA |||| Taux de TVA',
      empty:
        'Ajoutez les taux auxquels vos produits sont vendus. Un produit sans taux prend le taux par défaut.',
      rate: 'Taux',
      rateHint: 'Une modification ne touche aucune facture déjà émise.',
      reasonHint: 'Le fondement légal de l’absence de TVA. Il est imprimé à la place de la mention standard.',
      fields: {
        rate: 'Taux (%)',
        category: 'Catégorie',
        exemptionReason: 'Motif d’exonération',
      },
    },
  },
};
