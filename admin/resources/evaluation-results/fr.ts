export default {
  resources: {
    evaluationResults: {
      name: 'Résultat |||| Résultats',
      empty: 'Lancez l’évaluation pour voir la réponse donnée à chaque question.',
      showAnswer: 'Réponse',
      fields: {
        outcome: 'Issue',
        question: 'Question',
        expectedArticles: 'Attendu',
        citations: 'Cités',
        confidence: 'Confiance',
      },
    },
  },
  enums: {
    EvaluationOutcome: {
      PENDING: 'En attente',
      REGRESSED: 'Régression',
      FAILED: 'Échec',
      FIXED: 'Corrigé',
      PASSED: 'Réussi',
    },
  },
};
