export default {
  resources: {
    itemFamilies: {
      name: 'Famille |||| Familles',
      empty: 'Regroupez les produits en familles, pour voir ce que chacune rapporte.',
    },
  },
};
