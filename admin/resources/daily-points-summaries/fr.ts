export default {
  resources: {
    dailyPointsSummaries: {
      name: 'Points par jour',
      empty: 'Les points de chaque jour seront totalisés ici, contrat par contrat.',
      fields: {
        day: 'Jour',
        minutes: 'Temps',
        usedPoints: 'Utilisé',
        addedPoints: 'Ajouté',
        remainingPoints: 'Solde',
        from: 'Du',
        until: 'Jusqu’au',
      },
    },
  },
};
