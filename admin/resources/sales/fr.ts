export default {
  resources: {
    sales: {
      name: 'Vente |||| Ventes',
      empty: 'Chaque ligne d’une facture ou d’un avoir émis apparaît ici.',
      fields: {
        invoice: 'Document',
        invoiceId: 'Document',
        billingAccountId: 'Compte de facturation',
        item: 'Produit',
        itemId: 'Produit',
        family: 'Famille',
        familyId: 'Famille',
        type: 'Type',
        quantity: 'Quantité',
        baseQuantity: 'Prix pour',
        discountPercent: 'Remise',
        vatRate: 'Taux de TVA',
        buyingPrice: 'Prix d’achat',
        creditableNet: 'Reste à créditer',
        net: 'Hors TVA',
        vat: 'TVA',
        gross: 'TVA comprise',
        beforeDiscount: 'Prix unitaire avant remise',
        afterDiscount: 'Prix unitaire après remise',
        whole: 'Toute la ligne',
      },
    },
  },
  enums: {
    SaleType: {
      INITIAL: 'Ponctuel',
      RECURRING: 'Récurrent',
      CONSUMPTION: 'Consommation',
    },
  },
};
