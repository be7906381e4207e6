export default {
  resources: {
    ticketSubCategories: {
      name: 'Sous-catégorie |||| Sous-catégories',
      empty: 'Subdivisez une catégorie, et donnez à chaque partie sa priorité habituelle.',
      fields: {
        category: 'Catégorie',
        categoryId: 'Catégorie',
        priority: 'Priorité des nouveaux tickets',
        priorityId: 'Priorité des nouveaux tickets',
      },
    },
  },
};
