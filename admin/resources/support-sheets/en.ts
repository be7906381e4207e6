export default {
  resources: {
    supportSheets: {
      name: 'Support sheet |||| Support sheets',
      empty: "Keep a customer's standing technical notes here. They show beside that customer's tickets.",
      open: 'Open the sheet',
      fields: { title: 'Title', content: 'Notes' },
    },
  },
};
