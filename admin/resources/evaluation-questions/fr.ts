export default {
  resources: {
    evaluationQuestions: {
      name: 'Question d’évaluation |||| Évaluation',
      empty:
        'Gardez ici les questions auxquelles il faut bien répondre, avec les articles à citer. Exécutez-les après un changement pour voir ce qui a régressé.',
      expectedHint:
        'Une réponse doit en citer au moins un. Laissez vide pour une question qui doit rester sans réponse.',
      noAnswer: 'Pas de réponse',
      deleted: 'Un article supprimé',
      runs: 'Exécutions passées',
      fields: {
        question: 'Question',
        locale: 'Langue',
        expectedArticles: 'Attendu',
        expectedArticleIds: 'Articles attendus',
      },
    },
  },
};
