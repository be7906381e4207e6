export default {
  resources: {
    helpEvents: {
      name: 'Help event |||| Help events',
      empty: 'What visitors do in the widget, and what they search for in the help centre, arrives here.',
      results: 'One result |||| %{smart_count} results',
      wholeVisit: 'Whole visit',
      fields: {
        createdAt: 'When',
        kind: 'Event',
        query: 'About',
        resultCount: 'Outcome',
        route: 'Page',
        segment: 'Segment',
        visitId: 'Visit',
        articleId: 'Article',
      },
    },
  },
  enums: {
    HelpEventKind: {
      OPENED: 'Opened',
      SEARCHED: 'Searched',
      ARTICLE_VIEWED: 'Read',
      HELPFUL_RATED: 'Rated',
      QUESTION_ASKED: 'Asked',
      ANSWERED: 'Answered',
      ESCALATED: 'Opened a ticket',
    },
  },
};
