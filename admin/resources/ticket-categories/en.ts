export default {
  resources: {
    ticketCategories: {
      name: 'Category |||| Categories',
      empty: 'Add the subjects that tickets are about.',
      fields: { subCategories: { totalCount: 'Sub-categories' } },
    },
  },
};
