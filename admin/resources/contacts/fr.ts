export default {
  resources: {
    contacts: {
      name: 'Contact |||| Contacts',
      empty:
        'Ajoutez les personnes qui vous écrivent. L’e-mail d’un contact connu ouvre un ticket de lui-même.',
      fields: {
        phone: 'Téléphone',
        erasedAt: 'Effacé',
      },
      download: 'Télécharger les données personnelles',
      erase: 'Effacer les données personnelles',
      erased: 'Les données personnelles sont effacées.',
      eraseWarning:
        'Cette action est irréversible. Son nom, ses adresses, ses numéros, ses messages, ses e-mails et ses fichiers disparaissent, ainsi que l’objet et la demande de ses tickets. Les factures, les paiements et les mandats signés restent tels quels, comme la loi l’exige. Ce que d’autres ont écrit reste aussi, même si cette personne y est nommée ou citée : recherchez ensuite son nom.',
    },
  },
};
