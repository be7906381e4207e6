export default {
  resources: {
    evaluationQuestions: {
      name: 'Evaluation question |||| Evaluation',
      empty:
        'Keep the questions that answers must get right, each with the articles it should cite. Run them after a change to see what regressed.',
      expectedHint:
        'An answer must cite at least one. Leave it empty for a question that must not be answered.',
      noAnswer: 'No answer',
      deleted: 'A deleted article',
      runs: 'Past runs',
      fields: {
        question: 'Question',
        locale: 'Language',
        expectedArticles: 'Expected',
        expectedArticleIds: 'Expected articles',
      },
    },
  },
};
