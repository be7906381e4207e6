export default {
  resources: {
    ticketSubCategories: {
      name: 'Sub-category |||| Sub-categories',
      empty: 'Divide a category, and give each part its usual priority.',
      fields: {
        category: 'Category',
        categoryId: 'Category',
        priority: 'Priority of new tickets',
        priorityId: 'Priority of new tickets',
      },
    },
  },
};
