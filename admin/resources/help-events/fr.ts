export default {
  resources: {
    helpEvents: {
      name: 'Événement d’aide |||| Événements d’aide',
      empty:
        'Ce que les visiteurs font dans le widget, et ce qu’ils cherchent dans le centre d’aide, arrive ici.',
      results: '%{smart_count} résultat |||| %{smart_count} résultats',
      wholeVisit: 'Toute la visite',
      fields: {
        createdAt: 'Quand',
        kind: 'Événement',
        query: 'Concerne',
        resultCount: 'Issue',
        route: 'Page',
        segment: 'Segment',
        visitId: 'Visite',
        articleId: 'Article',
      },
    },
  },
  enums: {
    HelpEventKind: {
      OPENED: 'Ouverture',
      SEARCHED: 'Recherche',
      ARTICLE_VIEWED: 'Lu',
      HELPFUL_RATED: 'Évalué',
      QUESTION_ASKED: 'Question posée',
      ANSWERED: 'Répondu',
      ESCALATED: 'Ont ouvert un ticket',
    },
  },
};
