export default {
  resources: {
    itemPrices: {
      name: 'Prix du tarif |||| Prix du tarif',
      all: 'Tous les prix',
      empty: 'Un prix du tarif remplace celui du produit, pour les comptes qui utilisent ce tarif.',
      add: 'Ajouter un prix',
      change: 'Modifier le prix',
      priceHint: 'Hors TVA, dans la devise du tarif.',
      removeWarning:
        'Les comptes qui utilisent ce tarif paieront le prix du produit lui-même, s’il est dans leur devise.',
      fields: {
        item: 'Produit',
        itemId: 'Produit',
        priceList: 'Tarif',
        priceListId: 'Tarif',
        ownPrice: 'Prix du produit',
        sellingPrice: 'Prix dans le tarif',
        actions: 'Actions',
      },
    },
  },
};
