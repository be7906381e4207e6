export default {
  resources: {
    contacts: {
      name: 'Contact |||| Contacts',
      empty: 'Add the people who write in. Mail from a known contact opens a ticket by itself.',
      fields: { phone: 'Phone' },
    },
  },
};
