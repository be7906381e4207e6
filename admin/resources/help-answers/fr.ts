export default {
  resources: {
    helpAnswers: {
      name: 'Réponse |||| Réponses',
      empty:
        'Chaque question posée dans le widget d’aide est conservée ici, avec sa réponse et l’avis du visiteur.',
      answer: 'Réponse donnée',
      sources: 'Sources',
      about: 'Détails',
      unsure:
        'Le visiteur a été informé que les articles ne semblent pas y répondre, et un contact humain lui a été proposé.',
      version: 'version %{version}',
      cached: 'Depuis le cache',
      tokens: '%{input} en entrée, %{output} en sortie',
      addQuestion: 'Ajouter à l’évaluation',
      deleteHint: 'La question et sa réponse sont retirées du journal.',
      fields: {
        question: 'Question',
        kind: 'Réponse',
        confidence: 'Confiance',
        isHelpful: 'Avis',
        comment: 'Commentaire',
        fallback: 'Citation, car',
        hasFallback: 'Le modèle n’a pas été utilisé',
        model: 'Modèle',
        inputTokens: 'Jetons',
        cost: 'Coût',
        route: 'Page',
        segment: 'Segment',
        locale: 'Langue',
        ticket: 'Ticket',
        createdAt: 'Question posée',
      },
    },
  },
  enums: {
    HelpAnswerKind: {
      WRITTEN: 'Rédigée',
      QUOTED: 'Citée',
      UNSURE: 'Incertain',
    },
    HelpAnswerFallback: {
      BUDGET_SPENT: 'Les jetons du jour étaient épuisés',
      MODEL_FAILED: 'Le modèle a échoué',
      INVENTED_CITATION: 'Le modèle a inventé une source',
      NO_CITATION: 'Le modèle n’a rien cité',
    },
  },
  notifications: {
    TOKEN_BUDGET_SPENT: 'Les jetons du jour pour les réponses sont épuisés',
  },
};
