export default {
  resources: {
    attachments: {
      name: 'Pièce jointe |||| Pièces jointes',
      empty: 'Les fichiers des tickets et des e-mails apparaîtront ici.',
      attach: 'Joindre des fichiers',
      tooLarge: '%{name} dépasse 25 Mo.',
      fields: {
        filename: 'Fichier',
        ticket: 'Ticket',
        uploadedBy: 'Ajouté par',
      },
    },
  },
};
