export default {
  resources: {
    evaluationRuns: {
      name: 'Evaluation run |||| Evaluation runs',
      empty: 'A run asks every evaluation question, and compares the answers with those of the run before.',
      start: 'Run now',
      progress: 'Asked %{done} of %{total}',
      passed: '%{count} of %{total} passed',
      regressed: '%{count} regressed',
      fields: { createdAt: 'Started', passedCount: 'Result', model: 'Model' },
    },
  },
};
