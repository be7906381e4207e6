export default {
  resources: {
    priceLists: {
      name: 'Tarif |||| Tarifs',
      empty: 'Un tarif donne à certains comptes leurs propres prix, ou des prix dans une autre devise.',
      currencyHint: 'Celle des comptes qui l’utilisent. Elle ne pourra pas être modifiée.',
      accounts: 'Comptes qui l’utilisent',
      fields: {
        currency: 'Devise',
      },
    },
  },
};
