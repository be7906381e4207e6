export default {
  pages: {
    knowledgeSettings: {
      name: 'Paramètres des connaissances',
    },
  },
  resources: {
    knowledgeSettings: {
      helpCentreTitleHint: 'Le nom de l’organisation si le champ est vide.',
      reviewAfterDaysHint: 'Passé ce délai, un article publié est à relire.',
      semanticWeightHint: 'De 0, pour les mots seuls, à 1, pour le sens seul.',
      fields: {
        helpCentreTitle: 'Titre du centre d’aide',
        color: 'Couleur',
        isIndexable: 'Laisser les moteurs de recherche indexer le centre d’aide',
        reviewAfterDays: 'Jours entre deux relectures',
        semanticWeight: 'Poids du sens dans la recherche',
      },
    },
  },
};
