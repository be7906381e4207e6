export default {
  resources: {
    itemFamilies: {
      name: 'Family |||| Families',
      empty: 'Group items into families, to see what each kind of thing sells.',
    },
  },
};
