export default {
  resources: {
    items: {
      name: 'Produit |||| Produits',
      empty:
        'Ajoutez les produits et services que vous vendez, pour les mettre sur une pro forma par leur nom ou leur code-barres.',
      retired: 'Retiré de la vente',
      codeHint: 'Votre propre référence.',
      barCodeHint: 'Saisissez-le ou scannez-le.',
      priceHint: 'En %{currency}, hors TVA.',
      buyingHint: 'Jamais imprimé.',
      baseHint: 'Combien d’unités.',
      vatHint: 'Le taux par défaut, si le champ est vide.',
      activeHint: 'Un produit retiré de la vente reste sur les lignes où il figure.',
      fields: {
        code: 'Code',
        barCode: 'Code-barres',
        family: 'Famille',
        familyId: 'Famille',
        vatRate: 'Taux de TVA',
        vatRateId: 'Taux de TVA',
        sellingPrice: 'Prix de vente',
        buyingPrice: 'Prix d’achat',
        baseQuantity: 'Prix pour',
        isActive: 'En vente',
      },
    },
  },
};
