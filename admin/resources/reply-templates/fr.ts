export default {
  resources: {
    replyTemplates: {
      name: 'Modèle de réponse |||| Modèles de réponse',
      empty: 'Écrivez une réponse une fois, et utilisez-la sur tout ticket ou dans une règle.',
      fields: {
        content: 'Texte',
      },
      insert: 'Modèle',
      find: 'Chercher un modèle',
      none: 'Aucun modèle trouvé.',
      variable: 'Insérer une variable',
      variableHint:
        'Après une barre, une variable peut indiquer quoi écrire quand elle est vide : {{contact.name|Madame, Monsieur}}.',
    },
  },
};
