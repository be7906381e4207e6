export default {
  resources: {
    articleFeedbacks: {
      name: 'Avis |||| Avis',
      empty:
        'Sous chaque article, les lecteurs disent s’il les a aidés. Leurs réponses et commentaires arrivent ici.',
      helpful: 'Utile',
      unhelpful: 'Pas utile',
      visitor: 'Un visiteur',
      comments: 'Derniers commentaires',
      deleteHint: 'Le vote ne compte plus, et son commentaire est supprimé.',
      fields: {
        article: 'Article',
        articleId: 'Article',
        isHelpful: 'Avis',
        comment: 'Commentaire',
        hasComment: 'Avec un commentaire',
        version: 'Version',
        user: 'De',
        createdAt: 'Envoyé',
      },
    },
  },
};
