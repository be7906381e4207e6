export default {
  resources: {
    contacts: {
      name: 'Contact |||| Contacts',
      empty: 'Add the people who write in. Mail from a known contact opens a ticket by itself.',
      fields: { phone: 'Phone', erasedAt: 'Erased' },
      download: 'Download personal data',
      erase: 'Erase personal data',
      erased: 'The personal data is erased.',
      eraseWarning:
        'This cannot be undone. Their name, addresses, numbers, messages, mail and files go, and so do the subject and request of their tickets. Invoices, payments and signed mandates stay as they are, as the law requires. What others wrote stays too, even where it names or quotes this person: search for their name afterwards.',
    },
  },
};
