export default {
  pages: { supportSettings: { name: 'Support settings' } },
  resources: {
    supportSettings: {
      salesAddressesHint: 'They get the messages that are copied to sales. Press Enter after each.',
      fields: {
        expectedResolutionMinutes: 'Minutes to resolve a ticket',
        salesAddresses: 'Sales addresses',
      },
    },
  },
};
