export default {
  resources: {
    suggestionRules: {
      name: 'Suggestion rule |||| Suggestions',
      empty: 'Say which articles the help widget offers on a page of your product, or to a kind of user.',
      routeHint: 'Like /settings/billing, /invoices/:id or /reports/*. Empty for every page.',
      segmentHint: 'As your product passes it, like trial. Empty for everyone.',
      articlesHint:
        'Up to five, in the order that they are offered. Readers get the translation in their language.',
      anyRoute: 'Every page',
      anySegment: 'Everyone',
      hidden: '%{title} (not public)',
      fields: { route: 'Route', segment: 'Segment', articles: 'Articles', articleIds: 'Articles' },
    },
  },
};
