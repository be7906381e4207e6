export default {
  resources: {
    evaluationRuns: {
      name: 'Exécution d’évaluation |||| Exécutions d’évaluation',
      empty:
        'Une exécution pose chaque question d’évaluation, et compare les réponses à celles de la précédente.',
      start: 'Lancer',
      progress: 'Posées : %{done} sur %{total}',
      passed: 'Réussies : %{count} sur %{total}',
      regressed: 'Régressions : %{count}',
      fields: {
        createdAt: 'Début',
        passedCount: 'Résultat',
        model: 'Modèle',
      },
    },
  },
};
