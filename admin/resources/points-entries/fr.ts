export default {
  resources: {
    pointsEntries: {
      name: 'Mouvements',
      empty: 'Chaque variation du solde d’un contrat apparaîtra ici.',
      deletedTicket: '%{number} (supprimé)',
      fields: {
        createdAt: 'Comptabilisé',
        kind: 'Mouvement',
        minutes: 'Temps',
        points: 'Points',
        balance: 'Solde',
      },
    },
  },
  enums: {
    PointsEntryKind: {
      INITIAL: 'Points initiaux',
      TOP_UP: 'Recharge',
      ADJUSTMENT: 'Ajustement',
      RENEWAL: 'Renouvellement',
      USAGE: 'Temps',
    },
  },
};
