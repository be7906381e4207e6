export default {
  pages: {
    articleReviewQueue: {
      name: 'À relire',
    },
  },
  enums: {
    ArticleReviewReason: {
      FLAGGED: 'Signalé comme obsolète',
      UNHELPFUL: 'Utile à moins de 50 %',
      TRANSLATION_BEHIND: 'Traduction en retard',
      OVERDUE: 'Relecture en retard',
    },
  },
  articleReview: {
    title: 'Relecture',
    empty: 'Aucun article publié n’est à relire.',
    noMatch: 'Aucun article à relire ne correspond.',
    all: 'Tous',
    mine: 'Les miens seulement',
    article: 'Article',
    reasons: 'Motif',
    owner: 'Responsable',
    views: 'Vues',
    helpful: 'Utile',
    votes: '%{helpful} sur %{votes}',
    reviewedAt: 'Dernière relecture',
    reviewDueAt: 'Prochaine relecture',
    markReviewed: 'Marquer comme relu',
    reviewed: 'Marqué comme relu',
    flag: 'Signaler comme obsolète',
    flagged: 'Signalé pour relecture',
    flagMany: 'Signaler par mot-clé',
    flaggedMany:
      '%{smart_count} article le mentionne et a été signalé. |||| %{smart_count} articles le mentionnent et ont été signalés.',
    noMention: 'Aucun article ne le mentionne.',
    flagSubmit: 'Signaler',
    keyword: 'Mot ou expression',
    keywordHint: 'Par exemple le nom d’une fonction qui va disparaître.',
    note: 'Qu’est-ce qui n’est plus à jour ?',
  },
};
