export default {
  resources: {
    contacts: {
      name: 'Contact |||| Contacts',
      empty:
        'Ajoutez les personnes qui vous écrivent. L’e-mail d’un contact connu ouvre un ticket de lui-même.',
      fields: {
        phone: 'Téléphone',
      },
    },
  },
};
