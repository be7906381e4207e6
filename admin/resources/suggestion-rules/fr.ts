export default {
  resources: {
    suggestionRules: {
      name: 'Règle de suggestion |||| Suggestions',
      empty:
        'Indiquez quels articles le widget d’aide propose sur une page de votre produit, ou à un type d’utilisateur.',
      routeHint: 'Comme /settings/billing, /invoices/:id ou /reports/*. Vide pour toutes les pages.',
      segmentHint: 'Tel que votre produit le transmet, comme trial. Vide pour tout le monde.',
      articlesHint:
        'Cinq au plus, dans l’ordre où ils sont proposés. Les lecteurs reçoivent la traduction dans leur langue.',
      anyRoute: 'Toutes les pages',
      anySegment: 'Tout le monde',
      hidden: '%{title} (non public)',
      fields: {
        route: 'Route',
        segment: 'Segment',
        articles: 'Articles',
        articleIds: 'Articles',
      },
    },
  },
};
