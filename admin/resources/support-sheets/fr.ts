export default {
  resources: {
    supportSheets: {
      name: 'Fiche technique |||| Fiches techniques',
      empty:
        'Gardez ici les notes techniques permanentes d’un client. Elles s’affichent à côté de ses tickets.',
      open: 'Ouvrir la fiche',
      fields: {
        title: 'Titre',
        content: 'Notes',
      },
    },
  },
};
