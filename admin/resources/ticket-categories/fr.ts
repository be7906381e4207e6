export default {
  resources: {
    ticketCategories: {
      name: 'Catégorie |||| Catégories',
      empty: 'Ajoutez les sujets sur lesquels portent les tickets.',
      fields: {
        subCategories: {
          totalCount: 'Sous-catégories',
        },
      },
    },
  },
};
