export default {
  resources: {
    supportContractTypes: {
      name: 'Contract type |||| Contract types',
      empty: 'Name the kinds of contract that you sell, to tell them apart in lists.',
    },
  },
};
