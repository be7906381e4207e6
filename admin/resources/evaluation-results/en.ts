export default {
  resources: {
    evaluationResults: {
      name: 'Result |||| Results',
      empty: 'Run the evaluation to see how each question is answered.',
      showAnswer: 'Answer',
      fields: {
        outcome: 'Outcome',
        question: 'Question',
        expectedArticles: 'Expected',
        citations: 'Cited',
        confidence: 'Confidence',
      },
    },
  },
  enums: {
    EvaluationOutcome: {
      PENDING: 'Waiting',
      REGRESSED: 'Regressed',
      FAILED: 'Failed',
      FIXED: 'Fixed',
      PASSED: 'Passed',
    },
  },
};
