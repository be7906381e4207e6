export default {
  pages: {
    widgetSettings: {
      name: 'Widget d’aide',
    },
  },
  resources: {
    widgetSettings: {
      install: 'L’ajouter à votre site',
      installHint: 'Placez cette balise sur chaque page qui doit proposer de l’aide.',
      snippet: 'Balise script',
      identity: 'Utilisateurs connectés',
      hasNoSecret:
        'Avec un secret, votre serveur peut se porter garant de ses utilisateurs, qui n’ont alors pas à donner leur adresse.',
      hasSecret: 'Un secret d’identité est en service. Il n’a été affiché qu’une fois, à sa création.',
      makeSecret: 'Créer un secret d’identité',
      replaceSecret: 'Remplacer le secret',
      replaceWarning: 'Les jetons signés avec le secret actuel cessent aussitôt de fonctionner.',
      secret: {
        title: 'Secret d’identité',
        hint: 'Gardez-le sur votre serveur, jamais dans une page. Il ne sera plus affiché.',
      },
      answers: 'Réponses',
      tickets: 'Tickets',
      links: 'Liens rapides',
      linksHint: 'Cinq au plus, par exemple une page d’état ou les nouveautés.',
      analytics: 'Statistiques',
      minConfidenceHint: 'De 0 à 1. En dessous, le widget dit qu’il n’est pas sûr.',
      dailyTokenBudgetHint: 'Une fois épuisés, les réponses citent les articles.',
      priceHint: 'En %{currency}, pour un million de jetons.',
      retentionDaysHint: 'Les événements et réponses plus anciens sont supprimés.',
      fields: {
        isAnswering: 'Répondre aux questions à partir des articles',
        opensTicketsForWrongAnswers:
          'Ouvrir un ticket interne quand un visiteur explique pourquoi une réponse est fausse',
        minConfidence: 'Confiance minimale',
        dailyTokenBudget: 'Jetons par jour',
        inputTokenPrice: 'Prix en entrée',
        outputTokenPrice: 'Prix en sortie',
        isEscalating: 'Laisser les visiteurs contacter l’assistance',
        isIdentityRequired: 'Seulement ceux qui ont une identité signée',
        retentionDays: 'Jours de conservation',
        label: 'Libellé',
        url: 'Adresse',
      },
    },
  },
};
